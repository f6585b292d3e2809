// A goal, and the verdict on the learner's program. The verdict is on the whole run, wherever playback stands.
#pragma once

#include <memory>
#include <optional>

#include "core/exercise/judge.hpp"
#include "shell/ui/session/drafts.hpp"
#include "shell/ui/session/player.hpp"

namespace turtle::ui {

// `bytes` as a program in the language and with the options of `starter`.
Result<std::shared_ptr<const Compilation>> compileGoal(std::string_view bytes, const Draft& starter);

class Exercise {
 public:
  Exercise(std::string_view goalBytes, const Draft& starter);

  const Language& language() const { return *language_; }
  // Null until the goal has been drawn, and if it cannot be used.
  const Drawing* goal() const { return goalDrawn_ && !problem_ ? goal_.get() : nullptr; }
  // Why it cannot be used. That is then the reason of every verdict.
  const std::optional<Failure>& problem() const { return problem_; }

  // The last verdict stands until the next one is ready.
  const Judgement& judgement() const { return judgement_; }
  bool met() const { return judgement_.matches; }
  // `player` holds `attempt`, if that is runnable.
  bool hasJudged(const std::shared_ptr<const Compilation>& attempt, const Player& player) const;
  void judge(const std::shared_ptr<const Compilation>& attempt, const Player& player, const HasTime& hasTime);
  void stop(const std::shared_ptr<const Compilation>& attempt, const Player& player);
  uint64_t step() const;

 private:
  bool drawGoal(const HasTime& hasTime);
  void follow(const std::shared_ptr<const Compilation>& attempt, const Player& player);
  void conclude(Judgement judgement);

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
