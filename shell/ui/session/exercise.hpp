// An Exercise holds a goal (the drawing to be made), and judges the runner's program against it. The verdict is about
// the whole run, at whatever step playback is.
#pragma once

#include <memory>
#include <optional>

#include "core/exercise/judge.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

// `bytes` as a program in the language and with the options of `starter`.
Result<std::shared_ptr<const Compilation>> compileGoal(std::string_view bytes, const Draft& starter);

class Exercise {
 public:
  Exercise(const Runner& runner, std::string_view goalBytes, const Draft& starter);

  std::optional<Draft> authoredGoal;  // while its author is writing the starter

  const Language& language() const { return *language_; }
  // Null until the goal has been drawn, and if it cannot be used.
  const Drawing* goal() const { return goalDrawn_ && !problem_ ? goal_.get() : nullptr; }
  // Why it cannot be used. That is then the reason of every verdict.
  const std::optional<Failure>& problem() const { return problem_; }

  // The last verdict is kept until the next one is ready.
  const Judgement& judgement() const { return judgement_; }
  bool met() const { return judgement_.matches; }
  // True while the verdict is about an earlier text.
  bool judging() const { return runner_.compilation() != nullptr && !(judged_ && isCurrent()); }
  void judge(const HasTime& hasTime);
  void stop();
  uint64_t step() const;

 private:
  bool drawGoal(const HasTime& hasTime);
  bool isCurrent() const { return attempt_ == runner_.lastCompilation() && stepLimit_ == runner_.player.stepLimit(); }
  void followRunner();
  void conclude(Judgement judgement);

  const Runner& runner_;
  const Language* language_;
  std::unique_ptr<Drawing> goal_;
  bool goalDrawn_ = false;
  std::optional<Failure> problem_;
  std::shared_ptr<const Compilation> attempt_;
  uint64_t stepLimit_ = 0;
  std::unique_ptr<Judge> judge_;
  bool judged_ = false;
  Judgement judgement_;
};

}  // namespace turtle::ui
