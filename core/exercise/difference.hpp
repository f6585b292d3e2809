// A Difference is how an attempt's paths differ from the goal's. explainDifference() puts it in words for a learner.
#pragma once

#include <optional>
#include <vector>

#include "core/exercise/judge.hpp"

namespace turtle {

// Moves, resizes and perhaps mirrors one figure onto another.
struct Placement {
  Point from;
  Point to;
  Point scale{1, 1};

  Point operator()(Point p) const { return {to.x + (p.x - from.x) * scale.x, to.y + (p.y - from.y) * scale.y}; }
  Placement inverse() const { return {to, from, {1 / scale.x, 1 / scale.y}}; }
};

struct Difference {
  // Paths that only the goal has, and that only the attempt has, in the order drawn.
  std::vector<Segment> missing;
  std::vector<Segment> extra;
  // Set when the paths are the same except for the pen: the goal's segment where the first of `extra` lies.
  std::optional<Segment> rightPen;
  // Set when the attempt has the goal's shape: what maps it onto the goal.
  std::optional<Placement> placement;
  // Set when every point of each is very close to the other: the greatest distance, and a point of one at it.
  std::optional<double> distance;
  Segment farthest;
  bool farthestIsExtra = false;
};

Judgement explainDifference(const Drawing& goal, const Drawing& attempt, Difference difference);

}  // namespace turtle
