// A SuggestionList shows a Completion inside the editor, under or over the word being typed.
#pragma once

#include <optional>

#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/text/completion.hpp"

namespace turtle::ui::editing {

class SuggestionList {
 public:
  // These two are about the list as it was last drawn.
  bool contains(ImVec2 point) const { return box_.Contains(point); }
  std::optional<size_t> itemAt(ImVec2 point) const;
  void draw(const PaintFrame& frame, const Completion& completion);

 private:
  void drawRow(const PaintFrame& frame, const Completion& completion, size_t index) const;
  ImRect rowBox(size_t index) const;

  ImRect box_;
  float rowHeight_ = 0;
  size_t first_ = 0;
  size_t shown_ = 0;
};

}  // namespace turtle::ui::editing
