#include "shell/desktop/main_loop.hpp"

#include <imgui_impl_sdl2.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/source/text.hpp"
#include "shell/desktop/sdl_text.hpp"

namespace turtle::desktop {
namespace {

constexpr int kFramesAfterInput = 2;  // ImGui shows some effects of an event only in the frame after it
constexpr int kFramesToFocus = 2;     // until a text field takes what is typed next
constexpr int kDefaultRefreshRate = 60;
// Where presenting does not wait for the display, the loop does. Just short of a refresh, so that none is missed.
constexpr double kFramePacing = 0.9;
constexpr double kLongestWait = 3600;  // its milliseconds fit an int

enum class HostKey : uint8_t { None, Copy, Cut, Paste, Quit };

HostKey hostKeyOf(const SDL_Keysym& key, bool mac) {
  const bool command = (key.mod & (mac ? KMOD_GUI : KMOD_CTRL)) != 0;
  const bool shift = (key.mod & KMOD_SHIFT) != 0;
  if ((key.mod & KMOD_ALT) != 0) return HostKey::None;
  if (key.sym == SDLK_INSERT && command != shift) return command ? HostKey::Copy : HostKey::Paste;
  if (key.sym == SDLK_DELETE && shift && !command) return HostKey::Cut;
  if (!command) return HostKey::None;

  if (key.sym == SDLK_v) return HostKey::Paste;
  if (shift) return HostKey::None;
  if (key.sym == SDLK_c) return HostKey::Copy;
  if (key.sym == SDLK_x) return HostKey::Cut;
  return key.sym == SDLK_q ? HostKey::Quit : HostKey::None;
}

}  // namespace

void MainLoop::run(const bool& stopped) {
  while (true) {
    if (tasks_.runPosted()) framesPending_ = kFramesAfterInput;
    if (app_.closing()) return;
    if (stopped) {
      handleEvents(0);
      flushInput();
      return;
    }

    const double wait = secondsUntilDue();
    if (wait <= 0 && !minimized()) {
      drawFrame();
      handleEvents(0);
    } else if (frameDue_ <= host_.seconds() && !app_.settled()) {
      app_.workUnseen();
      framesPending_ = std::max(framesPending_, 1);
      handleEvents(0);
    } else {
      handleEvents(minimized() ? std::numeric_limits<double>::infinity() : wait);
    }
  }
}

bool MainLoop::minimized() const {
  return (SDL_GetWindowFlags(window_.handle()) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
}

double MainLoop::secondsUntilDue() const {
  const bool pending = framesPending_ > 0 || window_.hasQueuedInput();
  return (pending ? earliestFrame_ : std::max(earliestFrame_, frameDue_)) - host_.seconds();
}

void MainLoop::handleEvents(double secondsToWait) {
  const int milliseconds =
      std::isinf(secondsToWait) ? -1 : static_cast<int>(std::ceil(std::min(secondsToWait, kLongestWait) * 1000));
  SDL_Event event;
  for (int got = SDL_WaitEventTimeout(&event, milliseconds); got != 0; got = SDL_PollEvent(&event)) handle(event);
}

void MainLoop::handle(SDL_Event event) {
  framesPending_ = kFramesAfterInput;
  const bool withModifier =
      event.type == SDL_KEYDOWN && (event.key.keysym.mod & (KMOD_CTRL | KMOD_SHIFT | KMOD_ALT | KMOD_GUI)) != 0;
  if (!layout_.translate(event)) return;
  if (event.type == SDL_KEYUP) keyConsumed_ = false;
  if (event.type == SDL_KEYDOWN) keyConsumed_ = handleKey(event.key);
  if (keyConsumed_ && (event.type == SDL_KEYDOWN || event.type == SDL_TEXTINPUT)) return;
  if (event.type == SDL_MOUSEBUTTONDOWN) focus_.clear();
  ImGui_ImplSDL2_ProcessEvent(&event);

  if (withModifier) {
    // If the modifier's release fell in the same frame, ImGui would see the bare key.
    flushInput();
  } else if (event.type == SDL_QUIT) {
    flushInput();
    app_.requestClose();
    if (!app_.closing() && minimized()) SDL_RestoreWindow(window_.handle());
  } else if (event.type == SDL_DROPFILE) {
    host_.openPath(takeSdlText(event.drop.file));
  } else if (event.type == SDL_DROPTEXT) {
    host_.openLink(takeSdlText(event.drop.file));
  } else if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_FOCUS_GAINED) {
    flushInput();
    host_.catchUp();
  } else if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_MINIMIZED) {
    flushInput();
    app_.saveDrafts();
  }
}

// True if the key was consumed.
bool MainLoop::handleKey(const SDL_KeyboardEvent& key) {
  const HostKey action = hostKeyOf(key.keysym, host_.preferences().mac);
  if (action == HostKey::None && !KeyboardFocus::mayHandle(key.keysym)) return false;
  flushInput();
  if (action == HostKey::None) {
    if (!focus_.handle(key.keysym)) return false;
    for (int frame = 0; frame < kFramesToFocus; ++frame) window_.update(app_);
    return true;
  }
  if (action == HostKey::Quit) {
    app_.requestClose();
    return true;
  }
  // ImGui's own text fields handle their clipboard keys themselves.
  if (ImGui::IsAnyItemActive() || (action != HostKey::Paste && !app_.editor().focused())) return false;
  if (action == HostKey::Paste) {
    host_.paste(/*intoEditor=*/app_.editor().focused());
  } else if (const std::string text = app_.copy(action == HostKey::Cut); !text.empty()) {
    SDL_SetClipboardText(text.c_str());
  }
  return true;
}

// What is done outside a frame must come after the keys that were pressed before it.
void MainLoop::flushInput() {
  while (window_.hasQueuedInput() || app_.controls().hasRequests()) window_.update(app_);
}

void MainLoop::drawFrame() {
  SDL_DisplayMode display{};
  SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window_.handle()), &display);
  earliestFrame_ =
      host_.seconds() + kFramePacing / (display.refresh_rate > 0 ? display.refresh_rate : kDefaultRefreshRate);

  flushInput();
  window_.frame(app_);
  host_.followProgram();
  framesPending_ = std::max(framesPending_ - 1, focus_.update() ? 1 : 0);
  frameDue_ = host_.seconds() + app_.secondsUntilNextFrame();

  if (std::string title = printable(app_.title()); title != title_) {
    title_ = std::move(title);
    SDL_SetWindowTitle(window_.handle(), title_.c_str());
  }
}

}  // namespace turtle::desktop
