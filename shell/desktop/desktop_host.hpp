// DesktopHost is the interface's Host on a Unix desktop. It passes files and errors to the App given to attach().
#pragma once

#include <cassert>
#include <memory>
#include <string>

#include "shell/desktop/device_text.hpp"
#include "shell/desktop/file_dialogs.hpp"
#include "shell/files/storage.hpp"
#include "shell/ui/host.hpp"

namespace turtle::ui {
class App;
}

namespace turtle::desktop {

class DesktopHost final : public ui::Host {
 public:
  explicit DesktopHost(std::shared_ptr<TaskQueue> tasks);

  void attach(ui::App& app) { app_ = &app; }
  // Opens a picked or dropped file, or shows why it cannot.
  void openPath(const std::string& path);
  void startDialogsInFolderOf(const std::string& path) { dialogs_.startInFolderOf(path); }
  // Asks the desktop for its settings, which arrive a moment later.
  void refreshPreferences();

  void pickFile() override;
  void saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                std::function<void(const ui::SaveOutcome&)> done) override;
  void copyText(std::string_view text, std::function<void(bool copied)> done) override;
  void pasteFromClipboard() override;
  TakePicture copyPicture(CopyDone done) override;
  std::optional<ui::TextImage> drawText(std::string_view text, float size) override {
    return drawDeviceText(text, size);
  }
  void openAddress(std::string_view address) override;
  std::string pageAddress() const override { return pageAddress_; }

  std::optional<std::string> read(std::string_view key) override { return storage_.read(key); }
  std::optional<Failure> write(std::string_view key, std::string_view value) override {
    return storage_.write(key, value);
  }
  void erase(std::string_view key) override { storage_.erase(key); }
  std::vector<std::string> keys() override { return storage_.keys(); }

  ui::Preferences preferences() const override { return preferences_; }
  double seconds() const override;
  double unixTime() const override;

 private:
  ui::App& app() { return assert(app_ != nullptr), *app_; }

  ui::App* app_ = nullptr;
  std::shared_ptr<TaskQueue> tasks_;
  Processes processes_{tasks_};
  FileDialogs dialogs_{processes_};
  files::Storage storage_{files::Storage::userFolder()};
  ui::Preferences preferences_;
  std::string pageAddress_;
};

}  // namespace turtle::desktop
