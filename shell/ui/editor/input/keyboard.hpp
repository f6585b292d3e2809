// The editor's keyboard: who has the focus, and what each key and character does.
#pragma once

#include <optional>

#include "shell/ui/editor/input/key_map.hpp"
#include "shell/ui/editor/view/find_bar.hpp"
#include "shell/ui/editor/view/viewport.hpp"
#include "shell/ui/text/commands.hpp"
#include "shell/ui/text/completion.hpp"

namespace turtle::ui::editing {

class Keyboard {
 public:
  // Acts on this frame's keys and characters, in the order they came.
  void read(const Scene& scene);
  // What the chord does just now.
  Action actionOf(ImGuiKeyChord chord) const;
  // Call when something else has changed the text or the selection.
  void caretMoved(const Document& document);

  bool focused = false;
  bool composing = false;
  Completion completion;
  FindBar find;

  // About the last read().
  bool acted = false;
  bool sawShortcut = false;  // a key that is somebody else's
  bool keyHeld = false;      // it will repeat

 private:
  void press(const Scene& scene, ImGuiKeyChord chord);
  void type(const Scene& scene, char32_t character);
  bool steerCompletion(const Scene& scene, Action action, bool shift);
  void moveCaret(const Scene& scene, Action action, bool extend);
  Position rowsAway(const Scene& scene, Position from, int rows);
  void perform(const Scene& scene, Action action, bool shift);
  void edit(const Scene& scene, Action action);
  void suggest(const Scene& scene, bool asked);

  Typist typist_;
  std::optional<uint32_t> goalColumn_;
  ImGuiKey repeating_ = ImGuiKey_None;
  bool mac_ = false;
  bool readonly_ = false;
  bool takesKeys_ = true;
};

}  // namespace turtle::ui::editing
