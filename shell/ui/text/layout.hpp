// A Layout wraps the lines of a Document into rows of cells. A note is the meaning of a command (Annotation::meaning),
// shown beside the command or on rows under it. All notes start in one column.
//
// Every row of the document is listed, so that scrolling is exact, but an edit wraps only the rows that it touched.
// Notes are placed only near the screen.
#pragma once

#include <cassert>
#include <optional>
#include <string>
#include <vector>

#include "core/languages/common/language.hpp"
#include "shell/ui/text/characters.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui::editing {

// Moves the span of something in the text with an edit. False if the edit took its start away. One that only rewrites a
// part of it, as dragging a number does, keeps it.
bool followChange(Span& span, TextChange change);

// A note, or one row of a long one.
struct PlacedNote {
  uint32_t row = 0;
  Span command;
  std::string text;
};

// The cells from `begin` up to `end`.
struct Columns {
  uint32_t begin = 0;
  uint32_t end = 0;
};

class Layout {
 public:
  // Wraps all of the document, which must outlive later calls. The same text stays at the top.
  void rebuild(const Document& document, uint32_t columns);
  void applyChange(TextChange change);
  // Wraps `range` again, starting a row at each command that has a note. Only these notes are then in notes().
  void placeNotes(Span range);

  // In the document's offsets, sorted. They move with edits until they are replaced.
  std::vector<Annotation> annotations;
  // The row at the top of the screen, with a fraction. It stays on the same text when the rows above it change.
  double top = 0;

  uint32_t columns() const { return columns_; }
  uint32_t rowCount() const { return static_cast<uint32_t>(rows_.size()); }
  // False for a row that holds only a note; the other calls treat it as the text row above.
  bool hasText(uint32_t row) const { return assert(row < rowCount()), !rows_[row].noteOnly; }
  Span rowSpan(uint32_t row) const;  // without a line end
  // An offset where a line wraps is on the lower row, unless `upstream`.
  uint32_t rowOf(uint32_t offset, bool upstream = false) const;
  // The later rows of a line start at its indentation, and a command's later values under its first.
  uint32_t firstColumn(uint32_t row) const;
  uint32_t columnOf(uint32_t row, uint32_t offset) const;  // of a caret there
  // What the part of `span` in this row covers. Text of both directions can give several ranges.
  std::vector<Columns> columnsOf(uint32_t row, Span span) const;
  // The boundary between characters that is nearest to `column`.
  uint32_t offsetAt(uint32_t row, float column) const;
  std::optional<uint32_t> characterIn(uint32_t row, uint32_t column) const;
  const std::vector<PlacedNote>& notes() const { return notes_; }
  uint32_t noteColumn() const { return noteColumn_; }

 private:
  struct Row {
    uint32_t begin : 26;
    uint32_t margin : 5;  // added to the line's indentation
    uint32_t noteOnly : 1;
  };

  std::string_view rowText(uint32_t row) const;
  uint32_t wrapIndent(uint32_t line, uint32_t margin) const;
  uint32_t marginOf(const Annotation& annotation, uint32_t lineStart) const;
  uint32_t rowAfter(uint32_t offset) const;
  void rewrap(uint32_t firstRow, uint32_t endRow, bool withNotes);
  void addNote(const Annotation& annotation, uint32_t usedCells, uint32_t firstRow, std::vector<Row>& rows);

  const Document* document_ = nullptr;
  uint32_t columns_ = 0;
  uint32_t noteColumn_ = 0;
  uint32_t noteCells_ = 0;  // the room for notes. It never shrinks, so that rows stay still while a value changes.
  std::vector<Row> rows_{Row{}};
  std::vector<PlacedNote> notes_;
};

}  // namespace turtle::ui::editing
