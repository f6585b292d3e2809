#include "shell/ui/editor/view/viewport.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/languages/editable.hpp"
#include "core/source/text.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kTextPadding = 8;  // above the first row and below the last
constexpr float kLineSpacing = 1.16F;
constexpr float kBreakpointWidth = 20;
constexpr float kCountCells = 5.5F;
constexpr float kArrowWidth = 14;
constexpr float kScrollbarWidth = 14;
constexpr float kShortestThumb = 28;
// Notes are placed this many bytes beyond the screen, so that the rows do not shift after a page key.
constexpr uint32_t kNotedMargin = 4096;

}  // namespace

Span toDocumentSpan(const Source& source, Span span) {
  return {source.toOriginal(span.begin), source.toOriginal(span.end)};
}

bool Viewport::beginFrame(const Document& document, const EditorContext& context) {
  const bool isNewDocument = document_ != &document || document.wasResetSince(revision_) ||
                             document.revision() < revision_ ||
                             (document.revision() == revision_ && document.size() != size_);
  document_ = &document;
  if (isNewDocument) {
    layout = {};
    revision_ = document.revision();
    size_ = document.size();
  }
  if (isNewDocument || language_ != context.language) {
    language_ = context.language;
    layout.annotations.clear();
    highlighter.invalidateFrom(0);
    swatches.clear();
    indexDigits_ = jumpDigits_ = 0;
    notedRange_.reset();
  }
  marks.problems.clear();
  marks.running = marks.next = std::nullopt;
  showsCounts_ = context.showsCounts;
  applyEdits();

  const Compilation* compiled = context.compilation;
  if (compiled != nullptr && compiled->source.original().size() != document.size()) compiled = nullptr;
  if (compiled != nullptr &&
      (compiled != compilation_ || compiledRevision_ != revision_ || compiled->options != compiledOptions_)) {
    compiledOptions_ = compiled->options;
    notedRange_.reset();
  }
  compilation_ = compiled;
  compiledRevision_ = revision_;
  if (compiled == nullptr) return isNewDocument;
  if (context.running) marks.running = toDocumentSpan(compiled->source, *context.running);
  if (context.next) marks.next = toDocumentSpan(compiled->source, *context.next);
  if (context.diagnostics != nullptr) {
    for (const Diagnostic& diagnostic : context.diagnostics->items()) {
      marks.problems.push_back({toDocumentSpan(compiled->source, diagnostic.span), &diagnostic});
    }
  }
  return isNewDocument;
}

const Compilation* Viewport::compilation() const {
  return compiledRevision_ == document_->revision() ? compilation_ : nullptr;
}

// Sets the grid, and returns its number of columns.
uint32_t Viewport::measure(const Theme& theme) {
  scale_ = theme.scale;
  ImGui::PushFont(theme.code);
  grid.fontSize = ImGui::GetFontSize();
  const float advance = ImGui::GetFont()->GetCharAdvance('0') * grid.fontSize / ImGui::GetFont()->FontSize;
  ImGui::PopFont();
  // Whole device pixels, so that all glyphs are equally sharp and evenly spaced.
  grid.cell = std::max(1.0F, std::round(advance * scale_)) / scale_;
  grid.rowHeight = std::max(1.0F, std::round(grid.fontSize * kLineSpacing * scale_)) / scale_;

  const auto digits = static_cast<float>(std::max<size_t>(2, std::to_string(document_->lineCount()).size()));
  grid.breakpointX = grid.bounds.Min.x + kBreakpointWidth / 2 + 1;
  grid.numbersRight = grid.bounds.Min.x + kBreakpointWidth + digits * grid.cell;
  grid.countsRight = grid.numbersRight + (showsCounts_ ? kCountCells * grid.cell : 0);
  grid.indicesRight = grid.countsRight + static_cast<float>(indexDigits_ > 0 ? indexDigits_ + 1 : 0) * grid.cell;
  const float jumpsRight =
      grid.indicesRight +
      (indexDigits_ > 0 ? kJumpLineWidth + static_cast<float>(std::max(indexDigits_, jumpDigits_) + 1) * grid.cell : 0);
  grid.gutterRight = jumpsRight + kArrowWidth;
  grid.textLeft = std::round((grid.gutterRight + 4) * scale_) / scale_;
  grid.scrollbarLeft = grid.bounds.Max.x - kScrollbarWidth;
  constexpr float kMinColumns = 8;
  return static_cast<uint32_t>(std::max(kMinColumns, (grid.scrollbarLeft - grid.textLeft) / grid.cell));
}

