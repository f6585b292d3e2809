// Gives the window a turtle as its icon, for the title bar and the task switcher.
#pragma once

struct SDL_Window;

namespace turtle::desktop {

void setWindowIcon(SDL_Window* window);

}  // namespace turtle::desktop
