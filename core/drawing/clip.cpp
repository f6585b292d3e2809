#include "core/drawing/clip.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/drawing/trig.hpp"

namespace turtle {
namespace {

// Squares of such numbers are still finite, and no canvas can tell them from larger ones.
constexpr double kLargestSquarable = 1e150;
// Halving an arc more often than this runs out of a double's digits.
constexpr double kSmallestArcShare = 0x1p-48;

double clampToSquarable(double value) { return std::clamp(value, -kLargestSquarable, kLargestSquarable); }
Point clampToSquarable(Point p) { return {clampToSquarable(p.x), clampToSquarable(p.y)}; }

// Keeps the part of a line where `along` times `sign` is at most `edge` times `sign`.
bool clipToEdge(Point& from, Point& to, double Point::*along, double Point::*across, double edge, double sign) {
  const bool fromOutside = from.*along * sign > edge * sign;
  const bool toOutside = to.*along * sign > edge * sign;
  if (fromOutside == toOutside) return !fromOutside;
  // Measuring from the nearer end keeps the digits that matter.
  const Point& near = std::abs(from.*along - edge) < std::abs(to.*along - edge) ? from : to;
  const double crossing = near.*across + (edge - near.*along) * (to.*across - from.*across) / (to.*along - from.*along);
  Point& outside = fromOutside ? from : to;
  outside.*along = edge;
  outside.*across = clampToSquarable(crossing);
  return true;
}

void appendClipped(Point from, Point to, const Bounds& box, std::vector<Point>& pieces) {
  if (!clipLine(from, to, box)) return;
  pieces.push_back(from);
  pieces.push_back(to);
}

}  // namespace

Stroke strokeOnCanvas(const Stroke& stroke, const World& world) {
  Stroke placed = stroke;
  placed.from = clampToSquarable(world.toCanvas(stroke.from));
  placed.to = clampToSquarable(world.toCanvas(stroke.to));
  placed.centre = clampToSquarable(world.toCanvas(stroke.centre));
  placed.width = clampToSquarable(stroke.width * world.penScale);
  placed.sweep = std::clamp(stroke.sweep, -360.0, 360.0);
  if (std::abs(placed.sweep) == 360) placed.to = placed.from;
  if ((world.scale.x < 0) != (world.scale.y < 0)) placed.sweep = -placed.sweep;
  return placed;
}

Bounds canvasBounds(const World& world, double margin) {
  return {{-margin, -margin}, {world.width + margin, world.height + margin}};
}

bool clipLine(Point& from, Point& to, const Bounds& box) {
  return clipToEdge(from, to, &Point::x, &Point::y, box.min.x, -1) &&
         clipToEdge(from, to, &Point::x, &Point::y, box.max.x, 1) &&
         clipToEdge(from, to, &Point::y, &Point::x, box.min.y, -1) &&
         clipToEdge(from, to, &Point::y, &Point::x, box.max.y, 1);
}

void appendPieces(const Stroke& stroke, const Bounds& box, double tolerance, std::vector<Point>& pieces) {
  assert(tolerance > 0);
  if (stroke.sweep == 0) {
    appendClipped(stroke.from, stroke.to, box, pieces);
    return;
  }
  // Halves the arc until each part is straight enough, or clear of the box.
  const double radius = distanceBetween(stroke.from, stroke.centre);
  Point from = stroke.from;
  double done = 0;
  std::vector<double> ends{1};
  while (!ends.empty()) {
    const double end = ends.back();
    const Point to = end == 1 ? stroke.to : pointAlong(stroke, end);
    const double angle = std::abs(stroke.sweep) * (end - done) * kRadiansPerDegree;
    const double sagitta = radius * angle * angle / 8;  // the most that the arc is away from its chord
    Point nearFrom = from;
    Point nearTo = to;
    if (sagitta > tolerance && end - done > kSmallestArcShare && clipLine(nearFrom, nearTo, box.grownBy(sagitta))) {
      ends.push_back((done + end) / 2);
      continue;
    }
    appendClipped(from, to, box, pieces);
    from = to;
    done = end;
    ends.pop_back();
  }
}

double nearestShare(const Stroke& stroke, Point p) {
  const Point from = stroke.from;
  const Point to = stroke.to;
  if (stroke.sweep == 0) {
    const Point way{to.x - from.x, to.y - from.y};
    const double squared = way.x * way.x + way.y * way.y;
    return squared == 0 ? 0 : std::clamp(((p.x - from.x) * way.x + (p.y - from.y) * way.y) / squared, 0.0, 1.0);
  }
  const Point centre = stroke.centre;
  const double turned =
      atan2Degrees(p.y - centre.y, p.x - centre.x) - atan2Degrees(from.y - centre.y, from.x - centre.x);
  const double share = reduceAngle(stroke.sweep > 0 ? turned : -turned, 360) / std::abs(stroke.sweep);
  if (share <= 1) return share;
  return distanceBetween(p, from) < distanceBetween(p, to) ? 0 : 1;
}

}  // namespace turtle
