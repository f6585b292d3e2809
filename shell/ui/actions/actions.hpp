// An action is something that the user can do with a button, a menu item or a key. One table describes them all.
// Panels get Actions to draw and run them, and so need no access to what the actions change.
#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/languages/common/language.hpp"
#include "shell/ui/look/widgets.hpp"

namespace turtle::ui {

struct Screen;

// clang-format off
enum class ActionId : uint8_t {
  Play, Step, StepBack, Restart, End, Breakpoint, Continue, Reverse, StepOver, StepOut, ToCursor, LineCounts,
  ZoomIn, ZoomOut, Fit, Locate,
  Examples, Options, New, Open, Recent, Save, SaveAs, Drafts,
  Share, Download, DownloadFinished, DownloadMenu, Convert, Compare, Reset, OpenFull,
  Undo, Redo, FindReplace, TextLarger, TextSmaller, Theme, Help, Lesson, Reference, Shortcuts, Manual, More, DebugMenu,
  Count
};
// clang-format on

constexpr ImGuiKeyChord kNoKey = 0;

struct Action {
  ActionId id;
  std::string_view controlId;
  std::string_view label;
  Icon icon;
  ImGuiKeyChord shortcut;
  ImGuiKeyChord plainKey;  // works too, outside the editor
  bool (*enabled)(const Screen&);
  void (*run)(Screen&);
  bool desktopOnly = false;  // a browser neither lists it nor takes its shortcut
};

std::span<const Action> actionTable();
ImGuiKeyChord languageShortcut(const Theme& theme, size_t index);

class Actions {
 public:
  explicit Actions(Screen& screen) : screen_(screen) {}

  // The actions that the bars had no room for in this frame.
  std::vector<ActionId> inMoreMenu;

  bool exists(ActionId id) const;
  // The action as a button, with an icon alone.
  Button buttonFor(ActionId id) const;
  // The step that Download would save, if that is not the finished picture.
  std::optional<uint64_t> downloadStep() const;
  // These draw an action, and run it when it is pressed.
  void drawButton(ActionId id, const Button& spec);
  void drawButton(ActionId id) { drawButton(id, buttonFor(id)); }
  void drawMenuItems(std::initializer_list<ActionId> ids);

  void switchLanguage(const Language& language);
  // Puts the caret at a span of the compiled text, and the focus in the editor.
  void showInEditor(Span span);

  // What can be done about a problem here, which may be less than its own remedy.
  std::optional<Remedy> offered(const std::optional<Remedy>& remedy) const;
  // Applies what offered() gave. It may replace the compilation, with its diagnostics.
  void apply(const Remedy& remedy);

  void handleShortcuts();
  bool isShortcut(ImGuiKeyChord chord) const;

 private:
  Screen& screen_;
  mutable std::string downloadLabel_;  // a Button only views its label
};

}  // namespace turtle::ui
