// These functions measure the path of a stroke, which is the line or arc that the centre of the pen follows.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "core/drawing/stroke.hpp"

namespace turtle {

// A rectangle that grows to hold points. Empty at first.
struct Bounds {
  Point min{1, 1};
  Point max{0, 0};

  bool empty() const { return min.x > max.x; }
  Point size() const { return {max.x - min.x, max.y - min.y}; }
  Bounds grownBy(double margin) const { return {{min.x - margin, min.y - margin}, {max.x + margin, max.y + margin}}; }
  bool contains(Point p) const { return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y; }
  void include(Point p) {
    if (contains(p)) return;
    if (empty()) min = max = p;
    min = {std::min(min.x, p.x), std::min(min.y, p.y)};
    max = {std::max(max.x, p.x), std::max(max.y, p.y)};
  }
  void include(Point a, Point b) {
    include(a);
    include(b);
  }
};

// The length of a vector, without overflow and with the same bits everywhere.
double lengthOf(Point vector);
inline double distanceBetween(Point a, Point b) { return lengthOf({a.x - b.x, a.y - b.y}); }

// The bounds of the path, not counting the pen's width.
Bounds pathBounds(const Stroke& stroke);

// The point at `fraction` (0 to 1) of the way along a line or an arc.
Point pointAlong(const Stroke& stroke, double fraction);

// The stroke as straight pieces that are at most `tolerance` from it: both ends and the points between. An arc of
// many turns gives under two turns, and the count of points is capped.
std::vector<Point> chordPoints(const Stroke& stroke, double tolerance);

// For messages: "(10, 12.5)" and "600 x 50".
std::string pointInWords(Point p);
std::string sizeText(int64_t width, int64_t height);

}  // namespace turtle
