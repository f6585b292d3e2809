#include "shell/ui/panels/actions.hpp"

#include <algorithm>
#include <array>

#include "core/languages/registry.hpp"
#include "shell/ui/look/sheet.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

constexpr ImGuiKeyChord kCommand = ImGuiMod_Shortcut;
constexpr ImGuiKeyChord kShift = ImGuiMod_Shift;
constexpr ImGuiKeyChord kAlt = ImGuiMod_Alt;
constexpr double kZoomStep = 1.5;

bool always(const Screen& /*screen*/) { return true; }
bool whenItRuns(const Screen& screen) { return screen.session.runs(); }
bool whenFull(const Screen& screen) { return screen.mode() == UiMode::Full; }
bool whenReplaceable(const Screen& screen) { return whenFull(screen) && screen.editable(); }
bool whenEditorShown(const Screen& screen) { return screen.mode() != UiMode::Canvas; }

bool canGoBack(const Screen& screen) { return whenItRuns(screen) && screen.session.player.step() > 0; }
bool canGoOn(const Screen& screen) {
  return whenItRuns(screen) && (screen.session.player.previewing() || !screen.session.player.finished());
}

void togglePlay(Screen& screen) {
  Player& player = screen.session.player;
  player.playing() ? player.pause() : player.play();
}

uint32_t caretLine(const Screen& screen) {
  const Document& document = screen.session.document();
  return document.lineOf(document.selection().caret);
}

void resizeCode(Screen& screen, float by) {
  screen.session.settings.codeSize = std::clamp<float>(screen.codeSize() + by, kSmallestCode, kLargestCode);
  screen.session.link.fontSize.reset();
}

void switchTheme(Screen& screen) {
  screen.session.link.theme = ThemeChoice::Auto;
  screen.session.settings.theme = screen.look.theme.dark ? ThemeChoice::Light : ThemeChoice::Dark;
}

void openInPlayground(Screen& screen) {
  Host& host = screen.session.host;
  host.openAddress(formatLink(host.pageAddress(), linkToProgram(screen.session, true)));
}

void openManual(Screen& screen) {
  const std::string page = screen.session.host.pageAddress();
  screen.session.host.openAddress(page.substr(0, page.rfind('/') + 1) + "guide/index.html");
}

template <Overlay kWanted>
void openOverlay(Screen& screen) {
  screen.open(kWanted);
}

