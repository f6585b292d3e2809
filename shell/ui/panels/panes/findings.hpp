// Panes that list what is wrong, each entry leading to its place.
#pragma once

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

void drawProblems(Screen& screen);
void drawComparison(Screen& screen);

}  // namespace turtle::ui
