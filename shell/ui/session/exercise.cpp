#include "shell/ui/session/exercise.hpp"

#include <utility>

#include "core/languages/load.hpp"

namespace turtle::ui {

Result<std::shared_ptr<const Compilation>> compileGoal(std::string_view bytes, const Draft& starter) {
  auto loaded = loadProgram(bytes, {}, starter.language, starter.options);
  if (!loaded) return Failure{"The goal of this exercise cannot be read: " + loaded.error()};
  std::shared_ptr<const Compilation> goal = compile(*starter.language, std::move(loaded->text), starter.options);
  if (auto problem = problemWithGoal(*goal)) return *problem;
  return goal;
}

Exercise::Exercise(const Runner& runner, std::string_view goalBytes, const Draft& starter)
    : runner_(runner), language_(starter.language) {
  const auto goal = compileGoal(goalBytes, starter);
  if (goal) {
    goal_ = std::make_unique<Drawing>(*goal);
  } else {
    problem_ = Failure{goal.error()};
  }
}

void Exercise::judge(const HasTime& hasTime) {
  followRunner();
  const Player& player = runner_.player;
  if (judged_ || !drawGoal(hasTime)) return;
  if (problem_) return conclude({false, problem_->message});
  // The picture comes first. Its run also finds any error, which then needs no second run.
  if (attempt_->runnable() && !player.settled()) return;
  const Diagnostics& diagnostics = attempt_->runnable() ? player.timeline().diagnostics() : attempt_->diagnostics;
  if (diagnostics.hasErrors()) return conclude(judgementOnError(*attempt_, diagnostics));
  if (!judge_) judge_ = startJudging(*goal_, attempt_, stepLimit_);
  if (judge_->work(hasTime)) conclude(judge_->judgement());
}

void Exercise::stop() {
  followRunner();
  if (!judged_) conclude({false, "The run was stopped before it could be checked."});
}

uint64_t Exercise::step() const {
  if (judge_) return judge_->step();
  return goal_ && !goalDrawn_ ? goal_->step() : 0;
}

bool Exercise::drawGoal(const HasTime& hasTime) {
  if (problem_ || goalDrawn_) return true;
  goalDrawn_ = goal_->work(hasTime);
  if (goalDrawn_) problem_ = problemWithGoal(*goal_);
  return goalDrawn_;
}

void Exercise::followRunner() {
  if (isCurrent()) return;
  attempt_ = runner_.lastCompilation();
  stepLimit_ = runner_.player.stepLimit();
  judge_.reset();
  judged_ = false;
}

void Exercise::conclude(Judgement judgement) {
  judgement_ = std::move(judgement);
  judge_.reset();
  judged_ = true;
}

}  // namespace turtle::ui
