#include "shell/ui/app/app.hpp"

#include <algorithm>
#include <limits>

#include "core/source/text.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {
namespace {

double secondsUntilTooltip() {
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  const double left = context.Style.HoverDelayNormal - context.HoverItemDelayTimer;
  return context.HoverItemDelayId != 0 && left > 0 ? left + 0.01 : std::numeric_limits<double>::infinity();
}

}  // namespace

App::App(Host& host, Window& window, bool embedded) : deviceFont_(host, window), screen_(host, window, embedded) {}

Session& App::changeSession() {
  framesDue_ = kFramesToSettle;
  return session();
}

void App::start(const Link& link) {
  screen_.overlay = link.share && link.ui == UiMode::Full ? Overlay::Share : Overlay::None;
  openLink(changeSession(), link);
  session().takeWorkChange();  // what a link sets is not the learner's work
}

bool App::prepareFonts(float scale) {
  Theme& theme = screen_.look.theme;
  const float codeSize = screen_.codeSize();
  if (scale == theme.scale && codeSize == codeSize_) return false;
  codeSize_ = codeSize;
  loadFonts(theme, scale, codeSize);
  return true;
}

void App::frame() {
  Session& session = screen_.session;
  Theme& theme = screen_.look.theme;
  const Preferences preferences = session.host.preferences();
  theme.touch = preferences.touch;
  theme.mac = ImGui::GetIO().ConfigMacOSXBehaviors = preferences.mac;
  theme.reducedMotion = preferences.reducedMotion;
  applyTheme(theme, dark());
  session.runner.player.setAnimated(!preferences.reducedMotion);

  view_.followClick();
  const bool hasChanged = !ImGui::GetCurrentContext()->InputEventsTrail.empty() ||
                          screen_.look.controls.hasRequests() || session.secondsUntilUpdate() <= 0;
  framesDue_ = hasChanged ? kFramesToSettle - 1 : std::max(0, framesDue_ - 1);
  screen_.look.controls.beginFrame();
  view_.drawInputs();
  session.update();
  view_.drawResults();
  overlays_.update(screen_);
  overlays_.draw(screen_, actions_);
  if (!screen_.wordIsUnfinished()) narrator_.update(session);
}

double App::secondsUntilNextFrame() const {
  if (framesDue_ > 0 || screen_.look.controls.hasRequests() || overlays_.busy() || deviceFont_.needsFrame()) return 0;
  return std::min({screen_.session.secondsUntilUpdate(), view_.secondsUntilNextFrame(), secondsUntilTooltip()});
}

void App::openFile(std::string_view name, std::string_view bytes) { ui::openFile(changeSession(), name, bytes); }

void App::paste(std::string_view text) {
  if (readonly() || screen_.overlay != Overlay::None) return;
  if (text.empty()) return changeSession().notices.tell("The clipboard has no text to paste.");
  pasteText(changeSession(), text);
  editor().revealCaret();
}

std::string App::copy(bool cut) {
  std::string text(document().selectedText());
  const Selection selection = document().selection();
  if (cut && !readonly() && !text.empty())
    changeSession().workspace.document().replace(selection.begin(), selection.end(), {});
  return text;
}

void App::pinch(ImVec2 centre, ImVec2 shift, float factor) {
  framesDue_ = kFramesToSettle;
  screen_.picture.pinch(centre, shift, factor);
}

bool App::wantsKey(ImGuiKeyChord chord) const {
  if (screen_.overlay != Overlay::None || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
    return chord == ImGuiKey_Escape;
  return actions_.isShortcut(chord) ||
         (screen_.session.launch.mode() != UiMode::Canvas && screen_.editor().wantsKey(chord));
}

void App::requestClose() {
  Workspace& workspace = changeSession().workspace;
  workspace.autosaveAll();
  if (workspace.unsavedBuffer() == nullptr) screen_.closing = true;
  screen_.overlay = Overlay::Closing;
}

std::string App::title() const {
  const Buffer& buffer = screen_.session.workspace.current();
  const std::string name =
      buffer.draft.name.empty() ? std::string(buffer.draft.language->info().name) : buffer.draft.name;
  return printable(name) + (buffer.differsFromFile ? " •" : "") + " – Turtle Playground";
}

bool App::dark() const {
  const Session& session = screen_.session;
  const ThemeChoice linked = session.launch.link.theme;
  const ThemeChoice choice = linked != ThemeChoice::Auto ? linked : session.settings.theme;
  return choice == ThemeChoice::Auto ? session.host.preferences().dark : choice == ThemeChoice::Dark;
}

}  // namespace turtle::ui
