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

Exercise::Exercise(std::string_view goalBytes, const Draft& starter) : language_(starter.language) {
  const auto goal = compileGoal(goalBytes, starter);
  if (goal) {
    goal_ = std::make_unique<Drawing>(*goal);
  } else {
    problem_ = Failure{goal.error()};
  }
}

bool Exercise::hasJudged(const std::shared_ptr<const Compilation>& attempt, const Player& player) const {
  return judged_ && attempt_ == attempt && stepLimit_ == player.stepLimit();
}

void Exercise::judge(const std::shared_ptr<const Compilation>& attempt, const Player& player, const HasTime& hasTime) {
  follow(attempt, player);
  if (judged_ || !drawGoal(hasTime)) return;
  if (problem_) return conclude({false, problem_->message});
  // The picture comes first. Its run also finds any error, which then needs no second run.
  if (attempt->runnable() && !player.settled()) return;
  const Diagnostics& diagnostics = attempt->runnable() ? player.timeline().diagnostics() : attempt->diagnostics;
  if (diagnostics.hasErrors()) return conclude(judgementOnError(*attempt, diagnostics));
  if (!judge_) judge_ = startJudging(*goal_, attempt, stepLimit_);
  if (judge_->work(hasTime)) conclude(judge_->judgement());
}

void Exercise::stop(const std::shared_ptr<const Compilation>& attempt, const Player& player) {
  follow(attempt, player);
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

void Exercise::follow(const std::shared_ptr<const Compilation>& attempt, const Player& player) {
  if (attempt_ == attempt && stepLimit_ == player.stepLimit()) return;
  attempt_ = attempt;
  stepLimit_ = player.stepLimit();
  judge_.reset();
  judged_ = false;
}

void Exercise::conclude(Judgement judgement) {
  judgement_ = std::move(judgement);
  judge_.reset();
  judged_ = true;
}

}  // namespace turtle::ui
