// Keyboard handles the editor's keys and characters, and knows whether the text or the find bar has the focus.
#pragma once

#include <optional>

#include "shell/ui/editor/input/find_bar.hpp"
#include "shell/ui/editor/input/input_frame.hpp"
#include "shell/ui/editor/input/key_map.hpp"
#include "shell/ui/editor/input/number_changer.hpp"
#include "shell/ui/text/commands.hpp"
#include "shell/ui/text/completion.hpp"

namespace turtle::ui::editing {

class Keyboard {
 public:
  // Acts on this frame's keys and characters, in the order they came.
  void read(const InputFrame& frame);
  // What the chord does just now.
  Action actionOf(ImGuiKeyChord chord) const;
  // Call when something else has changed the text or the selection.
  void caretMoved(const Document& document);

  bool focused = false;
  bool composing = false;  // an input method is composing text
  Completion completion;
  FindBar find;
  NumberChanger numbers;

  // About the last read().
  bool acted = false;
  bool sawShortcut = false;     // a shortcut that is not the editor's
  bool keyHeld = false;         // it will repeat
  Action popup = Action::None;  // Menu or PickColor, which are for the view to open

 private:
  void press(const InputFrame& frame, ImGuiKeyChord chord);
  void type(const InputFrame& frame, char32_t character);
  bool handleCompletionKey(const InputFrame& frame, Action action, bool shift);
  // Where the caret goes. The page keys scroll too.
  Position destinationOf(const InputFrame& frame, Action action, bool extend);
  Position moveByRows(const InputFrame& frame, Position from, int rows);
  void perform(const InputFrame& frame, Action action, bool shift);
  void edit(const InputFrame& frame, Action action);
  void suggest(const InputFrame& frame, bool asked);

  AutoIndenter indenter_;
  std::optional<uint32_t> goalColumn_;  // kept while the caret moves up and down
  ImGuiKey repeating_ = ImGuiKey_None;
  bool mac_ = false;
  bool readonly_ = false;
  bool keyboardEnabled_ = true;
};

}  // namespace turtle::ui::editing
