// Works the interface's controls by keyboard, as a browser does for the page: Tab moves a ring from one to the next,
// Enter and Space press, and the arrows change a choice or a slider.
#pragma once

#include <SDL.h>

#include <string>
#include <vector>

#include "shell/ui/app/app.hpp"

namespace turtle::desktop {

class KeyboardFocus {
 public:
  explicit KeyboardFocus(ui::App& app) : app_(app) {}

  // Whether handle() might use the key. Earlier input must have taken effect before that is called.
  static bool concerns(const SDL_Keysym& key);
  // True when the key is used up here.
  bool handle(const SDL_Keysym& key);
  // The pointer has taken over.
  void dismiss();
  // After a frame: follows dialogs that open and close, and controls that vanish. True when the ring changed.
  bool follow();

 private:
  std::string openDialog() const;
  // Those within reach: the open dialog's, or else all.
  std::vector<const ui::Control*> stops() const;
  const ui::Control* ringed() const;
  void move(bool forwards);
  bool operate(const ui::Control& control, SDL_Keycode key);

  ui::App& app_;
  std::string place_;   // where Tab goes on from, also while no ring shows
  std::string dialog_;  // as of the last frame
  std::string opener_;  // the control that gets the ring back when the dialog closes
};

}  // namespace turtle::desktop