void Viewport::setBounds(const Theme& theme, ImRect bounds) {
  grid.bounds = bounds;
  // Reading the annotations may widen the gutter, which changes the wrapping.
  for (int pass = 0; pass < 2; ++pass) {
    applyEdits();
    if (const uint32_t columns = measure(theme); columns != layout.columns()) {
      layout.rebuild(*document_, columns);
      notedRange_.reset();
    }
    update();
  }
}

void Viewport::applyEdits() {
  assert(document_ != nullptr && "beginFrame() comes first");
  if (revision_ == document_->revision()) return;
  const TextChange change = document_->changeSince(revision_, size_);
  revision_ = document_->revision();
  size_ = document_->size();
  layout.applyChange(change);
  highlighter.invalidateFrom(change.begin);
  const auto move = [&](Span& span) { span = {change.map(span.begin), change.map(span.end)}; };
  for (Marks::Problem& problem : marks.problems) move(problem.span);
  std::erase_if(swatches, [&](Swatch& swatch) { return !followChange(swatch.span, change); });
  if (marks.running) move(*marks.running);
  if (marks.next) move(*marks.next);
  notedRange_.reset();
  upstreamAt_.reset();
}

void Viewport::update() {
  applyEdits();
  // Notes may add rows, so they are placed before the scroll position is limited to the last page.
  layout.top = std::clamp(layout.top, 0.0, layout.rowCount() - 1.0);
  ensureNotes();
  layout.top = std::min(layout.top, lastTop());
  ensureNotes();
  updateSwatches();
}

void Viewport::updateSwatches() {
  const Span visible = visibleSpan();
  if (const Compilation* compiled = compilation(); compiled != nullptr && swatchRange_ != visible) {
    swatchRange_ = visible;
    swatches.clear();
    for (const EditableColor& color : colorsIn(*compiled, visible)) swatches.push_back({color.span, color.color});
  }
  std::erase_if(swatches, [&](const Swatch& swatch) {
    const uint32_t row = layout.rowOf(swatch.span.end, /*upstream=*/true);
    return row < firstRow() || row >= endRow();
  });
  placeSwatches(swatches, *document_, *this);
}

void Viewport::ensureNotes() {
  const Span visible = visibleSpan();
  const auto widened = [&](uint32_t margin) {
    return Span{visible.begin - std::min(visible.begin, margin), std::min(size_, visible.end + margin)};
  };
  const uint32_t margin = std::max(kNotedMargin, visible.end - visible.begin);
  if (notedRange_ && notedRange_->begin <= widened(margin).begin && notedRange_->end >= widened(margin).end) return;
  notedRange_ = widened(2 * margin);
  swatchRange_.reset();
  readAnnotations(*notedRange_);
  layout.placeNotes(*notedRange_);
}

void Viewport::readAnnotations(Span range) {
  const Compilation* compiled = compilation();
  if (compiled == nullptr) return;
  const Source& source = compiled->source;
  // The range's first and last rows reach beyond it.
  range = {layout.rowSpan(layout.rowOf(range.begin)).begin, layout.rowSpan(layout.rowOf(range.end)).end};
  layout.annotations =
      compiled->program->annotations({source.fromOriginal(range.begin), source.fromOriginal(range.end)});
  for (Annotation& annotation : layout.annotations) {
    annotation.span = toDocumentSpan(source, annotation.span);
    if (annotation.opening) annotation.opening = toDocumentSpan(source, *annotation.opening);
    if (annotation.jump) {
      annotation.jump->span = toDocumentSpan(source, annotation.jump->span);
      jumpDigits_ = std::max(jumpDigits_, cellsOf(annotation.jump->gutter));
    }
    // A command that is written in words needs no note that repeats them.
    if (equalIgnoringCase(annotation.meaning, document_->slice(annotation.span.begin, annotation.span.end))) {
      annotation.meaning.clear();
    }
    if (!annotation.gutter.empty()) indexDigits_ = std::max({indexDigits_, 2U, cellsOf(annotation.gutter)});
  }
}

double Viewport::pageRows() const {
  return std::max(1.0F, (grid.bounds.GetHeight() - 2 * kTextPadding) / grid.rowHeight);
}

double Viewport::lastTop() const { return std::max(0.0, layout.rowCount() - pageRows()); }

void Viewport::scrollTo(double row) {
  layout.top = std::clamp(row, 0.0, lastTop());
  update();
}

void Viewport::reveal(Position position, double margin) {
  update();
  margin = std::min(margin, (pageRows() - 1) / 2);
  const double distance = layout.rowOf(position.offset, position.upstream) - layout.top;
  if (distance < -pageRows() || distance > 2 * pageRows()) margin = (pageRows() - 1) / 2;
  // The first scroll places the notes there, which may move the position.
  for (int pass = 0; pass < 2; ++pass) {
    const double row = layout.rowOf(position.offset, position.upstream);
    scrollTo(std::min(std::max(layout.top, row + 1 + margin - pageRows()), row - margin));
  }
}

