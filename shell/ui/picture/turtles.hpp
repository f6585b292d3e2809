// These functions draw the turtles over the canvas, and animate the step that is being taken.
#pragma once

#include "shell/ui/look/theme.hpp"
#include "shell/ui/picture/camera.hpp"
#include "shell/ui/session/player.hpp"

namespace turtle::ui {

struct TurtlePose {
  ImVec2 centre;
  float degrees = 0;  // clockwise from pointing right
  float length = 30;
  float stride = 0;  // -1 to 1: where its legs are
  ImU32 pen = 0;     // a spot on its shell; transparent when the pen is up
};

void drawTurtle(ImDrawList& list, const TurtlePose& pose);

// The stroke being made, and each turtle; one that is out of view is pointed to from the pane's edge.
void drawTurtles(const Camera& camera, const Player& player, const Theme& theme);

}  // namespace turtle::ui
