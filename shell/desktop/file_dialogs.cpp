#include "shell/desktop/file_dialogs.hpp"

#include <filesystem>

#include "shell/files/files.hpp"
#include "shell/files/settings.hpp"

namespace turtle::desktop {
namespace {

constexpr int kDialogCancelled = 1;  // the exit status of both programs

// The one that suits the desktop comes first.
std::vector<std::vector<std::string>> dialogCommands(bool saving, const std::string& start) {
  const std::string title = saving ? "Save a file" : "Open a program, or a picture or a log to compare";
  std::vector<std::string> zenity = {"zenity", "--file-selection", "--title=" + title, "--filename=" + start};
  if (saving) zenity.insert(zenity.end(), {"--save", "--confirm-overwrite"});
  const std::vector<std::string> kdialog = {"kdialog", "--title", title,
                                            saving ? "--getsavefilename" : "--getopenfilename", start};
  if (files::environmentValue("XDG_CURRENT_DESKTOP").value_or("").find("KDE") != std::string::npos) {
    return {kdialog, zenity};
  }
  return {zenity, kdialog};
}

Result<std::string> chosenPath(const ProcessExit& exit) {
  if (exit.status == kDialogCancelled) return std::string();
  if (exit.status != 0) return Failure{"The file dialog closed unexpectedly. Try again."};
  return exit.output.substr(0, exit.output.size() - (exit.output.ends_with('\n') ? 1 : 0));
}

}  // namespace

FileDialogs::FileDialogs(Processes& processes) : processes_(processes) { startInFolderOf("."); }

void FileDialogs::startInFolderOf(const std::string& path) {
  std::error_code ignored;
  folder_ = files::folderOf(std::filesystem::absolute(path, ignored).native());
}

void FileDialogs::chooseToOpen(const Chosen& done) { show(/*saving=*/false, folder_, done); }

void FileDialogs::chooseToSave(std::string_view suggestedName, const Chosen& done) {
  show(/*saving=*/true, (folder_.empty() ? "./" : folder_) + std::string(files::nameOf(suggestedName)), done);
}

void FileDialogs::show(bool saving, const std::string& start, const Chosen& done) {
  if (showing_) {
    done(Failure{"A file dialog is already open. It may be behind this window."});
    return;
  }
  const auto finish = [this, done](const ProcessExit& exit) {
    showing_ = false;
    const Result<std::string> path = chosenPath(exit);
    if (path && !path->empty()) startInFolderOf(*path);
    done(path);
  };
  for (const std::vector<std::string>& command : dialogCommands(saving, start)) {
    showing_ = processes_.start(command, finish);
    if (showing_) return;
  }
  done(
      Failure{"File dialogs need zenity or kdialog, and neither is installed. Install one and try again. You can "
              "also open a file by dropping it on this window."});
}

}  // namespace turtle::desktop
