// A System is all that the window needs from its desktop and SDL does not give. linux.cpp, macos.cpp and windows.cpp
// each make one. No call waits for the user, and each `done` is called once, now or later, on the main thread.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "shell/desktop/system/task_queue.hpp"
#include "shell/ui/host.hpp"

struct SDL_Window;

namespace turtle::desktop {

struct FileDialog {
  bool saving = false;
  std::string folder;  // absolute, and ending in a separator
  std::string name;    // the one to suggest, when saving

  std::string title() const { return saving ? "Save a file" : "Open a program, or a picture or a log to compare"; }
};

class System {
 public:
  // The path is empty when the dialog was cancelled.
  using Chosen = std::function<void(const Result<std::string>& path)>;

  virtual ~System() = default;

  // Reads the desktop's settings again. They may reach `preferences` a moment later.
  virtual void refresh(SDL_Window* window) = 0;
  // SDL's window units in a point. It is asked each frame, and once with null before there is a window.
  virtual float zoom(SDL_Window* /*window*/) { return 1; }

  virtual void showFileDialog(SDL_Window* owner, const FileDialog& dialog, Chosen done) = 0;
  virtual void copyPicture(SDL_Window* owner, std::string_view png, ui::Host::CopyDone done) = 0;
  virtual void openAddress(const std::string& address, std::function<void(bool opened)> done) = 0;
  // As Host::drawText().
  virtual std::optional<ui::TextImage> drawText(std::string_view text, float size) = 0;

  ui::Preferences preferences;
};

// Call it before SDL or any other thread starts. `terminate` is posted if a signal tells the process to end.
std::unique_ptr<System> openSystem(const std::shared_ptr<TaskQueue>& tasks, const std::function<void()>& terminate);

inline Failure dialogFailure() { return {"The file dialog closed unexpectedly. Try again."}; }
inline Failure copyFailure() { return {"The picture could not be copied. Download it instead."}; }

}  // namespace turtle::desktop