// Shortcuts stay clear of the browsers' own, but for open and save.
constexpr std::array kActions = std::to_array<Action>({
    {"play", "Play", Icon::Play, kCommand | ImGuiKey_Enter, ImGuiKey_Space, whenItRuns, togglePlay},
    {"step", "Step forward", Icon::StepForward, kCommand | ImGuiKey_Period, ImGuiKey_RightArrow, canGoOn,
     [](Screen& s) { s.session.player.stepBy(1); }},
    {"step-back", "Step back", Icon::StepBack, kCommand | ImGuiKey_Comma, ImGuiKey_LeftArrow, canGoBack,
     [](Screen& s) { s.session.player.stepBy(-1); }},
    {"restart", "Restart", Icon::ToStart, kCommand | kShift | ImGuiKey_Comma, ImGuiKey_Home, whenItRuns,
     [](Screen& s) { s.session.player.seek(0); }},
    {"end", "Run to the end", Icon::ToEnd, kCommand | kShift | ImGuiKey_Period, ImGuiKey_End, whenItRuns,
     [](Screen& s) { s.session.player.seek(kLastStep); }},
    {"breakpoint", "Toggle a breakpoint", Icon::Breakpoint, ImGuiKey_F9, 0, whenEditorShown,
     [](Screen& s) { s.session.document().toggleBreakpoint(caretLine(s)); }},
    {"continue", "Continue to a breakpoint", Icon::Continue, ImGuiKey_F8, 0, canGoOn,
     [](Screen& s) { s.session.player.runToBreakpoint(Direction::Forwards); }},
    {"reverse", "Back to a breakpoint", Icon::Reverse, kShift | ImGuiKey_F8, 0, canGoBack,
     [](Screen& s) { s.session.player.runToBreakpoint(Direction::Backwards); }},
    {"step-over", "Step over", Icon::StepOver, ImGuiKey_F10, 0, canGoOn,
     [](Screen& s) { s.session.player.stepOver(); }},
    {"step-out", "Step out", Icon::StepOut, kCommand | ImGuiKey_F8, 0,
     [](const Screen& s) { return whenItRuns(s) && s.session.player.machine().depth() > 0; },
     [](Screen& s) { s.session.player.stepOut(); }},
    {"to-cursor", "Run to the cursor", Icon::ToCursor, kCommand | ImGuiKey_F10, 0, canGoOn,
     [](Screen& s) { s.session.player.runTo(s.session.lineRange(caretLine(s))); }},

    {"zoom-in", "Zoom in", Icon::ZoomIn, 0, ImGuiKey_Equal, always, [](Screen& s) { s.picture.zoomBy(kZoomStep); }},
    {"zoom-out", "Zoom out", Icon::ZoomOut, 0, ImGuiKey_Minus, always,
     [](Screen& s) { s.picture.zoomBy(1 / kZoomStep); }},
    {"fit", "Fit the canvas", Icon::Fit, 0, ImGuiKey_0, always, [](Screen& s) { s.picture.camera().fitCanvas(); }},
    {"locate", "Find the turtle and all it drew", Icon::Locate, 0, ImGuiKey_T, always,
     [](Screen& s) { s.picture.showEverything(s.session); }},

    {"examples", "Examples", Icon::Gallery, kCommand | kShift | ImGuiKey_Space, 0, whenReplaceable,
     openOverlay<Overlay::Examples>},
    {"options", "Options", Icon::Options, 0, 0, whenReplaceable, openOverlay<Overlay::Options>},
    {"new", "New program", Icon::ZoomIn, 0, 0, whenReplaceable,
     [](Screen& s) {
       openDraft(s.session, {&s.session.language(), {}, {}, s.session.options()});
       s.editor().setFocused(true);
     }},
    {"open", "Open", Icon::Open, kCommand | ImGuiKey_O, 0, whenReplaceable,
     [](Screen& s) { s.session.host.pickFile(); }},
    {"save", "Save", Icon::Save, kCommand | ImGuiKey_S, 0, whenEditorShown,
     [](Screen& s) { saveSource(s.session, s.session.workspace.page().draft.raw); }},
    {"drafts", "Drafts", Icon::History, 0, 0, whenReplaceable, openOverlay<Overlay::Drafts>},
    {"share", "Share", Icon::Share, 0, 0, whenFull, openOverlay<Overlay::Share>},
    {"download", "Download BMP", Icon::Download, kCommand | kShift | ImGuiKey_S, 0, whenItRuns,
     [](Screen& s) { downloadPicture(s.session, *findPictureType("bmp")); }},
    {"download-menu", "Other downloads", Icon::Down, 0, 0, always, openOverlay<Overlay::DownloadMenu>},
    {"convert", "Show as…", Icon::Convert, 0, 0, [](const Screen& s) { return whenReplaceable(s) && whenItRuns(s); },
     openOverlay<Overlay::Convert>},
    {"compare", "Compare with a picture or log…", Icon::Check, 0, 0, whenFull,
     [](Screen& s) { s.session.host.pickFile(); }},
    {"reset", "Reset", Icon::Reset, 0, 0, always, [](Screen& s) { resetToOriginal(s.session); }},
    {"open-full", "Open in the playground", Icon::External, 0, 0, always, openInPlayground},

    {"undo", "Undo", Icon::Undo, 0, 0, [](const Screen& s) { return s.editable() && s.session.document().canUndo(); },
     [](Screen& s) { s.session.document().undo(); }},
    {"redo", "Redo", Icon::Redo, 0, 0, [](const Screen& s) { return s.editable() && s.session.document().canRedo(); },
     [](Screen& s) { s.session.document().redo(); }},
    {"find-replace", "Find and replace", Icon::Search, 0, 0, whenEditorShown,
     [](Screen& s) { s.editor().openFind(s.editable()); }},
    {"text-larger", "Larger text", Icon::ZoomIn, kAlt | ImGuiKey_Equal, 0, whenEditorShown,
     [](Screen& s) { resizeCode(s, 1); }},
    {"text-smaller", "Smaller text", Icon::ZoomOut, kAlt | ImGuiKey_Minus, 0, whenEditorShown,
     [](Screen& s) { resizeCode(s, -1); }},
    {"theme", "Dark theme", Icon::Moon, 0, 0, always, switchTheme},
    {"shortcuts", "Keyboard shortcuts", Icon::Help, ImGuiKey_F2, 0, whenFull, openOverlay<Overlay::Shortcuts>},
    {"manual", "Manual", Icon::External, 0, 0, always, openManual},
    {"more", "More", Icon::More, 0, 0, always, openOverlay<Overlay::MoreMenu>},
    {"debug-menu", "Debugger", Icon::More, 0, 0, always, openOverlay<Overlay::DebugMenu>},
});

