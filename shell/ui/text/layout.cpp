#include "shell/ui/text/layout.hpp"

#include <algorithm>
#include <cmath>

#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

// Notes start no further left, so that they do not move while a short command is typed.
constexpr uint32_t kNoteColumn = 24;
constexpr uint32_t kNoteGap = 2;
// Where there is room the gap is wider, so that a swatch fits in it.
constexpr uint32_t kWideNoteGap = 3;
// Long notes wrap, to leave at least this much for a short command and the gap.
constexpr uint32_t kCommandCells = 14;
// For the later rows of a command that has a note, so that they do not look like commands.
constexpr uint32_t kWrappedCommandMargin = 3;
constexpr uint32_t kMaxMargin = 31;
static_assert(kMaxSourceBytes < 1 << 26, "a row keeps its offset in 26 bits");
// A longer note is cut short, so that it does not hide the program.
constexpr uint32_t kMaxNoteRows = 3;

// How many bytes of one line go on a row: up to a blank or a comma if the rest does not fit.
uint32_t fittingBytes(std::string_view text, uint32_t columns) {
  const auto size = static_cast<uint32_t>(text.size());
  if (size * kTabCells <= columns) return size;
  uint32_t fits = std::min(size, columns);
  // The byte after them may be an accent of the last one.
  const bool plain = isPlainAscii(text.substr(0, fits + 1));
  if (!plain) {
    fits = 0;
    for (uint32_t cell = 0, end = 0; fits < size; fits = end) {
      end = nextCharacter(text, fits);
      cell = cellAfter(text.substr(fits, end - fits), cell);
      if (cell > columns && fits > 0) break;
    }
  }
  if (fits == size) return size;
  if (text[fits] == ' ') return fits + 1;  // the space may go past the last column
  if (!plain) {
    for (const uint32_t cut : {fits, previousCharacter(text, fits)}) {
      if (cut > 0 && breaksWithoutSpace(text, cut)) return cut;
    }
  }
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

// A prefix, such as 0x, stays on the row of the command at `offset`.
uint32_t startWithPrefix(std::string_view text, uint32_t offset, uint32_t earliest) {
  while (offset > earliest && (isDigit(text[offset - 1]) || isLetter(text[offset - 1]))) --offset;
  return offset;
}

// Where a caret stands before one of a row's characters, or after the last. The two ends of a run from right to left
// stay where the text around it has them, so that each column has its own offset.
uint32_t caretColumn(const std::vector<Piece>& characters, size_t index, std::string_view row) {
  if (index == characters.size()) return cellsOf(row);
  const bool startsRun =
      characters[index].rightToLeft &&
      (index == 0 || (!characters[index - 1].rightToLeft && characters[index - 1].column < characters[index].column));
  return startsRun ? cellsOf(row.substr(0, characters[index].span.begin)) : characters[index].leadingEdge();
}

}  // namespace

bool followChange(Span& span, TextChange change) {
  if (change.begin >= span.end && change.begin > span.begin) return true;
  const bool rewritten = change.begin == span.begin && change.oldEnd <= span.end && change.newEnd > change.begin;
  if (span.begin >= change.begin && span.begin < change.oldEnd && !rewritten) return false;
  span = {change.map(span.begin), change.map(span.end)};
  return true;
}

void Layout::rebuild(const Document& document, uint32_t columns) {
  const uint32_t topOffset = rows_[std::min(static_cast<uint32_t>(top), rowCount() - 1)].begin;
  const double fraction = top - std::floor(top);
  document_ = &document;
  columns_ = std::max(columns, 1U);
  noteCells_ = 0;
  rows_.assign(1, Row{});
  top = 0;
  rewrap(0, rowCount(), /*withNotes=*/false);
  top = rowOf(topOffset) + fraction;
}

void Layout::applyChange(TextChange change) {
  std::erase_if(annotations, [&](Annotation& annotation) {
    if (annotation.jump)
      annotation.jump->span = {change.map(annotation.jump->span.begin), change.map(annotation.jump->span.end)};
    if (annotation.opening && !followChange(*annotation.opening, change)) annotation.opening.reset();
    return !followChange(annotation.span, change);
  });
  const uint32_t firstRow = rowOf(change.begin);
  const uint32_t endRow = rowAfter(change.oldEnd);
  const uint32_t shift = change.newEnd - change.oldEnd;  // modulo 2^32
  std::for_each(rows_.begin() + endRow, rows_.end(), [shift](Row& row) { row.begin = row.begin + shift; });
  rewrap(firstRow, endRow, /*withNotes=*/false);
}

void Layout::placeNotes(Span range) {
  assert(std::is_sorted(annotations.begin(), annotations.end(),
                        [](const Annotation& a, const Annotation& b) { return a.span.begin < b.span.begin; }));
  const uint32_t most = std::min(std::max(kNoteColumn, columns_ / 2), columns_ - std::min(kCommandCells, columns_ / 2));
  for (const Annotation& annotation : annotations) {
    if (annotation.meaning.size() > noteCells_) noteCells_ = std::clamp(cellsOf(annotation.meaning), noteCells_, most);
  }
  noteColumn_ = std::min({kNoteColumn, columns_ / 3, columns_ - noteCells_});
  rewrap(rowOf(range.begin), rowAfter(range.end), /*withNotes=*/true);
}

uint32_t Layout::wrapIndent(uint32_t line, uint32_t margin) const {
  const uint32_t most = columns_ / 2;
  uint32_t cells = 0;
  for (const char& byte : document_->lineText(line)) {
    if (!isBlank(byte) || cells >= most) break;
    cells = cellAfter({&byte, 1}, cells);
  }
  return std::min(cells + margin, most);
}

