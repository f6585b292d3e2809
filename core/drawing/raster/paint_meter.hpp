// A PaintMeter estimates the cost of painting a run, in pixels, from its strokes alone. It needs no canvas, so passes
// that draw and that do not agree on the step at which a limit is reached. A pixel is about a third of a nanosecond.
#pragma once

#include <cmath>
#include <cstdint>

#include "core/drawing/shape.hpp"

namespace turtle {

class PaintMeter {
 public:
  // Each adds to total() and returns what it added.
  double stroke(const Stroke& stroke, const World& world) {
    ++strokes_;
    const double across = std::abs((stroke.to.x - stroke.from.x) * world.scale.x);
    const double down = std::abs((stroke.to.y - stroke.from.y) * world.scale.y);
    const double length = across + down;
    const double width = 2 * penRadius(stroke, world);
    if (stroke.sweep == 0 && length + width < kSmallStroke) return add(length + width, width, world);
    return largeStroke(stroke, world);
  }
  double clear(const World& world);

  double total() const { return total_; }
  uint64_t strokes() const { return strokes_; }

 private:
  // Costs too little to ask how much of it is on the canvas.
  static constexpr double kSmallStroke = 24;
  // What the ends of a row cost beyond its pixels.
  static constexpr double kRowEnds = 4;

  double add(double length, double width, const World& world) {
    inked_ += (length + kTileBreadth) * (width + kTileBreadth);
    return charge(length * (width + kRowEnds), world);
  }
  double charge(double pixels, const World& world) {
    const double cost = world.width * world.height > kCachedPixels ? pixels * kUncachedFactor : pixels;
    total_ += cost;
    return cost;
  }
  double largeStroke(const Stroke& stroke, const World& world);
  double cover(Color color, const World& world);

  static constexpr double kTileBreadth = 64;
  // A canvas larger than this lies outside the processor's caches, where painting is slower.
  static constexpr int kCachedPixels = 4'200'000;
  static constexpr double kUncachedFactor = 3;

  uint64_t strokes_ = 0;
  double total_ = 0;
  double inked_ = 0;  // about how many pixels lie in tiles that hold ink, if less than the canvas
};

}  // namespace turtle
