// The `turtle-playground` program opens a window and runs the interface in it.
#include <algorithm>
#include <clocale>

#include "core/compare/their_picture.hpp"
#include "core/source/text.hpp"
#include "shell/desktop/launch.hpp"
#include "shell/desktop/main_loop.hpp"
#include "shell/files/files.hpp"
#include "shell/ui/resources.hpp"

namespace turtle::desktop {
namespace {

constexpr char kProgramTitle[] = "Turtle Playground";
constexpr int kWindowWidth = 1280;
constexpr int kWindowHeight = 800;
constexpr int kSmallestWindowSide = 320;  // the narrowest that the layout is made for
constexpr float kLargestZoom = 4;
constexpr int kCannotRun = 2;  // as on the command line

// On Windows, a program with a window has no standard streams unless they are redirected.
bool showIfNoStream(files::Stream stream, uint32_t kind, const std::string& text) {
  if (files::statusOf(files::standardStream(stream)).kind != files::Kind::Missing) return false;
  return SDL_ShowSimpleMessageBox(kind, kProgramTitle, text.c_str(), nullptr) == 0;
}

int failWith(std::string_view message) {
  const std::string line = "turtle-playground: error: " + printable(message) + '\n';
  if (!showIfNoStream(files::Stream::Error, SDL_MESSAGEBOX_ERROR, line)) files::writeStandardError(line);
  return kCannotRun;
}

int reply(const std::string& text) {
  if (showIfNoStream(files::Stream::Output, SDL_MESSAGEBOX_INFORMATION, text)) return 0;
  const std::optional<Failure> failure = files::writeStandardOutput(text);
  return failure ? failWith(failure->message) : 0;
}

void setWindowIcon(SDL_Window* window) {
  const PictureResult icon = readPng(ui::resource("icon.png"));
  if (!icon) return;
  const TheirPicture& picture = **icon;
  SDL_Surface* surface = SDL_CreateRGBSurfaceWithFormat(0, picture.width, picture.height, 32, SDL_PIXELFORMAT_RGBA32);
  if (surface == nullptr) return;
  for (int y = 0; y < picture.height; ++y) {
    picture.readRow(y, static_cast<Color*>(surface->pixels) + static_cast<ptrdiff_t>(y) * picture.width);
  }
  SDL_SetWindowIcon(window, surface);
  SDL_FreeSurface(surface);
}

int runWindow(const Launch& launch) {
  const auto tasks = std::make_shared<TaskQueue>();
  bool terminated = false;
  const std::unique_ptr<System> system = openSystem(tasks, [&terminated] { terminated = true; });
  const double chosenZoom = parseNumber(files::environmentValue("TURTLE_SCALE").value_or("")).value_or(0);
  const auto zoom = [&](SDL_Window* window) {
    return std::clamp(chosenZoom >= 1 ? static_cast<float>(chosenZoom) : system->zoom(window), 1.0F, kLargestZoom);
  };

  // Under X11, SDL drops a title that the C locale cannot encode.
  std::setlocale(LC_CTYPE, "C.UTF-8");
  SDL_SetMainReady();
  SDL_SetHint(SDL_HINT_APP_NAME, kProgramTitle);
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  Result<std::unique_ptr<ui::Window>> opened = ui::Window::open(kProgramTitle, kWindowWidth, kWindowHeight, zoom);
  if (!opened) return failWith(opened.error());
  // Where it finds no desktop, SDL falls back to a driver whose windows nobody can see.
  if (std::string_view(SDL_GetCurrentVideoDriver()) == "offscreen" && !files::environmentValue("SDL_VIDEODRIVER")) {
    return failWith("there is no display to open a window on; `turtle render` can draw without a display");
  }
  ui::Window& window = **opened;
  // A bundle's icon is better than this one.
  if (!system->preferences.mac) setWindowIcon(window.handle());
  const auto smallestSide = static_cast<int>(kSmallestWindowSide * zoom(window.handle()));
  SDL_SetWindowMinimumSize(window.handle(), smallestSide, smallestSide);

  DesktopHost host(*system, window.handle(), tasks);
  ui::App app(host, window, /*embedded=*/false);
  host.attach(app, launch);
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
  const Result<desktop::Launch> launch = desktop::parseLaunch(files::startProgram(count, arguments));
  if (!launch) return desktop::failWith(launch.error());
  return launch->reply.empty() ? desktop::runWindow(*launch) : desktop::reply(launch->reply);
}
