// A Judge decides whether an attempt draws an exercise's goal, and if not says why. docs/exercises.md has the rules.
//
//   Drawing goal(goalProgram);
//   goal.finish();
//   if (auto problem = problemWithGoal(goal)) ...
//   auto judge = startJudging(goal, attempt);
//   judge->finish();
//   show(judge->judgement().reason);
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/exercise/drawing.hpp"

namespace turtle {

struct Judgement {
  bool matches = false;
  std::string reason;        // a sentence or two for the learner
  std::optional<Span> span;  // the attempt's text that the reason is about

  // Where they differ, in the language's coordinates.
  std::vector<Segment> missing;  // of the goal
  std::vector<Segment> wrong;    // of the attempt
  std::optional<Point> focus;    // the place that the reason names
};

class Judge : public Job {
 public:
  // Once done.
  virtual const Judgement& judgement() const = 0;
  virtual const Diagnostics& diagnostics() const = 0;
};

// Why a goal cannot be used, for its author: it has an error, or it draws nothing. Ask first about the compiled program
// and, if that is runnable, then about its finished Drawing.
std::optional<Failure> problemWithGoal(const Compilation& goal);
std::optional<Failure> problemWithGoal(const Drawing& goal);

Judgement judgementOnError(const Compilation& attempt, const Diagnostics& diagnostics);

// `goal` must outlive the job.
std::unique_ptr<Judge> startJudging(const Drawing& goal, std::shared_ptr<const Compilation> attempt,
                                    uint64_t maxSteps = kDefaultStepLimit);

}  // namespace turtle
