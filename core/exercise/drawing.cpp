#include "core/exercise/drawing.hpp"

#include <cmath>
#include <utility>

#include "core/drawing/clip.hpp"
#include "core/drawing/colors.hpp"
#include "core/drawing/shape.hpp"

namespace turtle {
namespace {

// In the language's units. A stroke hides another only by running along it, so the reach is tiny: at a crossing it
// takes out less than the judge's tolerance, and the order of crossing strokes does not matter.
constexpr double kChordError = 0.01;
constexpr double kAlongLine = 0.001;
constexpr double kAlongArc = 3 * kChordError;
// Far off any canvas, and small enough that arithmetic cannot overflow.
constexpr Bounds kPlane{{-1e9, -1e9}, {1e9, 1e9}};

}  // namespace

bool samePen(const Segment& a, const Segment& b) {
  constexpr double kSameWidth = 0.005;
  return a.color == b.color && std::abs(a.width - b.width) < kSameWidth;
}

Drawing::Drawing(std::shared_ptr<const Compilation> compilation, uint64_t maxSteps)
    : compilation_(std::move(compilation)),
      render_(compilation_, RunLimits{.maxSteps = maxSteps}),
      recording_(compilation_, *this, {.maxSteps = maxSteps}) {}

bool Drawing::work(const HasTime& hasTime) {
  if (stage_ == Stage::Painting) {
    if (!render_.work(hasTime)) return false;
    stage_ = diagnostics().hasErrors() ? Stage::Done : Stage::Recording;
  }
  if (stage_ == Stage::Recording) {
    if (!recording_.work(hasTime)) return false;
    figure_ = Figure(std::exchange(kept_, {}));
    stage_ = Stage::DroppingHidden;
  }
  return workInPieces(hasTime, [this] { return filterSome(); });
}

bool Drawing::clipToCanvas(Segment& segment) const {
  if (compilation_->program->world.fit) return true;
  const World& world = canvas().world();
  const Bounds inked = canvasBounds(world, world.smooth ? penRadius(segment, world) : 0);
  Bounds area;
  area.include(world.fromCanvas(inked.min), world.fromCanvas(inked.max));
  return clipSegment(segment, area);
}

void Drawing::stroke(const Stroke& stroke) {
  if (tooLarge_ || !leavesInk(stroke, canvas().world())) return;
  const std::vector<Point> points = chordPoints(stroke, kChordError);
  for (size_t index = 1; index < points.size(); ++index) {
    Segment segment = stroke;
    segment.from = points[index - 1];
    segment.to = points[index];
    if (clipSegment(segment, kPlane)) kept_.push_back(segment);
  }
  severalPens_ = severalPens_ || (!kept_.empty() && !samePen(stroke, kept_.front()));
  widestPen_ = std::max(widestPen_, stroke.width);
  tooLarge_ = kept_.size() > kMaxSegments;
}

void Drawing::clear() {
  kept_.clear();
  tooLarge_ = false;
}

bool Drawing::filterSome() {
  tooLarge_ = tooLarge_ || effort_ > kMaxEffort || kept_.size() > kMaxSegments;
  if (stage_ == Stage::Done || tooLarge_) return true;
  if (next_ < figure_.segments().size()) {
    stage_ == Stage::DroppingHidden ? keepUnhidden(next_++) : keepIfVisible(next_++);
    return false;
  }
  figure_ = Figure(std::exchange(kept_, {}));
  next_ = 0;
  stage_ = stage_ == Stage::DroppingHidden ? Stage::DroppingBlank : Stage::Done;
  return false;
}

void Drawing::keepUnhidden(size_t index) {
  const Segment& own = figure_.segments()[index];
  if (!severalPens_) return kept_.push_back(own);
  const auto hides = [&](const Segment& other, size_t otherIndex) {
    const bool onTop = otherIndex > index || other.color == own.color;
    if (!onTop || other.color.a != 255 || other.width < own.width || samePen(own, other)) return -1.0;
    const bool sameCircle = own.sweep != 0 && other.sweep != 0 && distanceBetween(own.centre, other.centre) < kAlongArc;
    return sameCircle ? kAlongArc : kAlongLine;
  };
  std::vector<Interval> shown;
  for (const Interval gap : figure_.gaps(own, kAlongArc, hides, effort_)) {
    const bool onlyCrossed = !shown.empty() && gap.begin - shown.back().end < 2 * kAlongArc;
    if (!onlyCrossed) shown.push_back(gap);
    shown.back().end = gap.end;
  }
  for (const Interval part : shown) kept_.push_back(partOf(own, part));
}

void Drawing::keepIfVisible(size_t index) {
  const Segment& own = figure_.segments()[index];
  const Color backgroundColor = shownBackground(canvas().background());
  if (contrast(own.color, backgroundColor) != 0) return kept_.push_back(own);

  // It shows only where it paints over earlier ink.
  const World& world = canvas().world();
  const auto touching = [&](double width) {
    return std::min((own.width + width) / 2 * world.penScale / std::abs(world.scale.x), kPlane.max.x) - kChordError;
  };
  const auto inkBelow = [&](const Segment& other, size_t otherIndex) {
    return otherIndex < index && contrast(other.color, backgroundColor) != 0 ? touching(other.width) : -1;
  };
  const std::vector<Interval> withoutInk = figure_.gaps(own, touching(widestPen_), inkBelow, effort_);
  if (withoutInk.empty()) return kept_.push_back(own);
  double from = 0;
  for (const Interval gap : withoutInk) {
    if (gap.begin > from) kept_.push_back(partOf(own, {from, gap.begin}));
    from = gap.end;
  }
  if (from < segmentLength(own)) kept_.push_back(partOf(own, {from, segmentLength(own)}));
}

}  // namespace turtle
