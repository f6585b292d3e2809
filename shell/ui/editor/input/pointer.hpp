// Pointer handles the mouse and the finger in the editor: selecting, scrolling and setting breakpoints.
#pragma once

#include "shell/ui/editor/input/input_frame.hpp"
#include "shell/ui/editor/view/painter.hpp"

namespace turtle::ui::editing {

// A finger that rests this long selects a word.
constexpr double kLongPressSeconds = 0.45;

class Pointer {
 public:
  // `hovered` and `held` are those of the editor's ImGui item. True when the text was clicked or tapped.
  bool read(const InputFrame& frame, bool hovered, bool held);
  double secondsUntilNextFrame() const;

  PointerState state() const { return state_; }

 private:
  // Thumb drags the scrollbar. A finger is Undecided until it moves (Pan), waits (Select) or is lifted (a tap).
  enum class Drag : uint8_t { None, Select, Thumb, Undecided, Pan };
  enum class Unit : uint8_t { Character, Word, Line };

  bool press(const InputFrame& frame, ImVec2 point);
  bool drag(const InputFrame& frame, ImVec2 point);
  bool release(const InputFrame& frame, ImVec2 point);
  bool grabHandle(const InputFrame& frame, ImVec2 point);
  void startSelecting(const InputFrame& frame, ImVec2 point, Unit unit);
  void selectTo(const InputFrame& frame, ImVec2 point);
  Span unitAt(const InputFrame& frame, ImVec2 point) const;
  void scrollWithMomentum(const InputFrame& frame);

  Drag drag_ = Drag::None;
  Unit unit_ = Unit::Character;
  Span anchorSpan_;    // what the press selected
  ImVec2 grabOffset_;  // from the pointer to what it holds
  ImVec2 pressedAt_;
  ImVec2 last_;
  double pressTime_ = 0;
  double moveTime_ = 0;
  double tapTime_ = -1;
  ImVec2 tappedAt_;
  float velocity_ = 0;  // points per second
  bool stoppedMomentum_ = false;
  bool autoScrolling_ = false;
  PointerState state_;
};

}  // namespace turtle::ui::editing
