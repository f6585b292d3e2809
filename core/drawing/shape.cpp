#include "core/drawing/shape.hpp"

#include <utility>

#include "core/drawing/exact_product.hpp"
#include "core/drawing/trig.hpp"

namespace turtle {
namespace {

// Up to here, a double places a point to a ten-millionth of a pixel.
constexpr double kMaxPreciseCoordinate = 1e9;
// From here on, a double cannot place the edge of a pen within a pixel: it covers all of a canvas or none.
constexpr double kUnresolvedRadius = 1e15;
// In pixels: a bend that changes no pixel by more than a level or two.
constexpr double kInvisibleBend = 1.0 / 128;
// A hole of this radius takes a fourteenth of one pixel.
constexpr double kInvisibleHole = 0.15;

Point minus(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
double clampCoordinate(double value) { return std::clamp(value, -kMaxCoordinate, kMaxCoordinate); }
double largestOf(Point a, Point b) { return std::max({std::abs(a.x), std::abs(a.y), std::abs(b.x), std::abs(b.y)}); }

Point toCanvasClamped(Point p, const World& world) {
  const Point onCanvas = world.toCanvas(p);
  return {clampCoordinate(onCanvas.x), clampCoordinate(onCanvas.y)};
}

Point unitVector(Point vector) {
  const double length = lengthOf(vector);
  return length > 0 ? Point{vector.x / length, vector.y / length} : Point{1, 0};
}

// Where a line with far ends passes is a small difference of huge products, so these are taken exactly, and before the
// world's offset is added, which would be lost in rounding.
Capsule farCapsule(const Stroke& stroke, const World& world, Point around, double reach) {
  const double unit = largestOf(stroke.from, stroke.to) > 0x1p400 ? 0x1p600 : 1;  // keeps the products finite
  Point a{stroke.from.x / unit * world.scale.x, stroke.from.y / unit * world.scale.y};
  Point b{stroke.to.x / unit * world.scale.x, stroke.to.y / unit * world.scale.y};
  if (b.y < a.y) std::swap(a, b);
  const double radius = penRadius(stroke, world);
  if (a == b) return {.middle = toCanvasClamped(stroke.from, world), .radius = radius};

  const Point along = unitVector(minus(b, a));
  const ExactProduct first = exactProduct(a.y, b.x);
  const ExactProduct second = exactProduct(a.x, b.y);
  const double pastOrigin = ((first.high - second.high) + (first.low - second.low)) / lengthOf(minus(b, a));

  const Point origin = minus(world.offset, around);
  const double aside = clampCoordinate(pastOrigin * unit + cross(along, origin));
  const double start = clampCoordinate(dot(along, a) * unit + dot(along, origin));
  const double end = std::max(start, clampCoordinate(dot(along, b) * unit + dot(along, origin)));
  const double nearStart = std::clamp(-reach, start, end);
  const double nearEnd = std::clamp(reach, start, end);
  const double ahead = (nearStart + nearEnd) / 2;
  return {{around.x + along.x * ahead - along.y * aside, around.y + along.y * ahead + along.x * aside},
          along,
          (nearEnd - nearStart) / 2,
          radius};
}

Ring ringOf(const Stroke& stroke, const World& world) {
  Ring ring;
  ring.centre = toCanvasClamped(stroke.centre, world);
  ring.from = toCanvasClamped(stroke.from, world);
  ring.to = toCanvasClamped(stroke.to, world);
  ring.pathRadius = lengthOf(minus(ring.from, ring.centre));
  const bool mirrored = (world.scale.x < 0) != (world.scale.y < 0);
  if ((stroke.sweep < 0) != mirrored) std::swap(ring.from, ring.to);
  ring.outAtFrom = unitVector(minus(ring.from, ring.centre));
  ring.outAtTo = unitVector(minus(ring.to, ring.centre));
  ring.sweep = std::min(std::abs(stroke.sweep), 360.0);
  ring.radius = penRadius(stroke, world);
  const Bounds bounds = pathBounds(stroke);
  ring.bounds.include(toCanvasClamped(bounds.min, world), toCanvasClamped(bounds.max, world));
  return ring;
}

}  // namespace

double Capsule::distanceTo(Point p) const {
  const Point offset = minus(p, middle);
  return lengthOf({std::max(std::abs(dot(along, offset)) - halfLength, 0.0), cross(along, offset)});
}

bool Capsule::clipTo(PixelRect area, double margin) {
  double start = -halfLength;
  double end = halfLength;
  const auto keepBetween = [&](double at, double slope, double low, double high) {
    if (std::abs(slope) < 1e-12) return at > low && at < high;
    const double first = (low - at) / slope;
    const double second = (high - at) / slope;
    start = std::max(start, std::min(first, second));
    end = std::min(end, std::max(first, second));
    return start <= end;
  };
  if (!keepBetween(middle.x, along.x, area.left - margin, area.right + margin) ||
      !keepBetween(middle.y, along.y, area.top - margin, area.bottom + margin)) {
    return false;
  }
  const double shift = (start + end) / 2;
  middle = {middle.x + along.x * shift, middle.y + along.y * shift};
  halfLength = (end - start) / 2;
  return true;
}

// Everything is measured from the ends, which may be near when the centre is far beyond a double's precision.
double Ring::distanceTo(Point p) const {
  const Point pastFrom = minus(p, from);
  const Point pastTo = minus(p, to);
  const double toFrom = lengthOf(pastFrom);
  const double toTo = lengthOf(pastTo);
  const double toEnd = std::min(toFrom, toTo);
  const bool afterFrom = cross(outAtFrom, pastFrom) >= 0;
  const bool beforeTo = cross(outAtTo, pastTo) <= 0;
  if (sweep < 360 && !(sweep > 180 ? afterFrom || beforeTo : afterFrom && beforeTo)) return toEnd;

  const double toCentre = lengthOf(minus(p, centre));
  if (toEnd >= pathRadius) return std::abs(toCentre - pathRadius);
  // d - R = (d^2 - R^2) / (d + R), in which the huge terms cancel algebraically.
  const double outwards = toFrom <= toTo ? dot(pastFrom, outAtFrom) : dot(pastTo, outAtTo);
  return std::abs(toEnd * (toEnd / pathRadius) + 2 * outwards) / (toCentre / pathRadius + 1);
}

Shape shapeNear(const Stroke& stroke, const World& world, Point around, double reach) {
  if (stroke.sweep != 0) {
    const Ring ring = ringOf(stroke, world);
    if (ring.sweep == 360 && ring.pathRadius <= ring.radius + kInvisibleHole * std::min(1.0, ring.radius)) {
      return {.capsule = {.middle = ring.centre, .radius = ring.pathRadius + ring.radius}};
    }
    const double turn = ring.sweep * kRadiansPerDegree;
    if (ring.pathRadius * turn * turn / 8 > kInvisibleBend) return {.ring = ring};
  }
  const Point a = world.toCanvas(stroke.from);
  const Point b = world.toCanvas(stroke.to);
  if (largestOf(a, b) < kMaxPreciseCoordinate) return {.capsule = capsuleBetween(a, b, penRadius(stroke, world))};
  return {.capsule = farCapsule(stroke, world, around, reach)};
}

Shape shapeOn(const Stroke& stroke, const World& world) {
  return shapeNear(stroke, world, world.centre(), world.width + world.height + 4);
}

bool coversCanvas(const Shape& shape, const World& world) {
  const Point centre = world.centre();
  if (shape.radius() >= kUnresolvedRadius) return shape.distanceTo(centre) <= shape.radius();
  const double solidWithin = shape.radius() - 0.5;
  if (solidWithin < std::min(centre.x, centre.y) + 1) return false;
  if (shape.ring) return shape.distanceTo(centre) + lengthOf(centre) <= solidWithin;
  // A capsule is convex.
  const double right = world.width;
  const double bottom = world.height;
  return std::max({shape.distanceTo({0, 0}), shape.distanceTo({right, 0}), shape.distanceTo({0, bottom}),
                   shape.distanceTo({right, bottom})}) <= solidWithin;
}

bool mayTouchCanvas(const Shape& shape, const World& world) {
  const Point centre = world.centre();
  const double radius = shape.radius();
  if (radius >= kUnresolvedRadius) return coversCanvas(shape, world);
  if (shape.distanceTo(centre) > lengthOf(centre) + radius) return false;
  if (!shape.ring)
    return Capsule(shape.capsule)
        .clipTo({0, 0, world.width, world.height}, radius - kInvisibleBend * std::min(1.0, radius));
  const Bounds& bounds = shape.ring->bounds;
  return bounds.max.x > -radius && bounds.max.y > -radius && bounds.min.x < world.width + radius &&
         bounds.min.y < world.height + radius;
}

}  // namespace turtle