// On a Mac, Option with a digit or a sign types a character.
ImGuiKeyChord shortcutOn(const Theme& theme, ImGuiKeyChord chord) {
  return theme.mac && (chord & kAlt) != 0 ? (chord & ~kAlt) | ImGuiMod_Ctrl : chord;
}

bool plainKeysWork(const Screen& screen) {
  const std::string& focused = screen.look.controls.focused;
  return !screen.editor().focused() && !ImGui::GetIO().WantTextInput && (focused.empty() || focused == "picture");
}

constexpr std::array<std::pair<ImGuiKey, ImVec2>, 4> kPanKeys{{{ImGuiKey_LeftArrow, {40, 0}},
                                                               {ImGuiKey_RightArrow, {-40, 0}},
                                                               {ImGuiKey_UpArrow, {0, 40}},
                                                               {ImGuiKey_DownArrow, {0, -40}}}};

// Runs what the first key for which `matches` holds would do, unless `screenToChange` is null.
bool matchShortcut(const Screen& screen, Screen* screenToChange, const std::function<bool(ImGuiKeyChord)>& matches) {
  if (screen.overlay != Overlay::None) return false;
  const Theme& theme = screen.look.theme;
  const bool plain = plainKeysWork(screen);
  for (const Action& candidate : kActions) {
    if (!(candidate.shortcut != 0 && matches(shortcutOn(theme, candidate.shortcut))) &&
        !(plain && candidate.plainKey != 0 && matches(candidate.plainKey))) {
      continue;
    }
    if (screenToChange != nullptr && candidate.enabled(screen)) candidate.run(*screenToChange);
    return true;
  }
  for (size_t index = 0; whenReplaceable(screen) && index < languages().size(); ++index) {
    if (!matches(languageShortcut(theme, index))) continue;
    if (screenToChange != nullptr) switchLanguage(*screenToChange, *languages()[index]);
    return true;
  }
  for (const auto& [key, shift] : kPanKeys) {
    if (!plain || !matches(kShift | key)) continue;
    if (screenToChange != nullptr) screenToChange->picture.camera().pan(shift);
    return true;
  }
  return false;
}

}  // namespace

std::span<const Action> actions() { return kActions; }

const Action& action(std::string_view id) {
  return *std::find_if(kActions.begin(), kActions.end() - 1, [&](const Action& row) { return row.id == id; });
}

Button buttonFor(const Screen& screen, std::string_view id) {
  const Action& row = action(id);
  const Theme& theme = screen.look.theme;
  Button spec{row.id, row.label, row.icon, false, row.shortcut != 0 ? shortcutOn(theme, row.shortcut) : row.plainKey};
  spec.enabled = row.enabled(screen);
  if (id == "play" && screen.session.player.playing()) {
    spec.label = "Pause";
    spec.icon = Icon::Pause;
  } else if (id == "theme" && theme.dark) {
    spec.label = "Light theme";
    spec.icon = Icon::Sun;
  }
  return spec;
}

void actionButton(Screen& screen, const Button& spec) {
  if (button(screen.look, spec) && action(spec.id).enabled(screen)) action(spec.id).run(screen);
}

void actionMenuItem(Screen& screen, std::string_view id) {
  if (!menuItem(screen.look, buttonFor(screen, id))) return;
  screen.overlay = Overlay::None;
  action(id).run(screen);
}

ImGuiKeyChord languageShortcut(const Theme& theme, size_t index) {
  return shortcutOn(theme, kAlt | (ImGuiKey_1 + static_cast<int>(index)));
}

void switchLanguage(Screen& screen, const Language& language) {
  if (&language == &screen.session.language()) return;
  const bool typing = screen.editor().focused();
  screen.editor().setFocused(false);
  screen.session.switchTo(language);
  screen.session.noteEdit();
  screen.editor().setFocused(typing);
}

void handleShortcuts(Screen& screen) { matchShortcut(screen, &screen, pressed); }

bool isShortcut(const Screen& screen, ImGuiKeyChord chord) {
  return matchShortcut(screen, nullptr, [&](ImGuiKeyChord key) { return resolveShortcut(key) == chord; });
}

}  // namespace turtle::ui
