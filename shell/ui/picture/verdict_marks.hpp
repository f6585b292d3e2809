// Verdict marks show where a drawing misses its goal: dots along what is missing, crosses along what is wrong, and a
// ring around the place that the verdict names. They leave gaps, so that the strokes' own colours show.
#pragma once

#include "core/exercise/judge.hpp"
#include "shell/ui/picture/camera.hpp"

namespace turtle::ui {

void drawVerdictMarks(const Camera& camera, const Judgement& judgement);

}  // namespace turtle::ui