std::optional<Span> Viewport::takeNewStep(const EditorContext& context) {
  if (compilation() == nullptr) return std::nullopt;
  const std::optional<Span> step = marks.next && !(context.showsCause && marks.running) ? marks.next : marks.running;
  // A loop stops at the same line again, perhaps after the user has scrolled away.
  const bool stoppedAgain = std::exchange(followedStep_, context.step) != context.step && marks.next;
  return std::exchange(followedSpan_, step) != step || stoppedAgain ? step : std::nullopt;
}

uint32_t Viewport::firstRow() const {
  return static_cast<uint32_t>(std::clamp(rowAt(grid.bounds.Min.y), 0.0, layout.rowCount() - 1.0));
}

uint32_t Viewport::endRow() const {
  return static_cast<uint32_t>(std::clamp(rowAt(grid.bounds.Max.y), 0.0, layout.rowCount() - 1.0)) + 1;
}

Span Viewport::visibleSpan() const { return {layout.rowSpan(firstRow()).begin, layout.rowSpan(endRow() - 1).end}; }

float Viewport::rowY(uint32_t row) const {
  const double y = grid.bounds.Min.y + kTextPadding + (row - layout.top) * grid.rowHeight;
  // The extra 0.01 keeps rows that lie on half pixels from rounding apart.
  return static_cast<float>(std::floor(y * scale_ + 0.51) / scale_);
}

double Viewport::rowAt(float y) const { return layout.top + (y - grid.bounds.Min.y - kTextPadding) / grid.rowHeight; }

ImVec2 Viewport::pointOf(Position position) const {
  const uint32_t row = layout.rowOf(position.offset, position.upstream);
  return {columnX(layout.columnOf(row, position.offset)), rowY(row)};
}

std::vector<ImRect> Viewport::boxesOf(Span span, bool lineEnds) const {
  std::vector<ImRect> boxes;
  const uint32_t end = std::min(endRow(), layout.rowOf(span.end, span.end > span.begin) + 1);
  for (uint32_t row = std::max(firstRow(), layout.rowOf(span.begin)); row < end; ++row) {
    if (!layout.hasText(row)) continue;
    const Span text = layout.rowSpan(row);
    if (span.end == text.begin && span.end > span.begin) break;
    for (const Columns columns : layout.columnsOf(row, span)) {
      boxes.emplace_back(columnX(columns.begin), rowY(row), columnX(columns.end), rowY(row + 1));
    }
    if (lineEnds && span.end > text.end && document_->text()[text.end] == '\n') boxes.back().Max.x += grid.cell / 2;
  }
  return boxes;
}

Position Viewport::positionIn(uint32_t row, float x) const {
  const uint32_t offset = layout.offsetAt(row, (x - grid.textLeft) / grid.cell);
  return {offset, offset > layout.rowSpan(row).begin};
}

Position Viewport::positionAt(ImVec2 point) const {
  const double row = rowAt(point.y);
  if (row >= layout.rowCount()) return {size_};
  const auto within = static_cast<uint32_t>(std::max(row, 0.0));
  return positionIn(within, layout.hasText(within) ? point.x : FLT_MAX);
}

std::optional<uint32_t> Viewport::characterUnder(ImVec2 point) const {
  const double row = rowAt(point.y);
  if (row < 0 || row >= layout.rowCount() || point.x < grid.textLeft) return std::nullopt;
  const auto within = static_cast<uint32_t>(row);
  if (!layout.hasText(within)) return std::nullopt;
  return layout.characterIn(within, static_cast<uint32_t>((point.x - grid.textLeft) / grid.cell));
}

std::optional<ImRect> Viewport::scrollThumb() const {
  if (lastTop() <= 0) return std::nullopt;
  const float track = grid.bounds.GetHeight();
  const float height =
      std::max(std::min(kShortestThumb, track / 2), static_cast<float>(track * pageRows() / layout.rowCount()));
  const float y = grid.bounds.Min.y + static_cast<float>((track - height) * layout.top / lastTop());
  return ImRect(grid.scrollbarLeft, y, grid.bounds.Max.x, y + height);
}

Position Viewport::caret() const {
  const uint32_t offset = document_->selection().caret;
  return {offset, upstreamAt_ == offset};
}

void Viewport::setUpstream(Position position) {
  upstreamAt_ = position.upstream ? std::optional(position.offset) : std::nullopt;
}

}  // namespace turtle::ui::editing
