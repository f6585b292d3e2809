// The `turtle-playground` program opens a window and runs the interface in it.
#include <clocale>
#include <cstdio>

#include "core/source/text.hpp"
#include "shell/desktop/launch.hpp"
#include "shell/desktop/main_loop.hpp"
#include "shell/desktop/window_icon.hpp"
#include "shell/files/files.hpp"
#include "shell/files/settings.hpp"

namespace turtle::desktop {
namespace {

constexpr int kWindowWidth = 1280;
constexpr int kWindowHeight = 800;
constexpr int kSmallestWindowSide = 320;  // the narrowest that the layout is made for
constexpr int kCannotRun = 2;             // as on the command line

int failWith(std::string_view message) {
  std::fprintf(stderr, "turtle-playground: error: %s\n", printable(message).c_str());
  return kCannotRun;
}

void startApp(ui::App& app, DesktopHost& host, Launch launch) {
  if (!launch.path.empty()) host.startDialogsInFolderOf(launch.path);
  const std::string_view name = launch.path == "-" ? "" : files::nameOf(launch.path);
  // openFile() detects the language, so a file whose language was named is passed as a link's program instead.
  if (!launch.path.empty() && !launch.link.language.empty()) {
    launch.link.code = std::move(launch.bytes);
    launch.link.src = name;
  }
  app.start(launch.link);
  if (!launch.path.empty() && !launch.link.code) app.openFile(name, launch.bytes);
}

int runWindow(Launch launch) {
  const auto tasks = std::make_shared<TaskQueue>();
  bool terminated = false;
  postOnTermination(tasks, [&terminated] { terminated = true; });
  DesktopHost host(tasks);

  // Under X11, SDL drops a title that the C locale cannot encode.
  std::setlocale(LC_CTYPE, "C.UTF-8");
  SDL_SetHint(SDL_HINT_APP_NAME, "Turtle Playground");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  Result<std::unique_ptr<ui::Window>> opened = ui::Window::open("Turtle Playground", kWindowWidth, kWindowHeight);
  if (!opened) return failWith(opened.error());
  // Where it finds no desktop, SDL falls back to a driver whose windows nobody can see.
  if (std::string_view(SDL_GetCurrentVideoDriver()) == "offscreen" && !files::environmentValue("SDL_VIDEODRIVER")) {
    return failWith("there is no display to open a window on; `turtle render` can draw without a display");
  }
  ui::Window& window = **opened;
  setWindowIcon(window.handle());
  SDL_SetWindowMinimumSize(window.handle(), kSmallestWindowSide, kSmallestWindowSide);

  ui::App app(host, window, /*embedded=*/false);
  host.attach(app);
  startApp(app, host, std::move(launch));
  tasks->setWakesMainLoop(true);
  MainLoop(window, app, host, *tasks).run(terminated);
  tasks->setWakesMainLoop(false);
  if (terminated && !app.saveDrafts()) return failWith("the drafts could not be stored");
  return 0;
}

}  // namespace
}  // namespace turtle::desktop

int main(int count, char** arguments) {
  using namespace turtle;
  files::reportWriteErrors();
  Result<desktop::Launch> launch = desktop::parseLaunch(count, arguments);
  if (!launch) return desktop::failWith(launch.error());
  if (launch->reply.empty()) return desktop::runWindow(std::move(*launch));
  const std::optional<Failure> failure = files::writeStandardOutput(launch->reply);
  return failure ? desktop::failWith(failure->message) : 0;
}
