#include "shell/ui/editor/view/viewport.hpp"

#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kTextPadding = 8;  // above the first row and below the last
constexpr float kLineSpacing = 1.16F;
constexpr float kBreakpointLane = 20;
constexpr float kArrowLane = 14;
constexpr float kScrollbarLane = 14;
constexpr float kShortestThumb = 28;
// The rows are exact this far beyond the screen, so that a page key lands among exact rows.
constexpr uint32_t kRefinedMargin = 4096;

Span inOriginal(const Source& source, Span span) {
  return {source.toOriginal(span.begin), source.toOriginal(span.end)};
}

}  // namespace

bool Viewport::beginFrame(const Document& document, const EditorContext& context) {
  const bool another = document_ != &document || document.wasResetSince(revision_) || document.revision() < revision_ ||
                       (document.revision() == revision_ && document.size() != size_);
  document_ = &document;
  if (another) {
    layout = {};
    revision_ = document.revision();
    size_ = document.size();
  }
  if (another || language_ != context.language) {
    language_ = context.language;
    layout.annotations.clear();
    highlighter.forgetFrom(0);
    indexDigits_ = 0;
    refined_.reset();
  }
  marks.problems.clear();
  marks.running = marks.next = std::nullopt;
  followEdits();

  const Compilation* compiled = context.compilation;
  if (compiled != nullptr && compiled->source.original().size() != document.size()) compiled = nullptr;
  if (compiled != nullptr &&
      (compiled != compilation_ || compiledRevision_ != revision_ || compiled->options != compiledOptions_)) {
    compiledOptions_ = compiled->options;
    refined_.reset();
  }
  compilation_ = compiled;
  compiledRevision_ = revision_;
  if (compiled == nullptr) return another;
  if (context.running) marks.running = inOriginal(compiled->source, *context.running);
  if (context.next) marks.next = inOriginal(compiled->source, *context.next);
  if (context.diagnostics != nullptr) {
    for (const Diagnostic& diagnostic : context.diagnostics->items()) {
      marks.problems.push_back({inOriginal(compiled->source, diagnostic.span), &diagnostic});
    }
  }
  return another;
}

const Compilation* Viewport::compilation() const {
  return compiledRevision_ == document_->revision() ? compilation_ : nullptr;
}

// Sets the grid, and says how many columns it has.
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
  grid.breakpointX = grid.bounds.Min.x + kBreakpointLane / 2 + 1;
  grid.numbersRight = grid.bounds.Min.x + kBreakpointLane + digits * grid.cell;
  grid.indicesRight = grid.numbersRight + static_cast<float>(indexDigits_ > 0 ? indexDigits_ + 1 : 0) * grid.cell;
  grid.gutterRight = grid.indicesRight + kArrowLane;
  grid.textLeft = std::round((grid.gutterRight + 4) * scale_) / scale_;
  grid.scrollbarLeft = grid.bounds.Max.x - kScrollbarLane;
  constexpr float kFewestColumns = 8;
  return static_cast<uint32_t>(std::max(kFewestColumns, (grid.scrollbarLeft - grid.textLeft) / grid.cell));
}

void Viewport::place(const Theme& theme, ImRect bounds) {
  grid.bounds = bounds;
  // Reading the annotations may widen the gutter, which changes the wrapping.
  for (int pass = 0; pass < 2; ++pass) {
    followEdits();
    if (const uint32_t columns = measure(theme); columns != layout.columns()) {
      layout.rebuild(*document_, columns);
      refined_.reset();
    }
    update();
  }
}

void Viewport::followEdits() {
  if (revision_ == document_->revision()) return;
  const TextChange change = document_->changeSince(revision_, size_);
  revision_ = document_->revision();
  size_ = document_->size();
  layout.follow(change);
  highlighter.forgetFrom(change.begin);
  const auto move = [&](Span& span) { span = {change.map(span.begin), change.map(span.end)}; };
  for (Marks::Problem& problem : marks.problems) move(problem.span);
  if (marks.running) move(*marks.running);
  if (marks.next) move(*marks.next);
  refined_.reset();
  upstreamAt_.reset();
}

void Viewport::update() {
  followEdits();
  // Refining may add rows below, so it comes before the scroll position is held within them.
  layout.top = std::clamp(layout.top, 0.0, layout.rowCount() - 1.0);
  refine();
  layout.top = std::min(layout.top, lastTop());
  refine();
}

void Viewport::refine() {
  const Span visible = visibleSpan();
  const auto widened = [&](uint32_t margin) {
    return Span{visible.begin - std::min(visible.begin, margin), std::min(size_, visible.end + margin)};
  };
  const uint32_t margin = std::max(kRefinedMargin, visible.end - visible.begin);
  if (refined_ && refined_->begin <= widened(margin).begin && refined_->end >= widened(margin).end) return;
  refined_ = widened(2 * margin);
  readAnnotations(*refined_);
  layout.refine(*refined_);
}

void Viewport::readAnnotations(Span window) {
  const Compilation* compiled = compilation();
  if (compiled == nullptr) return;
  const Source& source = compiled->source;
  // The window's first and last rows reach beyond it.
  window = {layout.rowSpan(layout.rowOf(window.begin)).begin, layout.rowSpan(layout.rowOf(window.end)).end};
  layout.annotations =
      compiled->program->annotations({source.fromOriginal(window.begin), source.fromOriginal(window.end)});
  for (Annotation& annotation : layout.annotations) {
    annotation.span = inOriginal(source, annotation.span);
    // A command that is written in words need not be told again.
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
  // The first scroll makes the rows there exact, which may move the position.
  for (int pass = 0; pass < 2; ++pass) {
    const double row = layout.rowOf(position.offset, position.upstream);
    scrollTo(std::min(std::max(layout.top, row + 1 + margin - pageRows()), row - margin));
  }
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
  // The nudge keeps rows that lie on half pixels from rounding apart.
  return static_cast<float>(std::floor(y * scale_ + 0.51) / scale_);
}

double Viewport::rowAt(float y) const { return layout.top + (y - grid.bounds.Min.y - kTextPadding) / grid.rowHeight; }

ImVec2 Viewport::pointOf(Position position) const {
  const uint32_t row = layout.rowOf(position.offset, position.upstream);
  return {columnX(layout.columnOf(row, position.offset)), rowY(row)};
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
  const uint32_t offset = positionIn(within, point.x - grid.cell / 2).offset;
  if (!layout.hasText(within) || offset == layout.rowSpan(within).end) return std::nullopt;
  if (point.x < columnX(layout.firstColumn(within))) return std::nullopt;
  return offset;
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
