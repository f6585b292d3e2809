// A figure is the paths of a drawing, as straight segments, with an index that finds those near a given one.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/drawing/geometry.hpp"

namespace turtle {

// A straight line, or one chord of an arc: then `sweep` is not 0, and `centre` is the arc's. A dot has no length.
using Segment = Stroke;

// A part of a segment, as distances from its start.
struct Interval {
  double begin = 0;
  double end = 0;
};

inline double segmentLength(const Segment& segment) { return distanceBetween(segment.from, segment.to); }
inline Point middleOf(const Segment& segment) { return pointAlong({segment.from, segment.to}, 0.5); }
Segment partOf(const Segment& segment, Interval part);

// Cuts off what lies outside `area`. False if nothing is left. Unlike clipLine(), it takes any finite coordinates.
bool clipSegment(Segment& segment, Bounds area);

class Figure {
 public:
  // How near a segment of the figure must be to count, or a negative number to leave it out. `index` is its place in
  // segments().
  using Reach = std::function<double(const Segment& segment, size_t index)>;

  Figure() = default;
  explicit Figure(std::vector<Segment> segments);

  const std::vector<Segment>& segments() const { return segments_; }
  Bounds bounds() const { return segments_.empty() ? Bounds{} : boxes_[1]; }

  // The parts of `path` that no segment reaches, in order. `farthest` is the largest reach. Each node of the index
  // that is visited adds 1 to `effort`.
  std::vector<Interval> gaps(const Segment& path, double farthest, const Reach& reach, uint64_t& effort) const;

 private:
  std::vector<Segment> segments_;
  // A binary tree from index 1, whose second half is the leaves. A turtle draws neighbours one after another, so the
  // drawing's own order needs no sorting.
  std::vector<Bounds> boxes_;
};

}  // namespace turtle
