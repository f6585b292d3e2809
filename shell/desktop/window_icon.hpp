#pragma once

struct SDL_Window;

namespace turtle::desktop {

// A turtle, for the title bar and the task switcher.
void setWindowIcon(SDL_Window* window);

}  // namespace turtle::desktop
