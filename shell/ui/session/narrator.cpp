#include "shell/ui/session/narrator.hpp"

#include "core/source/text.hpp"

namespace turtle::ui {

std::string describeStep(const Runner& runner) {
  if (!runner.textIsRunnable()) return "The program has an error.";
  const Player& player = runner.player;
  const Machine& machine = player.machine();
  std::string words = "Step " + formatCount(player.step()) + " of " + formatCount(player.timeline().steps());
  if (const auto span = machine.lastSpan()) {
    const std::string_view command = runner.compilation()->source.text().substr(span->begin, span->end - span->begin);
    words += ", line " + formatCount(runner.runningLine()) + ": " + quote(command);
  }
  if (machine.turtleCount() == 0) return words + ".";
  const TurtleState turtle = machine.turtle(machine.activeTurtle());
  return words + ". The turtle is at " + formatNumber(turtle.position.x, 2) + ", " +
         formatNumber(turtle.position.y, 2) + ", heading " + formatNumber(turtle.heading, 3) +
         (turtle.pen ? ", pen down." : ", pen up.") + (player.finished() ? " Finished." : "");
}

std::string describeFirstError(const Runner& runner) {
  const Diagnostic* error = runner.firstError();
  if (error == nullptr) return {};
  return "Line " + formatCount(runner.compilation()->source.lineOf(error->span.begin)) + ": " + error->message;
}

void Narrator::update(Session& session) {
  if (!session.settled() || session.runner.typing()) return;
  std::string error = describeFirstError(session.runner);
  if (error != error_) session.notices.announce(error.empty() ? "No errors." : "Error. " + error);
  error_ = std::move(error);

  const Exercise* exercise = session.activeExercise();
  std::string verdict = exercise != nullptr && error_.empty() ? exercise->judgement().reason : std::string();
  // A page of exercises must not read them all out as it loads.
  const bool begun = session.workspace.current().draft.edited;
  if (begun && !verdict.empty() && verdict != verdict_) session.notices.announce(verdict);
  verdict_ = std::move(verdict);

  const bool stopped =
      session.runner.textIsRunnable() && !session.runner.player.playing() && !session.runner.player.previewing();
  std::string step = stopped ? describeStep(session.runner) : std::string();
  if (stopped && step != step_) session.notices.announce(step);
  step_ = std::move(step);
}

}  // namespace turtle::ui
