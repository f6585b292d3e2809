// BrowserHost is the ui::Host of a web page. It passes each request on to web/host/host.js.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "shell/ui/host.hpp"

namespace turtle::web {

class BrowserHost final : public ui::Host {
 public:
  void pickFile() override;
  void saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                std::function<void(const ui::SaveOutcome&)> done) override;
  bool makesPackages() const override { return true; }
  void savePackage(std::string_view fragment, std::string_view title) override;
  void copyText(std::string_view text, std::function<void(bool copied)> done) override;
  void openAddress(std::string_view address) override;
  std::string pageAddress() const override;

  std::optional<std::string> read(std::string_view key) override;
  std::optional<Failure> write(std::string_view key, std::string_view value) override;
  void erase(std::string_view key) override;
  std::vector<std::string> keys() override;

  ui::Preferences preferences() const override { return preferences_; }
  double seconds() const override;
  double unixTime() const override;

  void setPreferences(ui::Preferences preferences) { preferences_ = preferences; }
  // The page has finished a copyText().
  void finishCopy(uint32_t ticket, bool copied);

 private:
  ui::Preferences preferences_;
  std::vector<std::function<void(bool)>> copies_;  // callbacks; a copy's ticket is its index
};

}  // namespace turtle::web
