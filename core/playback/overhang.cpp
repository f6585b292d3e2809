#include "core/playback/overhang.hpp"

#include <algorithm>

#include "core/drawing/clip.hpp"
#include "core/drawing/shape.hpp"
#include "core/drawing/trig.hpp"

namespace turtle {
namespace {

// The outermost pixels, before any enlargement.
constexpr double kEdgeWidth = 1;
// An arc that crosses the edge is measured at this many points.
constexpr int kArcSamples = 12;

// Strokes that need clipping are slow to measure, so after this many, one stands for several. A prime spacing seldom
// falls in step with a loop.
constexpr uint32_t kExactStrokes = 2000;
constexpr uint32_t kSampleSpacing = 29;

Bounds areaOf(const World& world, double margin) {
  const Bounds pixels = canvasBounds(world, margin);
  Bounds area;
  area.include(world.fromCanvas(pixels.min), world.fromCanvas(pixels.max));
  return area;
}

double stepsBetween(Point a, Point b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); }

// How much of a path `length` long, within the box `path`, lies in `area`.
double lengthIn(const Bounds& area, const Stroke& stroke, const Bounds& path, double length) {
  if (path.max.x < area.min.x || path.min.x > area.max.x || path.max.y < area.min.y || path.min.y > area.max.y)
    return 0;
  if (area.contains(path.min) && area.contains(path.max)) return length;
  if (stroke.sweep == 0) {
    Point from = stroke.from;
    Point to = stroke.to;
    return clipLine(from, to, area) ? stepsBetween(from, to) : 0;
  }
  // Turning the radius step by step needs only one sine.
  const SinCos turn = sinCosDegrees(std::clamp(stroke.sweep, -360.0, 360.0) / kArcSamples);
  Point radius{stroke.from.x - stroke.centre.x, stroke.from.y - stroke.centre.y};
  int found = 0;
  for (int i = 0; i < kArcSamples; ++i) {
    radius = {radius.x * turn.cos - radius.y * turn.sin, radius.x * turn.sin + radius.y * turn.cos};
    found += area.contains({stroke.centre.x + radius.x, stroke.centre.y + radius.y}) ? 1 : 0;
  }
  return length * found / kArcSamples;
}

}  // namespace

Overhang::Overhang(const World& world)
    : canvas_(areaOf(world, 0)), inner_(areaOf(world, -kEdgeWidth * world.penScale)) {}

void Overhang::addOther(const Stroke& stroke, const World& world) {
  const uint32_t weight = untilSample_ = ++samples_ < kExactStrokes ? 1 : kSampleSpacing;
  if (!leavesInk(stroke, world)) return;
  Bounds path{{std::min(stroke.from.x, stroke.to.x), std::min(stroke.from.y, stroke.to.y)},
              {std::max(stroke.from.x, stroke.to.x), std::max(stroke.from.y, stroke.to.y)}};
  double length = stepsBetween(stroke.from, stroke.to);
  if (stroke.sweep != 0) {
    // No point of an arc is further from its start than its length, or than the circle's width.
    const double radius = stepsBetween(stroke.from, stroke.centre);
    length = radius * std::min(std::abs(stroke.sweep), 360.0) * kRadiansPerDegree;
    path = path.grownBy(std::min(length / 2, 2 * radius));
  }

  // A wide pen shows from further away.
  const double reach = penRadius(stroke, world) / std::abs(world.scale.x);
  const double touching = lengthIn(canvas_.grownBy(reach), stroke, path, length);
  const double seen = touching > 0 ? lengthIn(inner_.grownBy(reach * 0.9), stroke, path, length) : 0;
  inside_ += weight * seen;
  onEdge_ += weight * (touching - seen);
  if (!(length > touching)) return;
  // One ray to the horizon does not outweigh the rest of a drawing.
  outside_ += weight * std::min(length - touching, 2 * stepsBetween(canvas_.min, canvas_.max));
  if (!first_) first_ = stroke;
}

// With room for the error of the measure, so that a figure cut in half by the edge has no warning.
bool Overhang::isMost() const { return outside_ > 1.5 * inside_ + onEdge_ / 2; }

bool Overhang::isNearlyAll() const { return isMost() && outside_ > 9 * inside_; }

}  // namespace turtle
