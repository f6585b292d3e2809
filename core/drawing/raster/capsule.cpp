// This rasteriser paints smooth straight lines. It does wide ones a row at a time, and leaves the rest to narrow.cpp.
#include <cassert>

#include "core/drawing/raster/lanes.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

// From this radius on, it is faster to find each row's wholly covered pixels, and fill them without shading.
constexpr double kWidePenRadius = 16;

// Past the pen's radius. Just under a half, which leaves out the rows beside a crisp line, whose weights round to 0.
constexpr double kEdgeReach = 0.499;

// How far right of its middle a capsule of some radius reaches, `down` below its middle. By symmetry, it reaches as far
// left at -down. Far to the left if the row misses it.
double rightEdge(const Capsule& capsule, double radius, double down) {
  const Point end{capsule.along.x * capsule.halfLength, capsule.along.y * capsule.halfLength};
  const double alongSide = down + radius * capsule.along.x;
  if (std::abs(alongSide) < end.y) return alongSide / end.y * end.x + radius * capsule.along.y;
  const double sign = alongSide < 0 ? -1 : 1;
  const double belowEnd = down - sign * end.y;
  const double squared = radius * radius - belowEnd * belowEnd;
  return squared > 0 ? sign * end.x + std::sqrt(squared) : -kMaxCoordinate;
}

void paintWideCapsule(Ink& ink, PixelRect box, const Capsule& capsule, Color color) {
  const lanes::Blender blender(color);
  const lanes::Floats centres = lanes::centresFrom(capsule.middle.x);
  const lanes::Floats alongX = lanes::all(capsule.along.x);
  const lanes::Floats alongY = lanes::all(capsule.along.y);
  const lanes::Floats halfLength = lanes::all(capsule.halfLength);
  const lanes::Floats reach = lanes::all(capsule.radius + 0.5);
  const auto weights = [&](lanes::Floats x, lanes::Floats y) {
    const lanes::Floats past = lanes::max(lanes::abs(x * alongX + y * alongY) - halfLength, lanes::Floats{});
    const lanes::Floats aside = x * alongY - y * alongX;
    return lanes::within(reach - lanes::sqrt(past * past + aside * aside), lanes::all(1)) * blender.strength();
  };
  for (int y = box.top; y < box.bottom; ++y) {
    const double down = y + 0.5 - capsule.middle.y;
    const auto edge = [&](double radius, double side) {
      return pixelPast(capsule.middle.x + side * rightEdge(capsule, radius, side * down), box.left, box.right);
    };
    int x = edge(capsule.radius + 0.5, -1);
    const int end = edge(capsule.radius + 0.5, 1);
    if (x >= end) continue;
    uint32_t* const row = ink.openRow(y, x, end + lanes::kCount - 1);
    const auto shadeUpTo = [&](int limit) {
      for (; x < limit; x += lanes::kCount) {
        blender.blend(row + x, weights(lanes::all(x) + centres, lanes::all(down)));
      }
    };
    shadeUpTo(std::min(end, edge(capsule.radius - 0.5, -1)));
    const int solid = std::max(0, std::min(end, edge(capsule.radius - 0.5, 1)) - x) & -lanes::kCount;
    blender.cover(row + x, solid);
    x += solid;
    shadeUpTo(end);
  }
}

}  // namespace

void paintCapsule(Ink& ink, PixelRect rows, Capsule capsule, Color color) {
  assert(capsule.radius <= kLargestFloatRadius && capsule.along.y >= 0);
  const auto extent = [&] {
    // The corners of a thin pen's ends stick out further than a round cap.
    const double reach = (capsule.radius + kEdgeReach) *
                         (capsule.radius <= kThinPenRadius ? std::abs(capsule.along.x) + capsule.along.y : 1);
    return Point{std::abs(capsule.along.x) * capsule.halfLength + reach, capsule.along.y * capsule.halfLength + reach};
  };
  Point half = extent();
  const PixelRect canvas = ink.area();
  if (capsule.middle.x < half.x || capsule.middle.y < half.y || capsule.middle.x + half.x > canvas.right ||
      capsule.middle.y + half.y > canvas.bottom) {
    if (!capsule.clipTo(canvas, capsule.radius + 2)) return;
    half = extent();
  }
  const Point& middle = capsule.middle;
  const PixelRect box =
      pixelsBetween({middle.x - half.x, middle.y - half.y}, {middle.x + half.x, middle.y + half.y}, canvas);
  if (box.empty()) return;
  ink.noteChange(box);
  if (capsule.radius >= kWidePenRadius) {
    paintWideCapsule(ink, box.within(rows), capsule, color);
  } else if (rows.top == 0) {
    paintNarrowCapsule(ink, box, capsule, color);  // never large enough to need parts
  }
}

}  // namespace turtle
