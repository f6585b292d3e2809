#pragma once

#include <vector>

#include "core/drawing/stroke.hpp"

namespace turtle {

// A rectangle that grows to hold points. Empty at first.
struct Bounds {
  Point min{1, 1};
  Point max{0, 0};

  bool empty() const { return min.x > max.x; }
  void include(Point p);
};

// The point at `fraction` (0 to 1) of the way along a line or an arc.
Point pointAlong(const Stroke& stroke, double fraction);

// The stroke as straight pieces that stray at most `tolerance` from it: both ends and the points between. An arc of
// many turns gives under two turns, and the count of points is capped.
std::vector<Point> chordPoints(const Stroke& stroke, double tolerance);

}  // namespace turtle
