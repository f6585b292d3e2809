#include "shell/ui/session/narrator.hpp"

#include "core/playback/values.hpp"
#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

std::string describeChange(const ValueChange& change, bool hex) {
  const std::string& name = change.after    ? change.after->fullName
                            : change.before ? change.before->fullName
                                            : change.value.name;
  if (change.removed) return name + " was removed";
  const std::string after = change.after ? valueText(*change.after, hex) : "";
  if (change.added) return concat({name, " was added", change.after ? " as " : "", after});
  return concat({name, " changed", change.before ? " from " + valueText(*change.before, hex) : "",
                 change.after ? " to " : "", after});
}

}  // namespace

std::string describeStop(const Runner& runner, bool hex) {
  const Player& player = runner.player;
  if (!runner.textIsRunnable() || !player.arrived()) return {};
  const StopReason& reason = player.stopReason();
  std::string words;
  for (const ValueChange& change : reason.changes)
    words += (words.empty() ? "" : ", and ") + describeChange(change, hex);
  if (!words.empty()) words += " on line " + formatCount(runner.runningLine()) + ".";
  if (reason.asked && reason.noChangeFound) {
    return words.empty() ? reason.asked->name + " has not changed since the start."
                         : words + " That was its first change.";
  }
  if (!reason.beforeLine) return words;
  return concat({words, words.empty() ? "" : " ", "Stopped before line ", formatCount(runner.nextLine()), "."});
}

std::string describeStep(const Runner& runner) {
  if (!runner.textIsRunnable()) return "The program has an error.";
  const Player& player = runner.player;
  const Machine& machine = player.machine();
  std::string words = describeStop(runner);
  words += concat(
      {words.empty() ? "" : " ", "Step ", formatCount(player.step()), " of ", formatCount(player.timeline().steps())});
  const bool before = player.atBreakpoint();
  if (const auto span = before ? machine.nextSpan() : machine.lastSpan()) {
    const std::string_view command = runner.compilation()->source.text().substr(span->begin, span->end - span->begin);
    words += (before ? ", next: " : ", line " + formatCount(runner.runningLine()) + ": ") + quote(command);
  }
  if (machine.turtleCount() == 0) return words + ".";
  const TurtleState turtle = machine.turtle(machine.activeTurtle());
  return concat({words, ". The turtle is at ", formatNumber(turtle.position.x, 2), ", ",
                 formatNumber(turtle.position.y, 2), ", heading ", headingText(turtle, runner.language().info()),
                 ", facing ", directionName(turtle), turtle.pen ? ", pen down." : ", pen up.",
                 player.finished() ? " Finished." : ""});
}

std::string describeProblem(const Runner& runner, const Diagnostic& problem) {
  return "Line " + formatCount(runner.compilation()->source.lineOf(problem.span.begin)) + ": " + problem.message;
}

void Narrator::update(Session& session) {
  if (!session.settled()) return;
  const Diagnostic* first = session.runner.firstError();
  std::string error = first != nullptr ? describeProblem(session.runner, *first) : std::string();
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
