// MainLoop passes SDL's events to the App and draws the frames that it asks for. In between, it sleeps.
#pragma once

#include <SDL.h>

#include <string>

#include "shell/desktop/desktop_host.hpp"
#include "shell/desktop/key_layout.hpp"
#include "shell/desktop/keyboard_focus.hpp"
#include "shell/ui/app/app.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::desktop {

class MainLoop {
 public:
  MainLoop(ui::Window& window, ui::App& app, DesktopHost& host, TaskQueue& tasks)
      : window_(window), app_(app), host_(host), tasks_(tasks) {}

  // Until the App closes, or a task from the queue sets `stopped`.
  void run(const bool& stopped);

 private:
  bool minimized() const;
  double secondsUntilDue() const;
  void handleEvents(double secondsToWait);
  void handle(SDL_Event event);
  bool handleKey(const SDL_KeyboardEvent& key);
  void flushInput();
  void drawFrame();

  ui::Window& window_;
  ui::App& app_;
  DesktopHost& host_;
  TaskQueue& tasks_;
  KeyLayout layout_{host_.preferences().mac};
  KeyboardFocus focus_{app_};
  bool keyConsumed_ = false;  // if so, the character that it types is dropped too
  int framesPending_ = 1;
  double earliestFrame_ = 0;  // on the host's clock: no frame is drawn before this
  double frameDue_ = 0;       // on the host's clock: when the App wants its next frame
  std::string title_;
};

}  // namespace turtle::desktop
