// The key map says which key does what in the editor, on a Mac and elsewhere. docs/editor.md has the same table.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace turtle::ui::editing {

// The functions below depend on this order.
enum class Action : uint8_t {
  None,
  // These move the caret, and with Shift select.
  Left,
  Right,
  WordLeft,
  WordRight,
  Up,
  Down,
  PageUp,
  PageDown,
  Home,
  End,
  TextStart,
  TextEnd,
  // These do not change the text.
  SelectAll,
  Menu,
  Escape,
  Find,
  FindNext,
  FindPrevious,
  // These are off in a read-only editor.
  Replace,
  Complete,
  Enter,
  Tab,
  Outdent,
  EraseLeft,
  EraseRight,
  EraseWordLeft,
  EraseWordRight,
  EraseToLineStart,
  Undo,
  Redo,
  Comment,
  MoveLinesUp,
  MoveLinesDown,
  CopyLinesUp,
  CopyLinesDown,
  Increase,
  Decrease,
  PickColor,
};

inline bool movesCaret(Action action) { return action >= Action::Left && action <= Action::TextEnd; }
inline bool movesVertically(Action action) { return action >= Action::Up && action <= Action::PageDown; }
inline bool worksInFindBar(Action action) { return action >= Action::Escape && action <= Action::Replace; }
inline bool nudges(Action action) { return action == Action::Increase || action == Action::Decrease; }
inline bool changesText(Action action) { return action >= Action::Replace; }

// The chord may name Ctrl and Cmd themselves, or ImGuiMod_Shortcut.
Action actionFor(ImGuiKeyChord chord, bool mac);

}  // namespace turtle::ui::editing
