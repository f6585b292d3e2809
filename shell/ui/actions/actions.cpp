#include "shell/ui/actions/actions.hpp"

#include <algorithm>
#include <array>

#include "core/languages/registry.hpp"
#include "shell/ui/actions/screen.hpp"
#include "shell/ui/look/modal.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

constexpr ImGuiKeyChord kCommand = ImGuiMod_Shortcut;
constexpr ImGuiKeyChord kShift = ImGuiMod_Shift;
constexpr ImGuiKeyChord kAlt = ImGuiMod_Alt;
constexpr double kZoomStep = 1.5;

bool always(const Screen& /*screen*/) { return true; }
bool whenRunnable(const Screen& screen) { return screen.session.runner.textIsRunnable(); }
bool whenFull(const Screen& screen) { return screen.session.launch.mode() == UiMode::Full; }
bool whenReplaceable(const Screen& screen) { return whenFull(screen) && screen.session.launch.editable(); }
bool whenEditorShown(const Screen& screen) { return screen.session.launch.mode() != UiMode::Canvas; }

bool canGoBack(const Screen& screen) { return whenRunnable(screen) && screen.session.runner.player.step() > 0; }
bool canGoOn(const Screen& screen) {
  return whenRunnable(screen) &&
         (screen.session.runner.player.previewing() || !screen.session.runner.player.finished());
}

Player& playerOf(Screen& screen) { return screen.session.runner.player; }
void togglePlay(Screen& screen) { playerOf(screen).playing() ? playerOf(screen).pause() : playerOf(screen).play(); }

uint32_t caretLine(const Screen& screen) {
  const Document& document = screen.session.workspace.document();
  return document.lineOf(document.selection().caret);
}

void resizeCode(Screen& screen, float by) {
  screen.session.settings.codeSize = std::clamp<float>(screen.codeSize() + by, kMinCodeFontSize, kMaxCodeFontSize);
  screen.session.launch.link.fontSize.reset();
}

void switchTheme(Screen& screen) {
  screen.session.launch.link.theme = ThemeChoice::Auto;
  screen.session.settings.theme = screen.look.theme.dark ? ThemeChoice::Light : ThemeChoice::Dark;
}

void openInPlayground(Screen& screen) {
  Host& host = screen.session.host;
  host.openAddress(formatLink(host.pageAddress(), linkToProgram(screen.session, true)));
}

void openSitePage(Screen& screen, std::string_view path) {
  const std::string page = screen.session.host.pageAddress();
  screen.session.host.openAddress(concat({page.substr(0, page.rfind('/') + 1), path}));
}

template <Overlay kWanted>
void openOverlay(Screen& screen) {
  screen.open(kWanted);
}

