// HoverHelp is the popup that explains what the pointer rests on: a problem, an instruction, a character or a value.
#pragma once

#include <string>
#include <vector>

#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/look/widgets.hpp"

namespace turtle::ui::editing {

// The swatch under the point, or for a finger the nearest one in reach. Null for none.
const Swatch* swatchAt(const Viewport& viewport, ImVec2 point, bool finger);

class HoverHelp {
 public:
  // `pointing`: the mouse is over the text, with no button down. Help comes when it has moved and then rests.
  void update(const PaintFrame& frame, const std::vector<Token>& tokens, bool pointing);
  // Without the delay, for a finger, which cannot hover.
  void showAt(const PaintFrame& frame, const std::vector<Token>& tokens, uint32_t offset);
  void dismiss();
  // It keeps clear of `bar`, unless that is empty.
  void draw(const PaintFrame& frame, Look& look, const ImRect& bar) const;
  double secondsUntilNextFrame() const;
  std::string text() const;

 private:
  struct Paragraph {
    std::string words;
    ImU32 color = 0;
    bool code = false;
  };
  void describe(const PaintFrame& frame, const std::vector<Token>& tokens, ImVec2 point);
  void describeText(const PaintFrame& frame, const std::vector<Token>& tokens, uint32_t offset);
  void describeNumber(const PaintFrame& frame, uint32_t offset);
  void add(const PaintFrame& frame, Span span, uint32_t offset, Paragraph paragraph);

  std::vector<Paragraph> paragraphs_;
  ImRect target_;  // the help stays while the mouse is in it
  ImVec2 lastMouse_;
  double dueTime_ = 0;  // when the help appears; 0 if none is due
  double top_ = 0;
  bool pinned_ = false;  // shown by showAt(), so the mouse does not dismiss it
};

}  // namespace turtle::ui::editing
