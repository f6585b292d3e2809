// This rasteriser paints smooth arcs, a row at a time.
#include <cassert>

#include "core/drawing/raster/lanes.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

// The weights of pixels at (x, y) from a ring's centre.
class RingShader {
 public:
  using Floats = lanes::Floats;

  RingShader(const Ring& ring, Floats strength)
      : from_{lanes::all(ring.outAtFrom.x), lanes::all(ring.outAtFrom.y)},
        to_{lanes::all(ring.outAtTo.x), lanes::all(ring.outAtTo.y)},
        pathRadius_(lanes::all(ring.pathRadius)),
        reach_(lanes::all(ring.radius + 0.5)),
        maxWeight_(lanes::all(std::min(2 * ring.radius, 1.0))),
        thinCap_(lanes::all(ring.radius * kThinCapPerRadius + 0.5)),
        thinLongest_(lanes::all(
            std::min(ring.pathRadius * ring.sweep * kRadiansPerDegree + 2 * ring.radius * kThinCapPerRadius, 1.0))),
        strength_(strength),
        closed_(ring.sweep == 360),
        major_(ring.sweep > 180),
        thin_(ring.radius <= kThinPenRadius) {}

  Floats weights(Floats x, Floats y) const {
    const Floats distance = lanes::abs(lanes::sqrt(x * x + y * y) - pathRadius_);
    if (closed_) return falloff(distance);
    const Floats afterFrom = from_.x * y - from_.y * x;
    const Floats beforeTo = to_.y * x - to_.x * y;
    const Floats inside = major_ ? lanes::max(afterFrom, beforeTo) : lanes::min(afterFrom, beforeTo);
    if (thin_) return falloff(distance) * lanes::within(inside + thinCap_, thinLongest_);
    if (!lanes::anyNegative(inside)) return falloff(distance);
    const Floats toEnd = lanes::sqrt(lanes::min(squaredDistance(from_, x, y), squaredDistance(to_, x, y)));
    return falloff(inside < 0 ? toEnd : distance);
  }

 private:
  struct Direction {
    Floats x;
    Floats y;
  };

  Floats squaredDistance(const Direction& end, Floats x, Floats y) const {
    const Floats across = x - end.x * pathRadius_;
    const Floats down = y - end.y * pathRadius_;
    return across * across + down * down;
  }
  Floats falloff(Floats distance) const { return lanes::within(reach_ - distance, maxWeight_) * strength_; }

  Direction from_;
  Direction to_;
  Floats pathRadius_;
  Floats reach_;
  Floats maxWeight_;
  Floats thinCap_;
  Floats thinLongest_;
  Floats strength_;
  bool closed_;
  bool major_;
  bool thin_;
};

}  // namespace

[[gnu::flatten]] void paintRing(Ink& ink, PixelRect rows, const Ring& ring, Color color) {
  assert(ring.radius + ring.pathRadius <= kLargestFloatRadius);
  const double margin = ring.radius + 1.5;  // holds the corners of a thin pen's ends
  const PixelRect box = pixelsBetween({ring.bounds.min.x - margin, ring.bounds.min.y - margin},
                                      {ring.bounds.max.x + margin, ring.bounds.max.y + margin}, rows);
  if (box.empty()) return;
  ink.noteChange(box);

  const lanes::Blender blender(color);
  const RingShader shader(ring, blender.strength());
  const lanes::Floats centres = lanes::centresFrom(ring.centre.x);
  const lanes::Floats boxEnd = lanes::all(box.right) + centres[0] - 0.5F;
  const double outer = ring.pathRadius + ring.radius + 0.5;
  const double inner = std::max(ring.pathRadius - ring.radius - 0.5, 0.0);
  for (int y = box.top; y < box.bottom; ++y) {
    const double down = y + 0.5 - ring.centre.y;
    const double outerHalf = std::sqrt(std::max(outer * outer - down * down, 0.0));
    const double innerHalf = std::sqrt(std::max(inner * inner - down * down, 0.0));
    int x = box.left;  // never goes back, as the left side's last vector may reach into the right side
    const auto shade = [&](double from, double to) {
      x = std::max(x, pixelPast(ring.centre.x + from, box.left, box.right));
      const int end = pixelPast(ring.centre.x + to, box.left, box.right);
      if (x >= end) return;
      uint32_t* const row = ink.openRow(y, x, end + lanes::kCount - 1);
      for (lanes::Floats across = lanes::all(x) + centres; x < end; x += lanes::kCount, across += lanes::kCount) {
        blender.blend(row + x, across < boxEnd ? shader.weights(across, lanes::all(down)) : lanes::Floats{});
      }
    };
    shade(-outerHalf, -innerHalf);
    shade(innerHalf, outerHalf);
  }
}

}  // namespace turtle
