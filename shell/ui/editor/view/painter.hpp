// Paints the editor's visible rows: bands (full-width backgrounds), the selection, the text, swatches, notes,
// problems, the gutter, the caret and the scrollbar.
#pragma once

#include <string_view>
#include <vector>

#include "shell/ui/editor/view/viewport.hpp"
#include "shell/ui/text/search.hpp"

namespace turtle::ui::editing {

// What painting works with during one frame. It can change neither the document nor the scroll position.
struct PaintFrame {
  const Theme& theme;
  const Document& document;
  const EditorContext& context;
  const Viewport& viewport;
};

// The background, border and shadow of a popup.
void paintCard(ImDrawList& list, const Palette& colors, const ImRect& box);
// Text in the editor's font, on the grid of cells. `corner` is the top left of a row's first cell.
void paintCells(const PaintFrame& frame, ImDrawList& list, ImVec2 corner, std::string_view text, ImU32 color);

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

// What the painters of the text and of the gutter both work with.
class PaintPass {
 public:
  PaintPass(const PaintFrame& frame, const PaintState& state) : frame_(frame), state_(state) {}

 protected:
  const PaintFrame& frame_;
  const PaintState& state_;
  const Document& document_ = frame_.document;
  const Viewport& viewport_ = frame_.viewport;
  const Grid& grid_ = viewport_.grid;
  const Layout& layout_ = viewport_.layout;
  const Palette& colors_ = frame_.theme.colors;
  ImDrawList& list_ = *ImGui::GetWindowDrawList();
  uint32_t firstRow_ = viewport_.firstRow();
  uint32_t endRow_ = viewport_.endRow();
  Span visible_ = viewport_.visibleSpan();
};

void paint(const PaintFrame& frame, const PaintState& state);

}  // namespace turtle::ui::editing
