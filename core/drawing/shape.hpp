// A Shape is a stroke in the pixels of a canvas: all the points within `radius` of its path. It is a Capsule if the
// path is a line, and a Ring if it is an arc.
#pragma once

#include <algorithm>
#include <cassert>
#include <cmath>
#include <optional>

#include "core/drawing/geometry.hpp"
#include "core/drawing/image.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

// Coordinates and radii are clamped to this, so that a sum of a few of them is still finite.
constexpr double kMaxCoordinate = 1e306;

struct Capsule {
  Point middle;
  Point along{1, 0};  // a unit vector that does not point up
  double halfLength = 0;
  double radius = 0;

  // The distance from `p` to the path.
  double distanceTo(Point p) const;
  // Drops the parts of the path that are more than `margin` outside `area`. False if nothing is left.
  bool clipTo(PixelRect area, double margin);
};

// The arc runs clockwise on the canvas.
struct Ring {
  Point centre;
  Point from;
  Point to;
  Point outAtFrom;  // unit vectors away from the centre
  Point outAtTo;
  double pathRadius = 0;
  double sweep = 0;  // in degrees, 360 at most
  double radius = 0;
  Bounds bounds;  // of the path

  double distanceTo(Point p) const;
};

// An arc that is nearly straight, or a circle with no hole, is a capsule.
struct Shape {
  Capsule capsule;
  std::optional<Ring> ring;

  double radius() const { return ring ? ring->radius : capsule.radius; }
  double distanceTo(Point p) const { return ring ? ring->distanceTo(p) : capsule.distanceTo(p); }
};

inline double penRadius(const Stroke& stroke, const World& world) {
  if (!world.smooth) return 0.5;
  return std::min(std::max(stroke.width * world.penScale, world.thinnestPen) / 2, kMaxCoordinate);
}

// Whether it would change any pixel of an infinite canvas.
inline bool leavesInk(const Stroke& stroke, const World& world) {
  if (stroke.color.a == 0) return false;
  return world.smooth ? stroke.width > 0 : (stroke.paintsStart && stroke.paintsEnd) || stroke.from != stroke.to;
}

// The line between two points of the canvas that are near enough to need no extra precision.
inline Capsule capsuleBetween(Point a, Point b, double radius) {
  Capsule capsule{.middle = {(a.x + b.x) / 2, (a.y + b.y) / 2}, .radius = radius};
  const Point delta{b.x - a.x, b.y - a.y};
  const double length = std::sqrt(delta.x * delta.x + delta.y * delta.y);
  if (length > 1e-9) {
    const double perLength = std::copysign(1 / length, delta.y);
    capsule.along = {delta.x * perLength, delta.y * perLength};
    capsule.halfLength = length / 2;
  }
  return capsule;
}

// A very long line is cut short, in a way that changes no distanceTo() within `reach` of `around`.
Shape shapeNear(const Stroke& stroke, const World& world, Point around, double reach);
// The same, true for all of the world's canvas.
Shape shapeOn(const Stroke& stroke, const World& world);

// A quick test that the cap at the stroke's start covers the canvas with room to spare.
inline bool startCoversCanvas(const Stroke& stroke, const World& world) {
  const Point start = world.toCanvas(stroke.from);
  return penRadius(stroke, world) > 2 * (std::abs(start.x) + std::abs(start.y) + world.width + world.height);
}

// Whether every pixel is wholly covered.
bool coversCanvas(const Shape& shape, const World& world);
// False only if no pixel is covered at all.
bool mayTouchCanvas(const Shape& shape, const World& world);

// The first pixel whose centre lies past `edge`, kept from `least` to `most`.
inline int pixelPast(double edge, int least, int most) {
  assert(least >= 0 && least <= most);
  return static_cast<int>(std::min<double>(std::max<double>(least, edge + 0.5), most));
}

// The pixels of `area` whose centres lie between two corners.
inline PixelRect pixelsBetween(Point min, Point max, PixelRect area) {
  return {pixelPast(min.x, area.left, area.right), pixelPast(min.y, area.top, area.bottom),
          pixelPast(max.x, area.left, area.right), pixelPast(max.y, area.top, area.bottom)};
}

}  // namespace turtle
