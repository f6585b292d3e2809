// Feeds SDL's events to the App and draws the frames it asks for. In between, it sleeps.
#pragma once

#include <SDL.h>

#include <string>

#include "shell/desktop/desktop_host.hpp"
#include "shell/desktop/keyboard_focus.hpp"
#include "shell/ui/app/app.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::desktop {

class MainLoop {
 public:
  MainLoop(ui::Window& window, ui::App& app, DesktopHost& host, Inbox& inbox)
      : window_(window), app_(app), host_(host), inbox_(inbox) {}

  // Until the App closes, or a task from the inbox sets `stopped`.
  void run(const bool& stopped);

 private:
  bool minimized() const;
  double secondsUntilDue() const;
  void takeEvents(double secondsToWait);
  void handle(const SDL_Event& event);
  bool handleKey(const SDL_KeyboardEvent& key);
  void catchUpWithInput();
  void drawFrame();

  ui::Window& window_;
  ui::App& app_;
  DesktopHost& host_;
  Inbox& inbox_;
  KeyboardFocus focus_{app_};
  bool keyUsedUp_ = false;  // and so is the character that it types
  int framesOwed_ = 1;
  double earliestFrame_ = 0;  // on the host's clock, as is the next
  double frameDue_ = 0;
  std::string title_;
};

}  // namespace turtle::desktop
