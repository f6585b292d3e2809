#include "shell/ui/text/layout.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

// Notes start no further left, so that they do not move while a short command is typed.
constexpr uint32_t kNoteColumn = 24;
constexpr uint32_t kNoteGap = 2;
// A longer note is cut short, so that it does not hide the program.
constexpr uint32_t kMaxNoteRows = 3;

// Whether each byte takes one cell. It reads eight at a time, because a new width wraps the whole document. A byte's
// high bit is set if it is not ASCII, and subtracting a space sets it if it is a control character.
bool isPlainAscii(std::string_view text) {
  constexpr uint64_t kEachByte = 0x0101010101010101;
  uint64_t highBits = 0;
  size_t at = 0;
  for (; at + 8 <= text.size(); at += 8) {
    uint64_t bytes = 0;
    std::memcpy(&bytes, text.data() + at, 8);
    highBits |= bytes | (bytes - kEachByte * ' ');
  }
  for (; at < text.size(); ++at) highBits |= static_cast<signed char>(text[at]) < ' ' ? 0x80 : 0;
  return (highBits & kEachByte * 0x80) == 0;
}

// How many bytes of one line go on a row: up to a blank or a comma if the rest does not fit.
uint32_t fittingBytes(std::string_view text, uint32_t columns) {
  const auto size = static_cast<uint32_t>(text.size());
  if (size * kTabCells <= columns) return size;
  uint32_t fits = std::min(size, columns);
  if (!isPlainAscii(text.substr(0, fits))) {
    fits = 0;
    for (uint32_t cell = 0; fits < size; fits = nextCharacter(text, fits)) {
      cell = cellAfter(text[fits], cell);
      if (cell > columns && fits > 0) break;
    }
  }
  if (fits == size) return size;
  if (text[fits] == ' ') return fits + 1;  // the space may go past the last column
  // A list of lists is best broken between them.
  if (const size_t list = text.substr(fits / 2, fits - fits / 2).rfind("], "); list != std::string_view::npos) {
    return fits / 2 + static_cast<uint32_t>(list) + 3;
  }
  // A row of nothing but indentation would look like a blank line.
  const size_t firstWord = text.substr(0, fits).find_first_not_of(" \t");
  for (uint32_t cut = fits; cut > 1 && cut - 1 > firstWord; --cut) {
    if (isBlank(text[cut - 1]) || text[cut - 1] == ',') return cut;
  }
  return fits;
}

}  // namespace

uint32_t cellsOf(std::string_view text) {
  uint32_t cells = 0;
  for (uint32_t at = 0; at < text.size(); at = nextCharacter(text, at)) cells = cellAfter(text[at], cells);
  return cells;
}

void Layout::rebuild(const Document& document, uint32_t columns) {
  const uint32_t topOffset = rows_[std::min(static_cast<uint32_t>(top), rowCount() - 1)].begin;
  const double fraction = top - std::floor(top);
  document_ = &document;
  columns_ = std::max(columns, 1U);
  rows_.assign(1, Row{});
  top = 0;
  rewrap(0, rowCount(), /*withNotes=*/false);
  top = rowOf(topOffset) + fraction;
}

void Layout::applyChange(TextChange change) {
  std::erase_if(annotations, [&](const Annotation& annotation) {
    return annotation.span.begin >= change.begin && annotation.span.begin < change.oldEnd;
  });
  for (Annotation& annotation : annotations) {
    annotation.span = {change.map(annotation.span.begin), change.map(annotation.span.end)};
  }
  const uint32_t firstRow = rowOf(change.begin);
  const uint32_t endRow = rowAfter(change.oldEnd);
  const uint32_t shift = change.newEnd - change.oldEnd;  // modulo 2^32
  std::for_each(rows_.begin() + endRow, rows_.end(), [shift](Row& row) { row.begin = row.begin + shift; });
  rewrap(firstRow, endRow, /*withNotes=*/false);
}

void Layout::placeNotes(Span range) {
  assert(std::is_sorted(annotations.begin(), annotations.end(),
                        [](const Annotation& a, const Annotation& b) { return a.span.begin < b.span.begin; }));
  rewrap(rowOf(range.begin), rowAfter(range.end), /*withNotes=*/true);
  alignNotes();
}

// The notes of neighbouring commands share a column. One that is too long for it ends at the right edge.
void Layout::alignNotes() {
  for (auto first = notes_.begin(); first != notes_.end();) {
    uint32_t column = std::min(kNoteColumn, columns_ / 3);
    auto end = first;
    do {
      column = std::max(column, end->column);
      ++end;
    } while (end != notes_.end() && end->row <= (end - 1)->row + (hasText(end->row) ? 1 : 2));
    for (; first != end; ++first) first->column = std::min(column, columns_ - std::min(columns_, cellsOf(first->text)));
  }
}

uint32_t Layout::wrapIndent(uint32_t line) const {
  const uint32_t most = columns_ / 2;
  uint32_t cells = 0;
  for (const char byte : document_->lineText(line)) {
    if (!isBlank(byte) || cells >= most) break;
    cells = cellAfter(byte, cells);
  }
  return std::min(cells, most);
}

uint32_t Layout::firstColumn(uint32_t row) const {
  const uint32_t begin = rows_[row].begin;
  const uint32_t line = document_->lineOf(begin);
  return begin == document_->lineStart(line) ? 0 : wrapIndent(line);
}

