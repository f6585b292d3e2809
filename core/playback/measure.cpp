#include "core/playback/measure.hpp"

#include <cassert>
#include <limits>
#include <utility>

#include "core/drawing/fit.hpp"
#include "core/drawing/shape.hpp"

namespace turtle {

World Measure::fitted() const {
  assert(run_.ended());
  return fitWorld(world_, ink_);
}

void Measure::stroke(const Stroke& stroke) {
  if (!leavesInk(stroke, world_)) return;
  if (std::exchange(erased_, false)) ink_ = {};
  constexpr double kMost = std::numeric_limits<double>::max();
  const Bounds path = pathBounds(stroke);
  const double radius = penRadius(stroke, world_);
  const Point pen{radius / std::abs(world_.scale.x), radius / std::abs(world_.scale.y)};
  ink_.include({std::max(path.min.x - pen.x, -kMost), std::max(path.min.y - pen.y, -kMost)});
  ink_.include({std::min(path.max.x + pen.x, kMost), std::min(path.max.y + pen.y, kMost)});
}

}  // namespace turtle
