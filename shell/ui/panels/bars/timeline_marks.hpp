// These are the marks along the timeline: a dot under it for each stop at a breakpoint, and over it a triangle for each
// warning and a cross for the error.
#pragma once

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/session/player.hpp"

namespace turtle::ui {

// Call it straight after the timeline's slider. True while a mark is pressed, which takes the player to its step.
bool drawTimelineMarks(Look& look, Player& player);

}  // namespace turtle::ui
