// BrowserHost is the ui::Host of a web page. It passes each request on to web/host/host.js.
#pragma once

#include <emscripten.h>

#include <cassert>
#include <functional>
#include <utility>
#include <vector>

#include "shell/ui/host.hpp"
#include "web/wasm/contract.hpp"

namespace turtle::web {

class BrowserHost final : public ui::Host {
 public:
  void pickFile() override { imports::pickFile(); }
  void saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                std::function<void(const ui::SaveOutcome&)> done) override {
    auto [saved, error] = imports::download(suggestedName, mediaType, js::Bytes(bytes));
    const bool unconfirmed = !saved && error.empty();
    if (done) done({.saved = saved, .error = std::move(error), .unconfirmed = unconfirmed});
  }
  bool makesPackages() const override { return true; }
  void savePackage(std::string_view fragment, std::string_view title) override {
    imports::savePackage(fragment, title);
  }

  void copyText(std::string_view text, std::function<void(bool copied)> done) override {
    copies_.push_back(std::move(done));
    imports::copyText(text, copies_.size() - 1);
  }
  void pasteFromClipboard() override { imports::pasteFromClipboard(); }
  TakePicture copyPicture(CopyDone done) override {
    const size_t ticket = copies_.size();
    copies_.emplace_back([done = std::move(done)](bool copied) {
      if (copied) return done(std::nullopt);
      done(Failure{"The browser did not allow the picture to be copied. Download it instead."});
    });
    imports::copyPicture(ticket);
    return [ticket](std::string_view png) { imports::supplyPicture(ticket, js::Bytes(png)); };
  }
  // The page has finished a copyText() or a copyPicture().
  void finishCopy(uint32_t ticket, bool copied) {
    assert(ticket < copies_.size());
    if (const auto done = std::exchange(copies_[ticket], nullptr)) done(copied);
  }

  std::optional<ui::TextImage> drawText(std::string_view text, float size) override {
    auto image = imports::drawText(text, size);
    if (!image) return std::nullopt;
    return ui::TextImage{image->width, image->height, image->baseline, image->colored, std::move(image->pixels)};
  }
  void openAddress(std::string_view address) override { imports::openAddress(address); }
  std::string pageAddress() const override { return imports::pageAddress(); }

  std::optional<std::string> read(std::string_view key) override { return imports::read(key); }
  std::optional<Failure> write(std::string_view key, std::string_view value) override {
    if (auto reason = imports::write(key, value)) return Failure{std::move(*reason)};
    return std::nullopt;
  }
  void erase(std::string_view key) override { imports::erase(key); }
  std::vector<std::string> keys() override { return imports::keys(); }
  void keepStorage(bool mayPrompt) override { imports::keepStorage(mayPrompt); }
  std::string readTab(std::string_view key) override { return imports::readTab(key); }
  void writeTab(std::string_view key, std::string_view value) override { imports::writeTab(key, value); }

  ui::Preferences preferences() const override { return preferences_; }
  void setPreferences(ui::Preferences preferences) { preferences_ = preferences; }
  double seconds() const override { return emscripten_get_now() / 1000; }
  double unixTime() const override { return imports::unixTime(); }

 private:
  ui::Preferences preferences_;
  std::vector<std::function<void(bool)>> copies_;  // callbacks; a copy's ticket is its index
};

}  // namespace turtle::web
