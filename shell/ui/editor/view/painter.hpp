// Draws the visible rows: bands, selection, text, meanings, squiggles, the gutter, the caret and the scrollbar.
#pragma once

#include <string_view>
#include <vector>

#include "shell/ui/editor/view/viewport.hpp"
#include "shell/ui/text/search.hpp"

namespace turtle::ui::editing {

// Text in the editor's font, a character to a cell. `corner` is the top left of a row's first cell.
void paintCells(const Scene& scene, ImDrawList& list, ImVec2 corner, std::string_view text, ImU32 color);

struct PointerState {
  bool usedFinger = false;
  bool onScrollbar = false;
  uint32_t gutterLine = 0;  // the line whose gutter the mouse is over; 0 for none
};

struct PaintState {
  const std::vector<Token>& tokens;  // of the visible text
  PointerState pointer;
  const Search* search = nullptr;
  std::string_view composition;
  bool focused = false;
};

void paint(const Scene& scene, const PaintState& state);

}  // namespace turtle::ui::editing