// Shortcuts avoid the browsers' own, except for open and save.
constexpr std::array kActions = std::to_array<Action>({
    {ActionId::Play, "play", "Play", Icon::Play, kCommand | ImGuiKey_Enter, ImGuiKey_Space, whenRunnable, togglePlay},
    {ActionId::Step, "step", "Step forward", Icon::StepForward, kCommand | ImGuiKey_Period, ImGuiKey_RightArrow, canGoOn,
     [](Screen& s) { playerOf(s).stepBy(1); }},
    {ActionId::StepBack, "step-back", "Step back", Icon::StepBack, kCommand | ImGuiKey_Comma, ImGuiKey_LeftArrow, canGoBack,
     [](Screen& s) { playerOf(s).stepBy(-1); }},
    {ActionId::Restart, "restart", "Restart", Icon::ToStart, kCommand | kShift | ImGuiKey_Comma, ImGuiKey_Home, whenRunnable,
     [](Screen& s) { playerOf(s).seek(0); }},
    {ActionId::End, "end", "Run to the end", Icon::ToEnd, kCommand | kShift | ImGuiKey_Enter, ImGuiKey_End, whenRunnable,
     [](Screen& s) { playerOf(s).seek(kLastStep); }},
    {ActionId::Breakpoint, "breakpoint", "Toggle a breakpoint", Icon::Breakpoint, ImGuiKey_F9, kNoKey, whenEditorShown,
     [](Screen& s) { s.session.workspace.document().toggleBreakpoint(caretLine(s)); }},
    {ActionId::Continue, "continue", "Continue to a breakpoint or watch", Icon::Continue, ImGuiKey_F8, kNoKey, canGoOn,
     [](Screen& s) { playerOf(s).runToBreakpoint(Direction::Forwards); }},
    {ActionId::Reverse, "reverse", "Back to a breakpoint or watch", Icon::Reverse, kShift | ImGuiKey_F8, kNoKey, canGoBack,
     [](Screen& s) { playerOf(s).runToBreakpoint(Direction::Backwards); }},
    {ActionId::StepOver, "step-over", "Step over", Icon::StepOver, ImGuiKey_F10, kNoKey, canGoOn,
     [](Screen& s) { playerOf(s).stepOver(); }},
    {ActionId::StepOut, "step-out", "Step out", Icon::StepOut, kCommand | ImGuiKey_F8, kNoKey,
     [](const Screen& s) { return whenRunnable(s) && s.session.runner.player.machine().depth() > 0; },
     [](Screen& s) { playerOf(s).stepOut(); }},
    {ActionId::ToCursor, "to-cursor", "Run to the cursor", Icon::ToCursor, kCommand | ImGuiKey_F10, kNoKey, canGoOn,
     [](Screen& s) { playerOf(s).runTo(s.session.runner.lineRange(caretLine(s))); }},
    {ActionId::LineCounts, "line-counts", "Show how often each line ran", Icon::Stack, kNoKey, kNoKey, whenEditorShown,
     [](Screen& s) { s.session.settings.lineCounts = !s.session.settings.lineCounts; }},

    {ActionId::ZoomIn, "zoom-in", "Zoom in", Icon::ZoomIn, kNoKey, ImGuiKey_Equal, always, [](Screen& s) { s.picture.zoomBy(kZoomStep); }},
    {ActionId::ZoomOut, "zoom-out", "Zoom out", Icon::ZoomOut, kNoKey, ImGuiKey_Minus, always,
     [](Screen& s) { s.picture.zoomBy(1 / kZoomStep); }},
    {ActionId::Fit, "fit", "Fit the canvas", Icon::Fit, kNoKey, ImGuiKey_0, always, [](Screen& s) { s.picture.camera().fitCanvas(); }},
    {ActionId::Locate, "locate", "Find the turtle and all it drew", Icon::Locate, kNoKey, ImGuiKey_T, always,
     [](Screen& s) { s.picture.showEverything(s.session.runner.player); }},

    {ActionId::Examples, "examples", "Examples", Icon::Gallery, kCommand | kShift | ImGuiKey_Space, kNoKey, whenReplaceable,
     openOverlay<Overlay::Examples>},
    {ActionId::Options, "options", "Options", Icon::Options, kNoKey, kNoKey, whenReplaceable, openOverlay<Overlay::Options>},
    {ActionId::New, "new", "New program", Icon::ZoomIn, kNoKey, kNoKey, whenReplaceable,
     [](Screen& s) {
       openNewProgram(s.session);
       s.editor().setFocused(true);
     }},
    {ActionId::Open, "open", "Open", Icon::Open, kCommand | ImGuiKey_O, kNoKey, whenReplaceable,
     [](Screen& s) { s.session.host.pickFile(); }},
    {ActionId::Recent, "recent", "Recent files", Icon::History, kCommand | ImGuiKey_R, kNoKey, whenReplaceable,
     openOverlay<Overlay::Recent>, /*desktopOnly=*/true},
    {ActionId::Save, "save", "Save", Icon::Save, kCommand | ImGuiKey_S, kNoKey, whenEditorShown,
     [](Screen& s) { saveProgram(s.session); }},
    {ActionId::SaveAs, "save-as", "Save as…", Icon::Save, kCommand | kAlt | ImGuiKey_S, kNoKey, whenEditorShown,
     [](Screen& s) { s.session.host.desktop()->saveAs(); }, /*desktopOnly=*/true},
    {ActionId::Drafts, "drafts", "Drafts", Icon::History, kNoKey, kNoKey, whenReplaceable, openOverlay<Overlay::Drafts>},
    {ActionId::Share, "share", "Share", Icon::Share, kNoKey, kNoKey, whenFull, openOverlay<Overlay::Share>},
    {ActionId::Download, "download", "Download BMP", Icon::Download, kCommand | kShift | ImGuiKey_S, kNoKey, whenRunnable,
     [](Screen& s) { downloadPicture(s.session, *findPictureType("bmp"), pausedStep(s.session.runner)); }},
    {ActionId::DownloadFinished, "download-finished", "Download the finished picture", Icon::Download, kNoKey, kNoKey, whenRunnable,
     [](Screen& s) { downloadPicture(s.session, *findPictureType("bmp"), std::nullopt); }},
    {ActionId::DownloadMenu, "download-menu", "Other downloads", Icon::Down, kNoKey, kNoKey, always, openOverlay<Overlay::DownloadMenu>},
    {ActionId::Convert, "convert", "Show as…", Icon::Convert, kNoKey, kNoKey, [](const Screen& s) { return whenReplaceable(s) && whenRunnable(s); },
     openOverlay<Overlay::Convert>},
    {ActionId::Compare, "compare", "Compare with a picture or log…", Icon::Check, kNoKey, kNoKey, whenFull,
     [](Screen& s) { s.session.host.pickFile(); }},
    {ActionId::Reset, "reset", "Reset", Icon::Reset, kNoKey, kNoKey, always, [](Screen& s) { resetToOriginal(s.session); }},
    {ActionId::OpenFull, "open-full", "Open in the playground", Icon::External, kNoKey, kNoKey, always, openInPlayground},

    {ActionId::Undo, "undo", "Undo", Icon::Undo, kNoKey, kNoKey, [](const Screen& s) { return s.session.launch.editable() && s.session.workspace.document().canUndo(); },
     [](Screen& s) { s.session.workspace.document().undo(); }},
    {ActionId::Redo, "redo", "Redo", Icon::Redo, kNoKey, kNoKey, [](const Screen& s) { return s.session.launch.editable() && s.session.workspace.document().canRedo(); },
     [](Screen& s) { s.session.workspace.document().redo(); }},
    {ActionId::FindReplace, "find-replace", "Find and replace", Icon::Search, kNoKey, kNoKey, whenEditorShown,
     [](Screen& s) { s.editor().openFind(s.session.launch.editable()); }},
    {ActionId::TextLarger, "text-larger", "Larger text", Icon::ZoomIn, kAlt | ImGuiKey_Equal, kNoKey, whenEditorShown,
     [](Screen& s) { resizeCode(s, 1); }},
    {ActionId::TextSmaller, "text-smaller", "Smaller text", Icon::ZoomOut, kAlt | ImGuiKey_Minus, kNoKey, whenEditorShown,
     [](Screen& s) { resizeCode(s, -1); }},
    {ActionId::Theme, "theme", "Dark theme", Icon::Moon, kNoKey, kNoKey, always, switchTheme},
    {ActionId::Help, "help", "Help", Icon::Help, kNoKey, kNoKey, always, openOverlay<Overlay::HelpMenu>},
    {ActionId::Lesson, "lesson", "Start with the lesson", Icon::External, kNoKey, kNoKey, always,
     [](Screen& s) { openSitePage(s, "lesson/index.html"); }},
    {ActionId::Reference, "reference", "Language reference", Icon::Book, kNoKey, kNoKey, always, openOverlay<Overlay::Reference>},
    {ActionId::Shortcuts, "shortcuts", "Keyboard shortcuts", Icon::Keyboard, ImGuiKey_F2, kNoKey, whenFull, openOverlay<Overlay::Shortcuts>},
    {ActionId::Manual, "manual", "Manual", Icon::External, kNoKey, kNoKey, always, [](Screen& s) { openSitePage(s, "guide/index.html"); }},
    {ActionId::More, "more", "More", Icon::More, kNoKey, kNoKey, always, openOverlay<Overlay::MoreMenu>},
    {ActionId::DebugMenu, "debug-menu", "Debugger", Icon::More, kNoKey, kNoKey, always, openOverlay<Overlay::DebugMenu>},
});

