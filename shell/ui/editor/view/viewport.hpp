// A Viewport knows where the text is on the screen: the grid of cells, the gutter and the scroll position. It updates
// the layout, the tokens and the marks when the document changes, whoever changes it.
#pragma once

#include <imgui_internal.h>

#include <optional>
#include <vector>

#include "shell/ui/editor/view/context.hpp"
#include "shell/ui/editor/view/swatches.hpp"
#include "shell/ui/look/theme.hpp"
#include "shell/ui/text/highlighter.hpp"
#include "shell/ui/text/layout.hpp"

namespace turtle::ui::editing {

constexpr float kJumpLineWidth = 9;  // left of the jumps' labels
constexpr float kNotePadding = 4;    // on each side of a note's words

// A place in the text. Where a line wraps, `upstream` means the end of the upper row.
struct Position {
  uint32_t offset = 0;
  bool upstream = false;
};

// Sizes and screen positions, in points. The gutter is the strip left of the text. From left to right it has the
// breakpoints, the line numbers, the run counts, the indices (Annotation::gutter), the jumps and the arrow of the next
// step. A column that is not shown has no width.
struct Grid {
  ImRect bounds;
  float fontSize = 0;
  float cell = 1;
  float rowHeight = 1;
  float breakpointX = 0;
  float numbersRight = 0;
  float countsRight = 0;
  float indicesRight = 0;
  float gutterRight = 0;
  float textLeft = 0;
  float scrollbarLeft = 0;
};

// A span of a compilation's cleaned source, in the offsets of the text that the user typed.
Span toDocumentSpan(const Source& source, Span span);

// The problems and steps of the EditorContext, in the document's offsets.
struct Marks {
  struct Problem {
    Span span;
    const Diagnostic* diagnostic = nullptr;  // valid for this frame only

    ImU32 color(const Palette& colors) const {
      return diagnostic->severity == Severity::Error ? colors.error : colors.warning;
    }
  };
  std::vector<Problem> problems;
  std::optional<Span> running;
  std::optional<Span> next;
};

class Viewport {
 public:
  // The document must outlive the frame. True if it is not the last frame's document, or was reset.
  bool beginFrame(const Document& document, const EditorContext& context);
  void setBounds(const Theme& theme, ImRect bounds);
  // Catches up with edits and scrolling.
  void update();
  // Null once the text has changed in this frame.
  const Compilation* compilation() const;

  void scrollTo(double row);
  void scrollBy(float points) { scrollTo(layout.top + points / grid.rowHeight); }
  // Scrolls just enough to show the position with `margin` rows around it. A distant one is centred.
  void reveal(Position position, double margin);
  // The step to keep in view: the next one while paused, or else the one that the user sees or asked about. Each is
  // given once.
  std::optional<Span> takeNewStep(const EditorContext& context);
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
  // The rectangles that the span's visible text fills, from the top. With `lineEnds`, an LF takes half a cell.
  std::vector<ImRect> boxesOf(Span span, bool lineEnds = false) const;
  // The middles of the handles under the ends of the selection, which a finger can drag.
  ImVec2 startHandle() const { return handleUnder({document_->selection().begin()}); }
  ImVec2 endHandle() const { return handleUnder({.offset = document_->selection().end(), .upstream = true}); }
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
  std::vector<Swatch> swatches;  // those on screen, in the order of the text

 private:
  ImVec2 handleUnder(Position position) const { return pointOf(position) + ImVec2(0, grid.rowHeight + 5); }
  uint32_t measure(const Theme& theme);
  void applyEdits();
  void ensureNotes();
  void readAnnotations(Span range);
  void updateSwatches();

  const Document* document_ = nullptr;
  const Language* language_ = nullptr;
  const Compilation* compilation_ = nullptr;
  uint64_t compiledRevision_ = 0;
  Options compiledOptions_;
  uint64_t revision_ = 0;
  uint32_t size_ = 0;
  std::optional<Span> notedRange_;
  std::optional<Span> swatchRange_;
  std::optional<Span> followedSpan_;
  uint64_t followedStep_ = 0;
  std::optional<uint32_t> upstreamAt_;
  // These only grow, so that the text does not move sideways while it scrolls.
  uint32_t indexDigits_ = 0;
  uint32_t jumpDigits_ = 0;

  bool showsCounts_ = false;
  float scale_ = 1;
};

}  // namespace turtle::ui::editing
