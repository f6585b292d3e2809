// The mouse and the finger in the editor: selecting, scrolling and breakpoints.
#pragma once

#include <optional>

#include "shell/ui/editor/view/painter.hpp"

namespace turtle::ui::editing {

// A finger that rests this long selects a word.
constexpr double kLongPressSeconds = 0.45;

class Pointer {
 public:
  // `hovered` and `held` are those of the editor's ImGui item. True when the text was clicked or tapped.
  bool read(const Scene& scene, bool hovered, bool held);
  double secondsUntilNextFrame() const;

  PointerState state() const { return {.usedFinger = finger_, .onScrollbar = onScrollbar_, .gutterLine = gutterLine_}; }

 private:
  enum class Drag : uint8_t { None, Select, Thumb, Undecided, Pan };
  enum class Unit : uint8_t { Character, Word, Line };

  bool press(const Scene& scene, ImVec2 point);
  bool drag(const Scene& scene, ImVec2 point);
  bool release(const Scene& scene, ImVec2 point);
  bool grabHandle(const Scene& scene, ImVec2 point);
  void startSelecting(const Scene& scene, ImVec2 point, Unit unit);
  void selectTo(const Scene& scene, ImVec2 point);
  Span unitAt(const Scene& scene, ImVec2 point) const;
  void glide(const Scene& scene);

  Drag drag_ = Drag::None;
  Unit unit_ = Unit::Character;
  Span origin_;  // what the press selected
  ImVec2 grip_;  // from the pointer to what it holds
  ImVec2 pressedAt_;
  ImVec2 last_;
  double pressTime_ = 0;
  double moveTime_ = 0;
  double tapTime_ = -1;
  ImVec2 tappedAt_;
  float velocity_ = 0;  // points a second
  bool stoppedGlide_ = false;
  bool autoScrolling_ = false;
  bool finger_ = false;
  bool onScrollbar_ = false;
  uint32_t gutterLine_ = 0;
};

}  // namespace turtle::ui::editing
