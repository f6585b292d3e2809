// These empty functions replace SDL_emscriptenevents.c, which the linker then leaves out. SDL's own listeners would
// cancel the browser's shortcuts and the wheel, and the page passes input to ImGui itself.

// NOLINTBEGIN(readability-identifier-naming)
extern "C" void Emscripten_RegisterEventHandlers(void* /*window*/) {}
extern "C" void Emscripten_UnregisterEventHandlers(void* /*window*/) {}
extern "C" int Emscripten_HandleCanvasResize(int /*type*/, const void* /*event*/, void* /*window*/) { return 0; }
// NOLINTEND(readability-identifier-naming)