constexpr bool isInIdOrder() {
  size_t index = 0;
  for (const Action& row : kActions) {
    if (static_cast<size_t>(row.id) != index++) return false;
  }
  return index == static_cast<size_t>(ActionId::Count);
}
static_assert(isInIdOrder(), "kActions needs one row for each ActionId, in the same order");

const Action& action(ActionId id) { return kActions[static_cast<size_t>(id)]; }

bool existsOn(const Screen& screen, const Action& row) {
  return !row.desktopOnly || screen.session.host.desktop() != nullptr;
}

// On a Mac, Option with a digit or a sign types a character.
ImGuiKeyChord shortcutOn(const Theme& theme, ImGuiKeyChord chord) {
  return theme.mac && (chord & (kAlt | kCommand)) == kAlt ? (chord & ~kAlt) | ImGuiMod_Ctrl : chord;
}

bool plainKeysWork(const Screen& screen) {
  const std::string& focused = screen.look.controls.focused;
  return !screen.editor().focused() && !ImGui::GetIO().WantTextInput && (focused.empty() || focused == "picture");
}

constexpr std::array<std::pair<ImGuiKey, ImVec2>, 4> kPanKeys{{{ImGuiKey_LeftArrow, {40, 0}},
                                                               {ImGuiKey_RightArrow, {-40, 0}},
                                                               {ImGuiKey_UpArrow, {0, 40}},
                                                               {ImGuiKey_DownArrow, {0, -40}}}};

