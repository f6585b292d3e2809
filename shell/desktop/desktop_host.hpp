// DesktopHost is the interface's Host in a window of its own. It passes files and errors to the App given to attach().
#pragma once

#include <cassert>
#include <memory>
#include <optional>
#include <string>

#include "shell/desktop/file_watcher.hpp"
#include "shell/desktop/launch.hpp"
#include "shell/desktop/user_disk.hpp"
#include "shell/files/storage.hpp"
#include "shell/files/system.hpp"
#include "shell/ui/app/app.hpp"

namespace turtle::desktop {

class DesktopHost final : public ui::Host, ui::Desktop {
 public:
  DesktopHost(System& system, SDL_Window* window, std::shared_ptr<TaskQueue> tasks);

  // Shows what the arguments ask for.
  void attach(ui::App& app, const Launch& launch);
  // Call it after each frame, in which another program may have come on screen.
  void followProgram();
  // The window has the focus again. Other windows may have stored drafts, and settings or the file may have changed.
  void catchUp();
  // Opens a playground link. False if the text is something else.
  bool openLink(std::string_view text);
  // Opens a link from the clipboard. Other text goes into the editor, if `intoEditor`.
  void paste(bool intoEditor);

  Desktop* desktop() override { return this; }
  void save() override { openFiles_->save(); }
  void saveAs() override { openFiles_->saveAs(); }
  void openPath(const std::string& path) override;
  std::vector<std::string> recentFiles() override;
  std::string siteAddress() const override { return site_; }
  std::optional<Failure> setSiteAddress(std::string_view typed) override;

  void pickFile() override;
  void saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                std::function<void(const ui::SaveOutcome&)> done) override;
  void copyText(std::string_view text, std::function<void(bool copied)> done) override;
  void pasteFromClipboard() override;
  TakePicture copyPicture(CopyDone done) override;
  std::optional<ui::TextImage> drawText(std::string_view text, float size) override {
    return system_.drawText(text, size);
  }
  void openAddress(std::string_view address) override;
  std::string pageAddress() const override { return site_.empty() ? installedPage_ : site_; }

  std::optional<std::string> read(std::string_view key) override { return storage_.read(key); }
  std::optional<Failure> write(std::string_view key, std::string_view value) override {
    return storage_.write(key, value);
  }
  void erase(std::string_view key) override { storage_.erase(key); }
  std::vector<std::string> keys() override { return storage_.keys(); }

  ui::Preferences preferences() const override { return system_.preferences; }
  double seconds() const override;
  double unixTime() const override;

 private:
  ui::App& app() { return assert(app_ != nullptr), *app_; }
  void checkFile();

  System& system_;
  SDL_Window* window_;
  std::shared_ptr<TaskQueue> tasks_;
  ui::App* app_ = nullptr;
  UserDisk disk_{system_, window_};
  std::optional<ui::OpenFiles> openFiles_;
  FileWatcher watcher_{tasks_, [this] { checkFile(); }};
  std::optional<uint64_t> followedProgram_;
  files::Storage storage_{files::userFolder()};
  std::string site_;
  std::string installedPage_;
};

}  // namespace turtle::desktop
