#include "core/drawing/raster/paint_meter.hpp"

#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

// What a pixel of an arc, and of an arc that is worked out in doubles, costs compared with one of a line.
constexpr double kArcFactor = 4;
constexpr double kHugeArcFactor = 24;
// What it costs to fill in an erased pixel again.
constexpr double kRefillFactor = 0.5;

double pixelCount(const World& world) { return static_cast<double>(world.width) * world.height; }

}  // namespace

double PaintMeter::clear(const World& world) {
  const double refilled = std::min(inked_, pixelCount(world));
  inked_ = 0;
  return charge(refilled * kRefillFactor, world);
}

double PaintMeter::cover(Color color, const World& world) {
  return color.a == 255 ? clear(world) : charge(std::min(inked_, pixelCount(world)), world);
}

double PaintMeter::largeStroke(const Stroke& stroke, const World& world) {
  if (!leavesInk(stroke, world)) return 0;
  const double radius = penRadius(stroke, world);
  if (2 * radius > std::min(world.width, world.height) && radius >= kSmallestCoveringRadius) {
    if (startCoversCanvas(stroke, world)) return cover(stroke.color, world);
    const Shape shape = shapeOn(stroke, world);
    if (coversCanvas(shape, world)) return cover(stroke.color, world);
    if (!mayTouchCanvas(shape, world)) return 0;
  }

  const Bounds path = stroke.sweep == 0 ? Bounds{stroke.from, stroke.to} : pathBounds(stroke);
  const Point a = world.toCanvas(path.min);
  const Point b = world.toCanvas(path.max);
  const double margin = radius + 0.5;
  const PixelRect box =
      pixelsBetween({std::min(a.x, b.x) - margin, std::min(a.y, b.y) - margin},
                    {std::max(a.x, b.x) + margin, std::max(a.y, b.y) + margin}, {0, 0, world.width, world.height});
  if (box.empty()) return 0;

  double length = box.width() + box.height();
  double width = world.smooth ? 2 * radius : 0;
  if (stroke.sweep != 0) {
    const double pathRadius = distanceBetween(stroke.from, stroke.centre);
    const bool huge = pathRadius * std::abs(world.scale.x) + radius > kLargestFloatRadius;
    length *= (std::abs(stroke.sweep) > 180 ? 2 : 1) * kArcFactor;
    if (huge) width += kHugeArcFactor * kRowEnds / kArcFactor;
  }
  const double most = static_cast<double>(box.width()) * box.height() * (stroke.sweep != 0 ? kArcFactor : 1);
  return add(length, length * width > most ? most / length : width, world);
}

}  // namespace turtle
