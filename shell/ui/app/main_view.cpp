#include "shell/ui/app/main_view.hpp"

#include <algorithm>

#include "shell/ui/panels/actions.hpp"
#include "shell/ui/panels/bars/bars.hpp"
#include "shell/ui/session/narrator.hpp"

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

void MainView::draw(Screen& screen) {
  Session& session = screen.session;
  beginRootWindow();
  handleShortcuts(screen);
  const Layout layout = splitters_.arrange(screen, verdictBar_.height(screen));

  if (shown(layout.toolbar)) drawToolbar(screen, layout.toolbar);
  if (shown(layout.editor)) {
    ImGui::SetCursorScreenPos(layout.editor.Min);
    screen.editor().draw(screen.look, session.document(), screen.editorContext(), layout.editor.GetSize());
  }
  // Between the editor and the picture, so that a key's picture is in the key's own frame.
  session.update();

  if (shown(layout.verdict)) verdictBar_.draw(screen, layout.verdict);
  drawPicture(screen, layout.picture);
  drawPictureMessages(screen, layout.picture, shown(layout.pictureBar));
  drawTransport(screen, layout.transport);
  if (shown(layout.pictureBar)) drawPictureBar(screen, layout.pictureBar);
  panes_.draw(screen, layout, splitters_);
  splitters_.draw(screen);
  ImGui::SetCursorScreenPos({0, 0});
  ImGui::End();
  overlays_.draw(screen);
}

double MainView::secondsUntilNextFrame(const Screen& screen) const {
  if (panes_.busy() || overlays_.busy()) return 0;
  const double picture = screen.picture.secondsUntilNextFrame(screen.session.host.seconds());
  return screen.mode() == UiMode::Canvas ? picture : std::min(picture, screen.editor().secondsUntilNextFrame());
}

void MainView::drawPicture(Screen& screen, const ImRect& area) {
  Session& session = screen.session;
  screen.picture.draw(screen.look, session, area, litLine(screen));
  if (const auto stroke = screen.picture.takePicked()) {
    pickedStep_ = stroke->step;
    pickedGeneration_ = session.player.generation();
    screen.goTo(stroke->span);
  }

  const std::string words = session.player.playing() ? "Playing." : describeStep(session);
  screen.look.controls.add({"picture", Role::Picture, "Picture", area.Min, area.Max, words});
  if (screen.look.controls.focused == "picture") {
    ImGui::GetWindowDrawList()->AddRect(area.Min + ImVec2(1, 1), area.Max - ImVec2(1, 1),
                                        screen.look.theme.colors.accent, 0, 0, 2);
  }
}

uint32_t MainView::litLine(const Screen& screen) const {
  const Session& session = screen.session;
  if (!session.runs()) return 0;
  if (screen.editor().focused()) return session.document().lineOf(session.document().selection().caret);
  const bool picked = pickedGeneration_ == session.player.generation() && pickedStep_ == session.player.step();
  return picked ? session.runningLine() : 0;
}

}  // namespace turtle::ui