void Layout::rewrap(uint32_t firstRow, uint32_t endRow, bool withNotes) {
  assert(document_ != nullptr && "rebuild() comes first");
  const uint32_t stop = endRow < rowCount() ? uint32_t{rows_[endRow].begin} : document_->size() + 1;
  uint32_t at = rows_[firstRow].begin;
  uint32_t line = document_->lineOf(at);
  auto note = withNotes ? annotations.begin() : annotations.end();
  const auto skipNotesBefore = [&](uint32_t offset) {
    while (note != annotations.end() && (note->span.begin < offset || note->meaning.empty())) ++note;
  };
  notes_.clear();
  std::vector<Row> newRows;
  // Each iteration lays out one command, or what is left of a line.
  while (at < stop) {
    const uint32_t lineEnd = document_->lineEnd(line);
    uint32_t end = std::min(lineEnd, stop);
    const Annotation* annotated = nullptr;
    skipNotesBefore(at);
    if (note != annotations.end() && note->span.begin < end) {
      annotated = &*note;
      skipNotesBefore(annotated->span.begin + 1);
      if (note != annotations.end()) end = std::min(end, note->span.begin);
    }
    const uint32_t lineStart = document_->lineStart(line);
    uint32_t margin = 0;
    do {
      if (at > lineStart) margin = wrapIndent(line);
      newRows.push_back({.begin = at});
      at += fittingBytes(document_->slice(at, end), columns_ - margin);
    } while (at < end);
    if (annotated != nullptr)
      addNote(*annotated, margin + cellsOf(document_->slice(newRows.back().begin, end)), firstRow, newRows);
    if (end == lineEnd && end < stop) {
      ++at;
      ++line;
    }
  }

  const auto topRow = static_cast<uint32_t>(top);
  const bool topInside = topRow >= firstRow && topRow < endRow;
  const uint32_t topOffset = topInside ? uint32_t{rows_[topRow].begin} : 0;
  uint32_t belowText = 0;
  while (topInside && rows_[topRow - belowText].noteOnly) ++belowText;
  if (newRows.size() == endRow - firstRow) {
    std::copy(newRows.begin(), newRows.end(), rows_.begin() + firstRow);
  } else {
    rows_.insert(rows_.erase(rows_.begin() + firstRow, rows_.begin() + endRow), newRows.begin(), newRows.end());
  }
  if (topInside) {
    top += static_cast<double>(rowOf(topOffset) + belowText) - topRow;
  } else if (topRow >= endRow) {
    top += static_cast<double>(newRows.size()) - (endRow - firstRow);
  }
}

void Layout::addNote(const Annotation& annotation, uint32_t usedCells, uint32_t firstRow, std::vector<Row>& rows) {
  const auto place = [&](uint32_t column, std::string words) {
    notes_.push_back({firstRow + static_cast<uint32_t>(rows.size()) - 1, column, annotation.span, std::move(words)});
  };
  std::string_view rest = annotation.meaning;
  const uint32_t cells = cellsOf(rest);
  if (usedCells + kNoteGap + cells <= columns_) {
    place(usedCells + kNoteGap, annotation.meaning);
    return;
  }
  const uint32_t room = std::max(columns_, 2 * kNoteGap) - kNoteGap;
  for (uint32_t count = 1; !rest.empty() && count <= kMaxNoteRows; ++count) {
    std::string words(rest.substr(0, fittingBytes(rest, room)));
    rest.remove_prefix(words.size());
    if (words.back() == ' ') words.pop_back();
    if (count == kMaxNoteRows && !rest.empty()) words += "…";
    rows.push_back({.begin = rows.back().begin, .noteOnly = true});
    place(0, std::move(words));
  }
}

uint32_t Layout::rowAfter(uint32_t offset) const {
  const auto after = std::partition_point(rows_.begin(), rows_.end(), [&](Row row) { return row.begin <= offset; });
  return static_cast<uint32_t>(after - rows_.begin());
}

uint32_t Layout::rowOf(uint32_t offset, bool upstream) const {
  uint32_t row = rowAfter(offset) - 1;
  while (rows_[row].noteOnly) --row;
  const bool wrapsHere = offset > 0 && rows_[row].begin == offset && document_->text()[offset - 1] != '\n';
  if (upstream && wrapsHere) {
    --row;
    while (rows_[row].noteOnly) --row;
  }
  return row;
}

Span Layout::rowSpan(uint32_t row) const {
  assert(row < rowCount());
  const uint32_t begin = rows_[row].begin;
  ++row;
  while (row < rowCount() && rows_[row].noteOnly) ++row;
  if (row == rowCount()) return {begin, document_->size()};
  const uint32_t next = rows_[row].begin;
  return {begin, document_->text()[next - 1] == '\n' ? next - 1 : next};
}

uint32_t Layout::columnOf(uint32_t row, uint32_t offset) const {
  return firstColumn(row) + cellsOf(document_->slice(rows_[row].begin, offset));
}

uint32_t Layout::offsetAt(uint32_t row, float column) const {
  const Span span = rowSpan(row);
  const std::string_view text = document_->text();
  column -= static_cast<float>(firstColumn(row));
  uint32_t at = span.begin;
  for (uint32_t cell = 0; at < span.end; at = nextCharacter(text, at)) {
    const uint32_t next = cellAfter(text[at], cell);
    if (column < static_cast<float>(cell + next) / 2) break;
    cell = next;
  }
  return at;
}

}  // namespace turtle::ui::editing
