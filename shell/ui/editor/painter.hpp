// Draws the visible rows: bands, selection, text, meanings, squiggles, the gutter, the caret and the scrollbar.
#pragma once

#include <string_view>
#include <vector>

#include "shell/ui/editor/pointer.hpp"
#include "shell/ui/editor/search.hpp"
#include "shell/ui/editor/viewport.hpp"

namespace turtle::ui::editing {

// Text in the editor's font, a character to a cell. `corner` is the top left of a row's first cell.
void paintCells(const Scene& scene, ImDrawList& list, ImVec2 corner, std::string_view text, ImU32 color);

struct PaintState {
  const std::vector<Token>& tokens;  // of the visible text
  const Pointer& pointer;
  const Search* search = nullptr;
  std::string_view composition;
  bool focused = false;
};

void paint(const Scene& scene, const PaintState& state);

}  // namespace turtle::ui::editing
