// Which key does what in the editor, on a Mac and elsewhere. docs/editor.md has the same table.
#pragma once

#include <imgui.h>

#include <cstdint>

namespace turtle::ui::editing {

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
  // These leave the text alone.
  SelectAll,
  Escape,
  Find,
  FindNext,
  FindPrevious,
  // These need a text that may be changed.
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
};

inline bool movesCaret(Action action) { return action >= Action::Left && action <= Action::TextEnd; }
inline bool changesText(Action action) { return action >= Action::Replace; }

// The chord may name Ctrl and Cmd themselves, or ImGuiMod_Shortcut.
Action actionFor(ImGuiKeyChord chord, bool mac);

}  // namespace turtle::ui::editing
