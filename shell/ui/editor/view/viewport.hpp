// Where the text is on the screen: the grid of cells, the gutter and the scroll position. It keeps the layout, the
// tokens and the marks in step with the document, whoever changes that.
#pragma once

#include <imgui_internal.h>

#include <optional>
#include <vector>

#include "shell/ui/editor/view/context.hpp"
#include "shell/ui/look/widgets.hpp"
#include "shell/ui/text/highlighter.hpp"
#include "shell/ui/text/layout.hpp"

namespace turtle::ui::editing {

// A place in the text. Where a line wraps, `upstream` means the end of the upper row.
struct Position {
  uint32_t offset = 0;
  bool upstream = false;
};

// In points; the x's are those of the screen.
struct Grid {
  ImRect bounds;
  float fontSize = 0;
  float cell = 1;
  float rowHeight = 1;
  float breakpointX = 0;
  float numbersRight = 0;
  float indicesRight = 0;
  float gutterRight = 0;
  float textLeft = 0;
  float scrollbarLeft = 0;
};

// What the context says about the text, in the document's offsets.
struct Marks {
  struct Problem {
    Span span;
    const Diagnostic* diagnostic = nullptr;  // good for this frame only
  };
  std::vector<Problem> problems;
  std::optional<Span> running;
  std::optional<Span> next;
};

class Viewport {
 public:
  // The document must outlive the frame. True when it is another text than in the last frame.
  bool beginFrame(const Document& document, const EditorContext& context);
  void place(const Theme& theme, ImRect bounds);
  // Catches up with edits and scrolling.
  void update();
  // Null once the text has changed in this frame.
  const Compilation* compilation() const;

  void scrollTo(double row);
  void scrollBy(float points) { scrollTo(layout.top + points / grid.rowHeight); }
  // Scrolls as little as shows the position with `margin` rows around it; a far one goes to the middle.
  void reveal(Position position, double margin);
  double pageRows() const;
  double lastTop() const;
  uint32_t firstRow() const;
  uint32_t endRow() const;
  Span visibleSpan() const;

  float rowY(uint32_t row) const;
  float columnX(uint32_t column) const { return grid.textLeft + static_cast<float>(column) * grid.cell; }
  // May lie above the first row or below the last.
  double rowAt(float y) const;
  ImVec2 pointOf(Position position) const;  // the top left of its cell
  // The middle of the handle under one end of a selection, which a finger can drag.
  ImVec2 handlePoint(uint32_t offset, bool isEnd) const {
    return pointOf({offset, isEnd}) + ImVec2(0, grid.rowHeight + 5);
  }
  Position positionIn(uint32_t row, float x) const;
  Position positionAt(ImVec2 point) const;
  std::optional<uint32_t> characterUnder(ImVec2 point) const;
  // Empty when all of the text fits.
  std::optional<ImRect> scrollThumb() const;

  Position caret() const;
  void setUpstream(Position position);

  Grid grid;
  Layout layout;
  Highlighter highlighter;
  Marks marks;

 private:
  uint32_t measure(const Theme& theme);
  void followEdits();
  void refine();
  void readAnnotations(Span window);

  const Document* document_ = nullptr;
  const Language* language_ = nullptr;
  const Compilation* compilation_ = nullptr;
  uint64_t compiledRevision_ = 0;
  Options compiledOptions_;
  uint64_t revision_ = 0;
  uint32_t size_ = 0;
  std::optional<Span> refined_;
  std::optional<uint32_t> upstreamAt_;
  uint32_t indexDigits_ = 0;
  float scale_ = 1;
};

// What every part of the editor works with during one frame.
struct Scene {
  Look& look;
  Document& document;
  const EditorContext& context;
  Viewport& viewport;
};

}  // namespace turtle::ui::editing
