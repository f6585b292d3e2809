// SDL's own listeners would cancel the browser's shortcuts and swallow the wheel. The page feeds ImGui itself, so these
// stand in for SDL_emscriptenevents.c, which the linker then leaves out.

// NOLINTBEGIN(readability-identifier-naming)
extern "C" void Emscripten_RegisterEventHandlers(void* /*window*/) {}
extern "C" void Emscripten_UnregisterEventHandlers(void* /*window*/) {}
extern "C" int Emscripten_HandleCanvasResize(int /*type*/, const void* /*event*/, void* /*window*/) { return 0; }
// NOLINTEND(readability-identifier-naming)
