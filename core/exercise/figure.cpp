#include "core/exercise/figure.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <limits>
#include <queue>

namespace turtle {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr Interval kEmptyInterval{kInfinity, -kInfinity};

// Keeps of `range` the t for which `start + slope * t` lies from `low` to `high`.
void keepBetween(Interval& range, double start, double slope, double low, double high) {
  if (slope == 0) {
    if (start < low || start > high) range = kEmptyInterval;
    return;
  }
  const double a = (low - start) / slope;
  const double b = (high - start) / slope;
  range = {std::max(range.begin, std::min(a, b)), std::min(range.end, std::max(a, b))};
}

// Coordinates in which a segment runs along the x axis from 0 to its length.
class SegmentAxes {
 public:
  explicit SegmentAxes(const Segment& segment) : length(segmentLength(segment)), origin_(segment.from) {
    if (length > 0) along_ = {(segment.to.x - origin_.x) / length, (segment.to.y - origin_.y) / length};
    box_.include(segment.from, segment.to);
  }

  // False only if nothing in `box` is within `reach` of the segment.
  bool mayTouch(const Bounds& box, double reach) const {
    if (box.empty() || box.min.x > box_.max.x + reach || box.max.x < box_.min.x - reach ||
        box.min.y > box_.max.y + reach || box.max.y < box_.min.y - reach) {
      return false;
    }
    const Point half{(box.max.x - box.min.x) / 2, (box.max.y - box.min.y) / 2};
    const double aside = place({box.min.x + half.x, box.min.y + half.y}).y;
    return std::abs(aside) <= half.x * std::abs(along_.y) + half.y * std::abs(along_.x) + reach;
  }

  // The part of the x axis that is within `reach` of `other`: of one of its ends, or of the strip between them.
  Interval near(const Segment& other, double reach) const {
    const Point a = place(other.from);
    const Point b = place(other.to);
    if (std::min(a.y, b.y) > reach || std::max(a.y, b.y) < -reach) return kEmptyInterval;
    Interval found = kEmptyInterval;
    if (const double span = distanceBetween(a, b); span > 0) {
      const Point unit{(b.x - a.x) / span, (b.y - a.y) / span};
      Interval strip{-kInfinity, kInfinity};
      keepBetween(strip, -a.x * unit.x - a.y * unit.y, unit.x, 0, span);
      keepBetween(strip, a.y * unit.x - a.x * unit.y, unit.y, -reach, reach);
      if (strip.begin <= strip.end) found = strip;
    }
    for (const Point end : {a, b}) {
      if (std::abs(end.y) > reach) continue;
      const double half = std::sqrt(reach * reach - end.y * end.y);
      found = {std::min(found.begin, end.x - half), std::max(found.end, end.x + half)};
    }
    return found;
  }

  double length;

 private:
  Point place(Point p) const {
    const Point away{p.x - origin_.x, p.y - origin_.y};
    return {away.x * along_.x + away.y * along_.y, away.y * along_.x - away.x * along_.y};
  }

  Point origin_;
  Point along_{1, 0};
  Bounds box_;
};

struct BeginsLater {
  bool operator()(const Interval& a, const Interval& b) const { return a.begin > b.begin; }
};

Segment betweenFractions(Segment segment, double first, double last) {
  const Segment line{segment.from, segment.to};
  segment.from = pointAlong(line, first);
  segment.to = pointAlong(line, last);
  return segment;
}

}  // namespace

Segment partOf(const Segment& segment, Interval part) {
  const double length = segmentLength(segment);
  return length > 0 ? betweenFractions(segment, part.begin / length, part.end / length) : segment;
}

bool clipSegment(Segment& segment, Bounds area) {
  // Halved, so that the difference of any two coordinates is finite.
  const Point from{segment.from.x / 2, segment.from.y / 2};
  Interval inside{0, 1};
  keepBetween(inside, from.x, segment.to.x / 2 - from.x, area.min.x / 2, area.max.x / 2);
  keepBetween(inside, from.y, segment.to.y / 2 - from.y, area.min.y / 2, area.max.y / 2);
  if (inside.begin > inside.end) return false;
  segment = betweenFractions(segment, inside.begin, inside.end);
  for (Point* end : {&segment.from, &segment.to}) {
    *end = {std::clamp(end->x, area.min.x, area.max.x), std::clamp(end->y, area.min.y, area.max.y)};
  }
  return true;
}

Figure::Figure(std::vector<Segment> segments) : segments_(std::move(segments)) {
  size_t leaves = 1;
  while (leaves < segments_.size()) leaves *= 2;
  boxes_.resize(2 * leaves);
  for (size_t index = 0; index < segments_.size(); ++index) {
    boxes_[leaves + index].include(segments_[index].from, segments_[index].to);
  }
  for (size_t node = boxes_.size() - 1; node > 1; --node) {
    if (boxes_[node].empty()) continue;
    boxes_[node / 2].include(boxes_[node].min, boxes_[node].max);
  }
}

std::vector<Interval> Figure::gaps(const Segment& path, double farthest, const Reach& reach, uint64_t& effort) const {
  const SegmentAxes axes(path);
  const size_t leaves = boxes_.size() / 2;
  std::priority_queue<Interval, std::vector<Interval>, BeginsLater> covered;
  std::array<size_t, 64> waiting{1};  // one for each level of the tree
  for (size_t count = segments_.empty() ? 0 : 1; count > 0; ++effort) {
    const size_t node = waiting[--count];
    if (!axes.mayTouch(boxes_[node], farthest)) continue;
    if (node < leaves) {
      waiting[count++] = 2 * node + 1;
      waiting[count++] = 2 * node;
      continue;
    }
    const Segment& other = segments_[node - leaves];
    const double radius = reach(other, node - leaves);
    assert(radius <= farthest);
    const Interval part = radius < 0 ? kEmptyInterval : axes.near(other, radius);
    if (part.begin <= 0 && part.end >= axes.length) return {};
    if (part.begin <= axes.length && part.end >= 0) covered.push(part);
  }

  if (covered.empty()) return {{0, axes.length}};
  std::vector<Interval> found;
  double reached = 0;
  for (; !covered.empty(); covered.pop(), effort += 4) {
    if (covered.top().begin > reached) found.push_back({reached, covered.top().begin});
    reached = std::max(reached, covered.top().end);
  }
  if (reached < axes.length) found.push_back({reached, axes.length});
  return found;
}

}  // namespace turtle
