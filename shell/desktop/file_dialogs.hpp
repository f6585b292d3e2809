// FileDialogs shows the desktop's own file dialogs, through zenity or kdialog, without blocking the window.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/source/result.hpp"
#include "shell/desktop/processes.hpp"

namespace turtle::desktop {

class FileDialogs {
 public:
  // Called once, now or later. The path is empty when the dialog was cancelled.
  using Chosen = std::function<void(const Result<std::string>& path)>;

  explicit FileDialogs(Processes& processes);

  void chooseToOpen(const Chosen& done);
  void chooseToSave(std::string_view suggestedName, const Chosen& done);
  void startInFolderOf(const std::string& path);

 private:
  void show(bool saving, const std::string& start, const Chosen& done);

  Processes& processes_;
  std::string folder_;  // empty, or ending in a slash
  bool showing_ = false;
};

}  // namespace turtle::desktop
