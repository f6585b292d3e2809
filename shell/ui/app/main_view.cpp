#include "shell/ui/app/main_view.hpp"

#include <algorithm>
#include <utility>

#include "shell/ui/panels/bars/bars.hpp"
#include "shell/ui/panels/panes/findings.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"
#include "shell/ui/session/clipboard.hpp"
#include "shell/ui/session/narrator.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// Its background is the colour that the frame is cleared to.
void beginRootWindow() {
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("playground", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus |
                   ImGuiWindowFlags_NoSavedSettings);
  ImGui::PopStyleVar(3);
  sharpenCurves(*ImGui::GetWindowDrawList());
}

bool shown(const ImRect& area) { return area.GetWidth() > 0 && area.GetHeight() > 0; }

}  // namespace

void MainView::followClick() {
  Player& player = screen_.session.runner.player;
  const auto stroke = screen_.picture.followClick(player, screen_.session.comparer.verdict());
  if (stroke) screen_.moveCaretTo(stroke->span);
}

void MainView::drawInputs() {
  Look& look = screen_.look;
  Session& session = screen_.session;
  beginRootWindow();
  actions_.handleShortcuts();
  updateVerdict();
  const UiMode mode = session.launch.mode();
  layout_ = splitters_.arrange(look.theme, mode, session.runner.world(), verdictBar_.height(look, mode));
  ImRect& giver = shown(layout_.editor) ? layout_.editor : layout_.picture;
  messagesArea_ = giver;
  messagesRoom_ = placeMessages(look, messages(), messagesArea_);
  giver.Max.y = messagesRoom_.Min.y;

  if (shown(layout_.toolbar))
    drawToolbar({look, actions_, session.launch, session.workspace.language()}, layout_.toolbar);
  if (shown(layout_.editor)) {
    ImGui::SetCursorScreenPos(layout_.editor.Min);
    screen_.editor().draw(look, session.workspace.document(), screen_.editorContext(), layout_.editor.GetSize());
  }
}

void MainView::drawResults() {
  Look& look = screen_.look;
  Session& session = screen_.session;
  updateVerdict();
  if (shown(layout_.verdict)) verdictBar_.draw(look, actions_, session.launch.mode(), layout_.verdict);
  drawPicture();
  drawTransport({look, actions_, session.launch, session.runner}, layout_.transport);
  if (shown(layout_.pictureBar)) {
    drawPictureBar(look, actions_, screen_.picture, session.workspace.options(), layout_.pictureBar);
  }
  panes_.draw({look, session.runner, screen_.shownProblems(), session.comparer.isOpen(),
               session.settled() && !screen_.wordIsUnfinished(), [this](Pane pane) { drawPane(pane); }},
              layout_, splitters_);
  const std::vector<Message> current = messages();
  const ImRect strip = placeMessages(look, current, messagesArea_);
  drawMessages(look, current, strip);
  // The update may have changed the messages since they were given their room.
  needsFrame_ = output_.takeBusy() || strip.Min.y != messagesRoom_.Min.y;
  splitters_.draw(look.theme);
  if (shown(layout_.editor)) {
    useClipboard(session, screen_.editor().drawPopups(look, session.workspace.document(), screen_.editorContext(),
                                                      layout_.picture));
  }
  ImGui::SetCursorScreenPos({0, 0});
  ImGui::End();
}

double MainView::secondsUntilNextFrame() const {
  const double picture = needsFrame_ ? 0 : screen_.picture.secondsUntilNextFrame();
  if (screen_.session.launch.mode() == UiMode::Canvas) return picture;
  return std::min(picture, screen_.editor().secondsUntilNextFrame());
}

void MainView::updateVerdict() {
  const Session& session = screen_.session;
  verdictBar_.update(session.activeExercise(), session.runner, session.workspace.current().draft.edited,
                     screen_.wordIsUnfinished());
}

void MainView::drawPicture() {
  Look& look = screen_.look;
  Session& session = screen_.session;
  const ImRect& area = layout_.picture;
  screen_.picture.draw(look, session.runner, session.comparer, session.activeExercise(), area, highlightedLine());
  if (session.launch.mode() == UiMode::Full && ImGui::IsItemHovered() &&
      ImGui::IsMouseReleased(ImGuiMouseButton_Right)) {
    screen_.overlay = Overlay::DownloadMenu;
    screen_.menuCorner = ImGui::GetMousePos();
  }

  const std::string words = session.runner.player.playing() ? "Playing." : describeStep(session.runner);
  look.controls.add({"picture", Role::Picture, "Picture", area.Min, area.Max, words});
  if (look.controls.focused == "picture") {
    ImGui::GetWindowDrawList()->AddRect(area.Min + ImVec2(1, 1), area.Max - ImVec2(1, 1), look.theme.colors.accent, 0,
                                        0, 2);
  }
  if (!shown(layout_.pictureBar) && !screen_.picture.camera().fitted()) {
    Button fit = actions_.buttonFor(ActionId::Fit);
    fit.emphasis = Emphasis::Filled;
    ImGui::SetCursorScreenPos(area.Max - ImVec2(1, 1) * (8 + look.theme.controlHeight()));
    actions_.drawButton(ActionId::Fit, fit);
  }
}

std::vector<Message> MainView::messages() {
  return messageList_.collect(panes_.showsProblems(layout_, screen_.look.theme));
}

void MainView::drawPane(Pane pane) {
  Look& look = screen_.look;
  Session& session = screen_.session;
  switch (pane) {
    case Pane::Problems:
      return drawProblems(look, actions_, session.runner, screen_.shownProblems());
    case Pane::Bits:
      return drawBitInspector(look, session.workspace.document(), screen_.editorContext());
    case Pane::Reference:
      return drawReference(look, "reference", session.workspace.language());
    case Pane::Inspector:
      return inspector_.draw(look, session.runner);
    case Pane::Output:
      if (const auto kind = output_.draw(look, session.runner, session.host)) saveLog(session, *kind);
      return;
    case Pane::Compare:
      return drawComparison(look, actions_, session.comparer, session.runner, screen_.picture.showsDifferences);
  }
}

uint32_t MainView::highlightedLine() {
  const Runner& runner = screen_.session.runner;
  const Document& document = screen_.session.workspace.document();
  const uint32_t caretLine = document.lineOf(document.selection().caret);
  // The line being edited is not highlighted, so that the user sees what the edit does.
  const bool edited = std::exchange(seenRevision_, document.revision()) != document.revision();
  editedLine_ = edited || caretLine == editedLine_ ? caretLine : 0;
  if (!runner.textIsRunnable() || document.adjusting()) return 0;
  if (screen_.editor().focused()) return caretLine == editedLine_ ? 0 : caretLine;
  return runner.player.showsCause() ? runner.runningLine() : 0;
}

}  // namespace turtle::ui
