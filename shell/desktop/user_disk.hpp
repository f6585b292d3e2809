// UserDisk is the user's real files, and the dialogs that choose among them. It shows one dialog at a time, and starts
// each in the folder that was used last.
#pragma once

#include <string>
#include <string_view>

#include "shell/desktop/system/system.hpp"
#include "shell/ui/session/open_files.hpp"

namespace turtle::desktop {

class UserDisk final : public ui::Disk {
 public:
  UserDisk(System& system, SDL_Window* window);

  bool exists(const std::string& path) override;
  Result<std::string> read(const std::string& path) override;
  std::optional<Failure> write(const std::string& path, std::string_view bytes) override;
  void chooseToSave(std::string_view suggestedName, Chosen done) override;

  void chooseToOpen(Chosen done) { show({}, std::move(done)); }
  void startInFolderOf(const std::string& path);

 private:
  void show(FileDialog dialog, Chosen done);

  System& system_;
  SDL_Window* window_;
  std::string folder_;
  bool showing_ = false;
};

}  // namespace turtle::desktop
