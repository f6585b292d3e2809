// This takes over the texts that SDL allocates for its caller to free.
#pragma once

#include <SDL.h>

#include <memory>
#include <string>

namespace turtle::desktop {

// Empty for null.
inline std::string takeSdlText(char* text) {
  const std::unique_ptr<char, void (*)(void*)> owned(text, SDL_free);
  return text != nullptr ? text : "";
}

}  // namespace turtle::desktop
