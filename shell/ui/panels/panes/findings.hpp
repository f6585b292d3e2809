// The Problems and Compare panes list what is wrong, and lead to the line or the step.
#pragma once

#include "shell/ui/actions/actions.hpp"
#include "shell/ui/session/comparer.hpp"

namespace turtle::ui {

void drawProblems(Look& look, Actions& actions, const Runner& runner, std::span<const Diagnostic* const> problems);
void drawComparison(Look& look, Actions& actions, Comparer& comparer, Runner& runner, bool& showsDifferences);

}  // namespace turtle::ui
