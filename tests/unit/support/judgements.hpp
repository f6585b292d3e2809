// Judges an attempt at an exercise against its goal, running each job in the smallest slices.
#pragma once

#include "core/exercise/judge.hpp"
#include "tests/unit/support/pictures.hpp"

namespace turtle::test {

inline Judgement judgementOf(const std::shared_ptr<const Compilation>& attempt,
                             const std::shared_ptr<const Compilation>& goal) {
  Drawing drawing(goal);
  finishInSlices(drawing);
  if (const auto problem = problemWithGoal(drawing)) FAIL(problem->message);
  const std::unique_ptr<Judge> judge = startJudging(drawing, attempt);
  finishInSlices(*judge);
  return judge->judgement();
}

}  // namespace turtle::test