uint32_t Layout::marginOf(const Annotation& annotation, uint32_t lineStart) const {
  const std::optional<Span> opening = annotation.opening;
  return opening && opening->begin >= lineStart ? std::min(opening->end - opening->begin, kMaxMargin) : 0;
}

uint32_t Layout::firstColumn(uint32_t row) const {
  const uint32_t begin = rows_[row].begin;
  const uint32_t line = document_->lineOf(begin);
  return begin == document_->lineStart(line) ? 0 : wrapIndent(line, rows_[row].margin);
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
      // The rest of a command from the line above gets a row of its own.
      const bool hasRest = note != annotations.begin() && (note - 1)->span.begin < at && (note - 1)->span.end > at &&
                           note->span.begin > at;
      const Span first = hasRest ? (note - 1)->span : note->span;
      if (!hasRest) annotated = &*note;
      skipNotesBefore(first.begin + 1);
      if (note != annotations.end() && note->span.begin < end) {
        end = startWithPrefix(document_->text(), note->span.begin, std::max(first.end, at + 1));
      }
    }
    const uint32_t lineStart = document_->lineStart(line);
    uint32_t margin = annotated != nullptr ? marginOf(*annotated, lineStart) : 0;
    uint32_t indent = 0;
    do {
      if (at > lineStart) indent = wrapIndent(line, margin);
      newRows.push_back({.begin = at, .margin = margin});
      at += fittingBytes(document_->slice(at, end), columns_ - indent);
      if (annotated != nullptr && margin == 0) margin = kWrappedCommandMargin;
    } while (at < end);
    if (annotated != nullptr) {
      std::string_view last = document_->slice(newRows.back().begin, end);
      while (!last.empty() && isBlank(last.back())) last.remove_suffix(1);
      addNote(*annotated, indent + cellsOf(last), firstRow, newRows);
    }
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
  const uint32_t lastColumn = columns_ - noteCells_;
  const bool beside = usedCells + kNoteGap <= lastColumn;
  if (beside) noteColumn_ = std::clamp(usedCells + kWideNoteGap, noteColumn_, lastColumn);
  std::string_view rest = annotation.meaning;
  for (uint32_t count = 1; !rest.empty() && count <= kMaxNoteRows; ++count) {
    std::string words(rest.size() <= noteCells_ ? rest : rest.substr(0, fittingBytes(rest, noteCells_)));
    rest.remove_prefix(words.size());
    if (words.back() == ' ') words.pop_back();
    if (count == kMaxNoteRows && !rest.empty()) words += "…";
    if (count > 1 || !beside) rows.push_back({.begin = rows.back().begin, .noteOnly = true});
    notes_.push_back({firstRow + static_cast<uint32_t>(rows.size()) - 1, annotation.span, std::move(words)});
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

std::string_view Layout::rowText(uint32_t row) const {
  const Span span = rowSpan(row);
  return document_->slice(span.begin, span.end);
}

uint32_t Layout::columnOf(uint32_t row, uint32_t offset) const {
  const std::string_view text = rowText(row);
  offset -= rows_[row].begin;
  if (isPlainAscii(text)) return firstColumn(row) + offset;
  const std::vector<Piece> characters = charactersOf(text);
  size_t index = 0;
  while (index < characters.size() && characters[index].span.end <= offset) ++index;
  return firstColumn(row) + caretColumn(characters, index, text);
}

std::vector<Columns> Layout::columnsOf(uint32_t row, Span span) const {
  const Span whole = rowSpan(row);
  const std::string_view text = rowText(row);
  span = {std::clamp(span.begin, whole.begin, whole.end), std::clamp(span.end, whole.begin, whole.end)};
  if (span.begin == span.end || isPlainAscii(text)) return {{columnOf(row, span.begin), columnOf(row, span.end)}};
  std::vector<bool> covered(cellsOf(text));
  for (const Piece& character : charactersOf(text)) {
    if (whole.begin + character.span.end <= span.begin || whole.begin + character.span.begin >= span.end) continue;
    for (uint32_t cell = 0; cell < character.cells; ++cell) covered[character.column + cell] = true;
  }
  std::vector<Columns> ranges;
  uint32_t column = firstColumn(row);
  for (const bool isCovered : covered) {
    if (isCovered && (ranges.empty() || ranges.back().end != column)) ranges.push_back({column, column});
    ++column;
    if (isCovered) ranges.back().end = column;
  }
  return ranges;
}

uint32_t Layout::offsetAt(uint32_t row, float column) const {
  const std::string_view text = rowText(row);
  const std::vector<Piece> characters = charactersOf(text);
  const auto cells = static_cast<float>(cellsOf(text));
  column = std::min(column - static_cast<float>(firstColumn(row)), cells);
  auto nearest = static_cast<uint32_t>(text.size());
  float distance = cells - column;
  for (size_t index = characters.size(); index-- > 0;) {
    const float away = std::abs(static_cast<float>(caretColumn(characters, index, text)) - column);
    if (away >= distance) continue;
    distance = away;
    nearest = characters[index].span.begin;
  }
  return rows_[row].begin + nearest;
}

std::optional<uint32_t> Layout::characterIn(uint32_t row, uint32_t column) const {
  const uint32_t first = firstColumn(row);
  for (const Piece& character : charactersOf(rowText(row))) {
    if (column >= first + character.column && column < first + character.column + character.cells) {
      return rows_[row].begin + character.span.begin;
    }
  }
  return std::nullopt;
}

}  // namespace turtle::ui::editing
