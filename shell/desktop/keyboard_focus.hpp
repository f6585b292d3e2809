// KeyboardFocus lets the keyboard operate the interface's controls, as a browser does for a page: Tab moves the focus
// ring to the next control, Enter and Space press it, and the arrows change a choice or a slider.
#pragma once

#include <SDL.h>

#include <string>
#include <vector>

#include "shell/ui/app/app.hpp"

namespace turtle::desktop {

class KeyboardFocus {
 public:
  explicit KeyboardFocus(ui::App& app) : app_(app) {}

  static bool mayHandle(const SDL_Keysym& key);
  // True if the key was consumed.
  bool handle(const SDL_Keysym& key);
  // Removes the focus ring, for when the pointer is used.
  void clear();
  // After a frame: follows dialogs that open and close, and controls that disappear. True if the focus moved.
  bool update();

 private:
  std::string openDialog() const;
  // The controls that Tab can reach: the open dialog's, or else all.
  std::vector<const ui::Control*> tabStops() const;
  const ui::Control* focusedControl() const;
  void move(bool forwards);
  bool sendKey(const ui::Control& control, SDL_Keycode key);

  ui::App& app_;
  std::string lastTabStop_;  // where Tab continues from, also while no ring shows
  std::string dialog_;       // as of the last frame
  std::string opener_;       // the control that gets the focus back when the dialog closes
};

}  // namespace turtle::desktop
