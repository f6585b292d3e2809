#include "shell/desktop/user_disk.hpp"

#include "shell/files/files.hpp"

namespace turtle::desktop {
namespace {

std::string currentFolder() { return std::string(files::folderOf(files::absolutePath("name"))); }

}  // namespace

UserDisk::UserDisk(System& system, SDL_Window* window) : system_(system), window_(window), folder_(currentFolder()) {
  // As for a program that the Finder starts.
  const std::optional<std::string> home = files::environmentValue("HOME");
  if (folder_ == "/" && home) folder_ = *home + '/';
}

bool UserDisk::exists(const std::string& path) { return files::statusOf(path).kind != files::Kind::Missing; }

Result<std::string> UserDisk::read(const std::string& path) {
  // Reading a pipe or a device could block the window for ever.
  if (files::isStream(path)) return Failure{files::quotePath(path) + " is not a file."};
  files::Contents contents = files::readFile(path, files::kMaxComparedBytes);
  if (contents.failure) return *contents.failure;
  return std::move(contents.bytes);
}

std::optional<Failure> UserDisk::write(const std::string& path, std::string_view bytes) {
  return files::writeFile(path, bytes);
}

void UserDisk::chooseToSave(std::string_view suggestedName, Chosen done) {
  show({.saving = true, .name = std::string(files::nameOf(suggestedName))}, std::move(done));
}

void UserDisk::startInFolderOf(const std::string& path) { folder_ = files::folderOf(path); }

void UserDisk::show(FileDialog dialog, Chosen done) {
  if (showing_) return done(Failure{"A file dialog is already open. It may be behind this window."});
  showing_ = true;
  dialog.folder = files::statusOf(folder_).kind == files::Kind::Folder ? folder_ : currentFolder();
  system_.showFileDialog(window_, dialog, [this, done = std::move(done)](const Result<std::string>& chosen) {
    showing_ = false;
    if (!chosen || chosen->empty()) return done(chosen);
    const std::string path = files::absolutePath(*chosen);
    startInFolderOf(path);
    done(path);
  });
}

}  // namespace turtle::desktop
