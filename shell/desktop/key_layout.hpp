// KeyLayout rewrites SDL's key events so that a shortcut goes by the letter or the sign on the key, as in a browser.
// SDL names a key only by what it types without Shift, and reports AltGr as Alt.
#pragma once

#include <SDL.h>

#include <array>

namespace turtle::desktop {

class KeyLayout {
 public:
  explicit KeyLayout(bool mac) : mac_(mac) {}

  // Call it for each event as it leaves SDL's queue. False for the character of a shortcut, which is not to be typed.
  bool translate(SDL_Event& event);

 private:
  void translatePress(SDL_Keysym& key) const;

  bool mac_;
  bool altShortcut_ = false;                                // the last key was pressed with Alt
  std::array<SDL_Keycode, SDL_NUM_SCANCODES> pressedAs_{};  // a key is released under the same name
};

}  // namespace turtle::desktop
