// These empty functions replace files of SDL, which the linker then leaves out.
#include <SDL.h>

// NOLINTBEGIN(readability-identifier-naming,readability-named-parameter)
extern "C" {

// SDL's own listeners would cancel the browser's shortcuts and the wheel, and the page passes input to ImGui itself.
void Emscripten_RegisterEventHandlers(void* /*window*/) {}
void Emscripten_UnregisterEventHandlers(void* /*window*/) {}
int Emscripten_HandleCanvasResize(int /*type*/, const void* /*event*/, void* /*window*/) { return 0; }

// ImGui draws only triangles, so the software renderer needs no lines or points, which are long to download.
int SDL_DrawLines(SDL_Surface*, const SDL_Point*, int, Uint32) { return SDL_Unsupported(); }
int SDL_DrawPoints(SDL_Surface*, const SDL_Point*, int, Uint32) { return SDL_Unsupported(); }
int SDL_BlendLines(SDL_Surface*, const SDL_Point*, int, SDL_BlendMode, Uint8, Uint8, Uint8, Uint8) {
  return SDL_Unsupported();
}
int SDL_BlendPoints(SDL_Surface*, const SDL_Point*, int, SDL_BlendMode, Uint8, Uint8, Uint8, Uint8) {
  return SDL_Unsupported();
}
}
// NOLINTEND(readability-identifier-naming,readability-named-parameter)
