// A NumberChanger changes a number of the program by a drag or by keys. A drag, or a run of keys, is one step of undo.
#pragma once

#include <optional>

#include "core/languages/editable.hpp"
#include "shell/ui/editor/input/input_frame.hpp"
#include "shell/ui/editor/view/painter.hpp"

namespace turtle::ui::editing {

// The offset of a changeable number's character under the point, or for a finger near it.
std::optional<uint32_t> numberUnder(const InputFrame& frame, ImVec2 point, bool finger);

class NumberChanger {
 public:
  // Changes the number at the caret by some of its steps.
  void nudge(const InputFrame& frame, int steps);

  // `x` is the pointer's. False if there is no number at `offset`.
  bool startDrag(const InputFrame& frame, uint32_t offset, float x);
  void dragTo(Document& document, float x);
  void endDrag() { dragging_ = false; }
  void cancelDrag(Document& document);
  bool dragging() const { return dragging_; }

  // Marks the number that is being changed. Its value is shown above it if its digits do not tell it, or are hidden.
  void draw(const PaintFrame& frame, bool underFinger) const;

 private:
  bool start(const InputFrame& frame, uint32_t offset);
  // False once something else has changed the text or moved the caret.
  bool isCurrent(const Document& document) const;
  void changeBy(Document& document, double amount);

  std::optional<EditableNumber> number_;  // as it was at the start
  double value_ = 0;                      // not rounded, so that slow movements add up
  uint64_t revision_ = 0;
  float x_ = 0;
  bool dragging_ = false;
  bool nudging_ = false;
};

}  // namespace turtle::ui::editing
