#include "shell/ui/app/app.hpp"

#include <algorithm>
#include <limits>

#include "core/source/text.hpp"
#include "shell/ui/app/main_view.hpp"
#include "shell/ui/app/overlays.hpp"
#include "shell/ui/session/narrator.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/printout.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// ImGui sizes a new window in one frame and places it in the next, and a click changes what was already drawn.
constexpr int kFramesToSettle = 3;

bool wantsDark(const Session& session, const Preferences& preferences) {
  const ThemeChoice choice =
      session.launch.link.theme != ThemeChoice::Auto ? session.launch.link.theme : session.settings.theme;
  return choice == ThemeChoice::Auto ? preferences.dark : choice == ThemeChoice::Dark;
}

double secondsUntilTooltip() {
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  const double left = context.Style.HoverDelayNormal - context.HoverItemDelayTimer;
  return context.HoverItemDelayId != 0 && left > 0 ? left + 0.01 : std::numeric_limits<double>::infinity();
}

}  // namespace

struct App::Parts {
  Parts(Host& host, Window& window, bool embedded) : screen(host, window, embedded) {}

  // For a change that comes from outside a frame.
  Session& change() {
    framesDue = kFramesToSettle;
    return screen.session;
  }

  Screen screen;
  Actions actions{screen};
  MainView view{screen, actions};
  Overlays overlays;
  Narrator narrator;
  float codeSize = 0;
  int framesDue = kFramesToSettle;
};

App::App(Host& host, Window& window, bool embedded) : parts_(std::make_unique<Parts>(host, window, embedded)) {}
App::~App() = default;

void App::start(const Link& link) {
  parts_->screen.overlay = link.share && link.ui == UiMode::Full ? Overlay::Share : Overlay::None;
  openLink(parts_->change(), link);
  takeWorkChange();  // what a link sets is not the learner's work
}

void App::showError(std::string message) { parts_->change().notices.error(std::move(message)); }
void App::showNotice(std::string message) { parts_->change().notices.offer(std::move(message)); }

bool App::prepareFonts(float scale) {
  Theme& theme = parts_->screen.look.theme;
  const float codeSize = parts_->screen.codeSize();
  if (scale == theme.scale && codeSize == parts_->codeSize) return false;
  parts_->codeSize = codeSize;
  loadFonts(theme, scale, codeSize);
  return true;
}

void App::frame() {
  Screen& screen = parts_->screen;
  Session& session = screen.session;
  Theme& theme = screen.look.theme;
  const Preferences preferences = session.host.preferences();
  theme.touch = preferences.touch;
  theme.mac = ImGui::GetIO().ConfigMacOSXBehaviors = preferences.mac;
  theme.reducedMotion = preferences.reducedMotion;
  applyTheme(theme, wantsDark(session, preferences));
  session.runner.player.setAnimated(!preferences.reducedMotion);

  parts_->view.followClick();
  const bool hasChanged = !ImGui::GetCurrentContext()->InputEventsTrail.empty() || screen.look.controls.hasRequests() ||
                          session.secondsUntilUpdate() <= 0;
  parts_->framesDue = hasChanged ? kFramesToSettle - 1 : std::max(0, parts_->framesDue - 1);
  screen.look.controls.beginFrame();
  parts_->view.drawInputs();
  session.update();
  parts_->view.drawResults();
  parts_->overlays.update(screen);
  parts_->overlays.draw(screen, parts_->actions);
  parts_->narrator.update(session);
}

double App::secondsUntilNextFrame() const {
  const Screen& screen = parts_->screen;
  if (parts_->framesDue > 0 || screen.look.controls.hasRequests() || parts_->overlays.busy()) return 0;
  return std::min({screen.session.secondsUntilUpdate(), parts_->view.secondsUntilNextFrame(), secondsUntilTooltip()});
}

void App::workUnseen() { parts_->change().update(false); }

void App::openFile(std::string_view name, std::string_view bytes) { ui::openFile(parts_->change(), name, bytes); }

void App::paste(std::string_view text) {
  if (readonly() || parts_->screen.overlay != Overlay::None) return;
  pasteText(parts_->change(), text);
  editor().revealCaret();
}

std::string App::copy(bool cut) {
  std::string text(document().selectedText());
  const Selection selection = document().selection();
  if (cut && !readonly() && !text.empty())
    parts_->change().workspace.document().replace(selection.begin(), selection.end(), {});
  return text;
}

void App::pinch(ImVec2 centre, ImVec2 shift, float factor) {
  parts_->change();
  parts_->screen.picture.pinch(centre, shift, factor);
}

