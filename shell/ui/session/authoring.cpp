#include "shell/ui/session/authoring.hpp"

#include "core/source/text.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {

std::string linesBeforeDrawing(const Drawing& drawing) {
  if (drawing.figure() == nullptr || drawing.figure()->segments().empty()) return {};
  const Compilation& program = drawing.compilation();
  const std::string_view text = program.source.original();
  size_t end = program.source.toOriginal(drawing.figure()->segments().front().span.begin);
  do {
    const size_t lineEnd = end == 0 ? std::string_view::npos : text.rfind('\n', end - 1);
    end = lineEnd == std::string_view::npos ? 0 : lineEnd + 1;
  } while (end > 0 && (text[end] == ' ' || text[end] == '\t' || text[end] == '\n') && end-- > 0);

  const std::string lines(trim(text.substr(0, end)));
  return !lines.empty() && compile(*program.language, lines, program.options)->runnable() ? lines + '\n' : "";
}

void editStarter(Session& session, std::string starter) {
  Draft goal = session.workspace.program();
  session.launch.link.goal = goal.text;
  session.exercise.emplace(session.runner, goal.text, goal);
  // As work of the user's, so that it stays among the drafts.
  goal.edited = true;
  session.open(goal, true);
  session.exercise->authoredGoal = session.workspace.program();
  session.open({goal.language, std::move(starter), {}, goal.options}, false);
  session.events.noteEdit();
  session.notices.add({.message = "Write the starter, then choose Share again. The goal is kept under Drafts.",
                       .until = Notice::Until::Edit,
                       .offer = "Go back",
                       .accept = [&session] { editGoal(session); }});
}

void editGoal(Session& session) {
  if (!session.exercise || !session.exercise->authoredGoal) return;
  Draft goal = std::move(*session.exercise->authoredGoal);
  session.launch.link.goal.reset();
  session.exercise.reset();
  openDraft(session, std::move(goal));
}

}  // namespace turtle::ui
