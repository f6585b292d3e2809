#include "shell/desktop/key_layout.hpp"

#include "core/source/text.hpp"

namespace turtle::desktop {
namespace {

// The ASCII character that the key just pressed types, or 0. SDL queues it straight after the key.
char typedCharacter() {
  SDL_Event next;
  const bool typed = SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) == 1 &&
                     next.type == SDL_TEXTINPUT && next.text.text[1] == '\0';
  return typed ? next.text.text[0] : '\0';
}

// What the key is on a US keyboard.
SDL_Keycode usKeyAt(const SDL_Keysym& key) {
  const SDL_Keycode named = SDL_GetKeyFromName(SDL_GetScancodeName(key.scancode));
  return named != SDLK_UNKNOWN ? named : key.sym;
}

// As Greek and Russian are. Their users know a shortcut by the Latin letter that is printed on the same key.
bool layoutLacksLatinLetters() {
  constexpr SDL_Keycode kFirstGreekCharacter = 0x370;
  return SDL_GetKeyFromScancode(SDL_SCANCODE_A) >= kFirstGreekCharacter;
}

void releaseModifier(SDL_Keysym& key, int modifier) { key.mod = static_cast<Uint16>(key.mod & ~modifier); }

}  // namespace

bool KeyLayout::translate(SDL_Event& event) {
  if (event.type == SDL_TEXTINPUT) return !altShortcut_;
  if (event.type != SDL_KEYDOWN && event.type != SDL_KEYUP) return true;
  SDL_Keysym& key = event.key.keysym;
  if (event.type == SDL_KEYDOWN) {
    translatePress(key);
    pressedAs_[key.scancode] = key.sym;
  } else {
    key.sym = pressedAs_[key.scancode];
  }
  altShortcut_ = event.type == SDL_KEYDOWN && !mac_ && (key.mod & KMOD_ALT) != 0 && key.scancode != SDL_SCANCODE_RALT;
  return true;
}

void KeyLayout::translatePress(SDL_Keysym& key) const {
  const char typed = typedCharacter();
  const bool isCharacterKey = key.sym >= ' ' && key.sym != SDLK_DELETE && (key.sym & SDLK_SCANCODE_MASK) == 0;
  if (!isCharacterKey && typed == '\0') return;

  // The right Alt key is AltGr if it changes what a key types.
  if (!mac_ && (key.mod & KMOD_RALT) != 0 && typed != key.sym) {
    releaseModifier(key, KMOD_RALT | KMOD_CTRL);
    key.sym = SDLK_UNKNOWN;
    return;
  }

  // Where a layout needs Shift for a digit or a sign, Shift is no part of the shortcut.
  const auto takeAs = [&key](SDL_Keycode sign) {
    key.sym = sign;
    releaseModifier(key, KMOD_SHIFT);
  };
  const bool command = (key.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
  if (!command && (isDigit(typed) || typed == '-' || typed == '=' || typed == '+')) {
    takeAs(typed == '+' ? '=' : typed);
  } else if (layoutLacksLatinLetters()) {
    key.sym = usKeyAt(key);
  } else if (key.sym == SDLK_SEMICOLON && key.scancode == SDL_SCANCODE_COMMA) {
    takeAs(SDLK_PERIOD);  // the key ";." of AZERTY
  } else if (key.sym == SDLK_COLON) {
    takeAs(SDLK_SLASH);  // its key ":/"
  } else if (key.sym > SDLK_DELETE && (key.scancode <= SDL_SCANCODE_Z || key.scancode == SDL_SCANCODE_COMMA ||
                                       key.scancode == SDL_SCANCODE_PERIOD)) {
    key.sym = usKeyAt(key);  // such as the dotless i of Turkish
  }
}

}  // namespace turtle::desktop