bool App::wantsKey(ImGuiKeyChord chord) const {
  const Screen& screen = parts_->screen;
  if (screen.overlay != Overlay::None || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup))
    return chord == ImGuiKey_Escape;
  return parts_->actions.isShortcut(chord) ||
         (screen.session.launch.mode() != UiMode::Canvas && screen.editor().wantsKey(chord));
}

void App::storageChanged() { parts_->screen.session.workspace.drafts().rewriteMissing(); }
bool App::saveDrafts() { return parts_->screen.session.workspace.autosaveAll(); }

void App::requestClose() {
  Workspace& workspace = parts_->change().workspace;
  workspace.autosaveAll();
  if (workspace.unsavedBuffer() == nullptr) parts_->screen.closing = true;
  parts_->screen.overlay = Overlay::Closing;
}

bool App::closing() const { return parts_->screen.closing; }

std::string App::title() const {
  const Buffer& buffer = parts_->screen.session.workspace.current();
  const std::string name =
      buffer.draft.name.empty() ? std::string(buffer.draft.language->info().name) : buffer.draft.name;
  return printable(name) + (buffer.differsFromFile ? " •" : "") + " – Turtle Playground";
}

std::optional<Failure> App::load(std::string_view languageName, std::string_view bytes,
                                 const std::optional<Options>& options, bool asEdit) {
  return loadFromPage(parts_->change(), languageName, bytes, options, asEdit);
}

void App::play() {
  if (parts_->change().runner.compileNow()->runnable()) parts_->screen.session.runner.player.play();
}

void App::pause() { parts_->change().runner.player.pause(); }

void App::stepBy(int64_t steps) {
  if (parts_->change().runner.compileNow()->runnable()) parts_->screen.session.runner.player.stepBy(steps);
}

void App::seek(uint64_t step) {
  if (parts_->change().runner.compileNow()->runnable()) parts_->screen.session.runner.player.seek(step);
}

void App::exportPicture(PictureType type, std::function<void(const Result<std::string>&)> done) {
  ui::exportPicture(parts_->change(), type, std::move(done));
}

bool App::settled() const { return parts_->screen.session.settled(); }

PlaygroundState App::state() const {
  const Session& session = parts_->screen.session;
  PlaygroundState state{session.workspace.language().info().name, session.workspace.document().text(),
                        session.workspace.options()};
  if (session.runner.textIsRunnable()) {
    const Player& player = session.runner.player;
    const Machine& machine = player.machine();
    state.step = player.step();
    state.steps = std::max(player.timeline().steps(), state.step);
    state.finished = player.finished() && !player.playing();
    state.playing = player.playing();
    state.line = session.runner.runningLine();
    if (machine.turtleCount() > 0) state.turtle = machine.turtle(machine.activeTurtle());
  }
  if (const Diagnostics* diagnostics = session.runner.diagnostics()) {
    for (const Diagnostic& problem : diagnostics->items()) {
      state.diagnostics.push_back(
          {problem.severity, session.runner.compilation()->source.place(problem.span.begin), problem.message});
    }
  }
  if (const Exercise* exercise = session.activeExercise()) {
    state.goalMet = exercise->met();
    state.goalReason = exercise->judgement().reason;
  }
  return state;
}

bool App::takeWorkChange() {
  Session& session = parts_->screen.session;
  return session.runner.compilation() != nullptr && session.events.takeWorkChange();
}

LessonWork App::work() { return lessonWorkOf(parts_->screen.session); }
void App::cuePlayback() { ui::cuePlayback(parts_->change()); }

void App::restoreWork(const LessonWork& work, bool replaces, bool resumed) {
  restoreLessonWork(parts_->change(), work, replaces, resumed);
}

Printout App::printout() const {
  const Session& session = parts_->screen.session;
  return {session.workspace.program(), session.activeExercise() != nullptr ? session.launch.link.goal : std::nullopt};
}

std::vector<Event> App::takeEvents() { return parts_->screen.session.events.take(); }
Controls& App::controls() { return parts_->screen.look.controls; }
Document& App::document() { return parts_->screen.session.workspace.document(); }
EditorView& App::editor() { return parts_->screen.editor(); }
bool App::readonly() const { return !parts_->screen.session.launch.editable(); }
bool App::dark() const { return wantsDark(parts_->screen.session, parts_->screen.session.host.preferences()); }
ImU32 App::background() const { return parts_->screen.look.theme.colors.surface; }
std::string App::takeAnnouncement() { return parts_->screen.session.notices.takeAnnouncement(); }

}  // namespace turtle::ui