// What the first shortcut that `matches` does; empty if there is none.
std::function<void(Screen&)> findShortcut(const Screen& screen, const std::function<bool(ImGuiKeyChord)>& matches) {
  if (screen.overlay != Overlay::None) return {};
  const Theme& theme = screen.look.theme;
  const bool plain = plainKeysWork(screen);
  for (const Action& row : kActions) {
    if (!existsOn(screen, row)) continue;
    if ((row.shortcut != kNoKey && matches(shortcutOn(theme, row.shortcut))) ||
        (plain && row.plainKey != kNoKey && matches(row.plainKey))) {
      return row.enabled(screen) ? row.run : [](Screen& /*screen*/) {};
    }
  }
  // The mirror image of Restart. It is not the listed shortcut, since AZERTY needs Shift for every full stop.
  if (whenRunnable(screen) && matches(kCommand | kShift | ImGuiKey_Period)) return action(ActionId::End).run;
  for (size_t index = 0; whenReplaceable(screen) && index < languages().size(); ++index) {
    if (matches(languageShortcut(theme, index))) return [index](Screen& s) { s.switchLanguage(*languages()[index]); };
  }
  for (const auto& pan : kPanKeys) {
    if (plain && matches(kShift | pan.first)) return [&pan](Screen& s) { s.picture.camera().pan(pan.second); };
  }
  return {};
}

}  // namespace

std::span<const Action> actionTable() { return kActions; }

ImGuiKeyChord languageShortcut(const Theme& theme, size_t index) {
  return shortcutOn(theme, kAlt | (ImGuiKey_1 + static_cast<int>(index)));
}

bool Actions::exists(ActionId id) const { return existsOn(screen_, action(id)); }

Button Actions::buttonFor(ActionId id) const {
  const Action& row = action(id);
  const Theme& theme = screen_.look.theme;
  Button spec{.id = row.controlId,
              .label = row.label,
              .icon = row.icon,
              .showLabel = false,
              .shortcut = row.shortcut != kNoKey ? shortcutOn(theme, row.shortcut) : row.plainKey,
              .enabled = row.enabled(screen_)};
  if (id == ActionId::Play && screen_.session.runner.player.playing()) {
    spec.label = "Pause";
    spec.icon = Icon::Pause;
  } else if (id == ActionId::Theme && theme.dark) {
    spec.label = "Light theme";
    spec.icon = Icon::Sun;
  } else if (id == ActionId::LineCounts && screen_.session.settings.lineCounts) {
    spec.label = "Hide how often each line ran";
  } else if (const auto step = id == ActionId::Download ? downloadStep() : std::nullopt) {
    spec.label = downloadLabel_ = "Download step " + formatCount(*step);
  }
  return spec;
}

std::optional<uint64_t> Actions::downloadStep() const { return pausedStep(screen_.session.runner); }

void Actions::drawButton(ActionId id, const Button& spec) {
  if (button(screen_.look, spec) && action(id).enabled(screen_)) action(id).run(screen_);
}

void Actions::drawMenuItems(std::initializer_list<ActionId> ids) {
  for (const ActionId id : ids) {
    if (!exists(id) || !menuItem(screen_.look, buttonFor(id))) continue;
    screen_.overlay = Overlay::None;
    action(id).run(screen_);
  }
}

void Actions::switchLanguage(const Language& language) { screen_.switchLanguage(language); }

void Actions::showInEditor(Span span) {
  screen_.moveCaretTo(span);
  screen_.editor().setFocused(true);
}

void Actions::handleShortcuts() {
  if (const auto run = findShortcut(screen_, pressed)) run(screen_);
}

bool Actions::isShortcut(ImGuiKeyChord chord) const {
  return findShortcut(screen_, [chord](ImGuiKeyChord key) { return resolveShortcut(key) == chord; }) != nullptr;
}

}  // namespace turtle::ui
