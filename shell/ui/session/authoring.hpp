// These functions make an exercise of the drawing on screen: it becomes the goal, and the author writes a starter.
#pragma once

#include <string>

#include "shell/ui/session/session.hpp"

namespace turtle::ui {

// The program's lines before the outermost statement that draws its first stroke: usually those that set up the pen.
// Empty if they do not run by themselves. `drawing` is finished.
std::string linesBeforeDrawing(const Drawing& drawing);

// Makes the program on screen the goal, and opens `starter` in its place.
void editStarter(Session& session, std::string starter);
// Ends that, and opens the goal again.
void editGoal(Session& session);

}  // namespace turtle::ui
