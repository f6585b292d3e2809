// Pointer handles the mouse and the finger in the editor: selecting, scrolling, setting breakpoints and dragging
// numbers.
#pragma once

#include "shell/ui/editor/input/input_frame.hpp"
#include "shell/ui/editor/input/number_changer.hpp"
#include "shell/ui/editor/view/painter.hpp"

namespace turtle::ui::editing {

// A finger that rests this long selects a word.
constexpr double kLongPressSeconds = 0.45;

class Pointer {
 public:
  // `hovered` and `held` are those of the editor's ImGui item. True when the text was clicked or tapped.
  bool read(const InputFrame& frame, NumberChanger& numbers, bool hovered, bool held);
  // For a right click, or a long press that the host has timed. Inside the selection it changes nothing.
  void pointAt(const InputFrame& frame, ImVec2 point);
  double secondsUntilNextFrame() const;

  PointerState state() const { return state_; }
  // Whether the text or the selection is being moved.
  bool moves() const { return drag_ != Drag::None || velocity_ != 0; }

  // About the last read().
  bool askedForBar = false;               // a finger has selected, or tapped the caret
  std::optional<uint32_t> pressedSwatch;  // where its colour begins

 private:
  // Thumb drags the scrollbar. A finger is Undecided until it moves (Pan), waits (Select) or is lifted (a tap). The
  // mouse is OnNumber until it moves up or down (Select). Either drags a Number by moving sideways from one.
  enum class Drag : uint8_t { None, Select, Thumb, Undecided, Pan, OnNumber, Number };
  enum class Unit : uint8_t { Character, Word, Line };

  bool press(const InputFrame& frame, ImVec2 point);
  void decide(const InputFrame& frame, NumberChanger& numbers, ImVec2 point);
  bool drag(const InputFrame& frame, ImVec2 point);
  bool release(const InputFrame& frame, ImVec2 point);
  void hold(const InputFrame& frame, ImVec2 point);
  void setCursor(const InputFrame& frame, ImVec2 point, bool hovered) const;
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
