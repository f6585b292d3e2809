// Makes worlds and strokes, given or random, for the tests of drawing and playback.
#pragma once

#include <cmath>
#include <cstdint>
#include <random>

#include "core/drawing/geometry.hpp"
#include "core/drawing/raster/canvas.hpp"
#include "core/drawing/trig.hpp"

namespace turtle::test {

constexpr Color kWhite{255, 255, 255};

// Black, with whole coordinates on pixel centres.
inline World plainWorld(int width, int height, bool smooth = true) {
  return {.width = width, .height = height, .smooth = smooth, .offset = {0.5, 0.5}};
}

inline Stroke line(Point from, Point to, double width = 1, Color color = kWhite) {
  return {.from = from, .to = to, .width = width, .color = color};
}

inline Stroke arc(Point centre, double radius, double start, double sweep, double width = 1, Color color = kWhite) {
  const auto at = [&](double degrees) {
    const SinCos direction = sinCosDegrees(degrees);
    return Point{centre.x + radius * direction.cos, centre.y + radius * direction.sin};
  };
  return {.from = at(start),
          .to = at(start + std::fmod(sweep, 360)),
          .width = width,
          .color = color,
          .sweep = sweep,
          .centre = centre};
}

inline Image drawn(const World& world, const Stroke& stroke) {
  Canvas canvas(world);
  canvas.draw(stroke);
  return canvas.image();
}

// Random values that are the same in every build, unlike those of the standard distributions.
class Random {
 public:
  explicit Random(uint32_t seed) : engine_(seed) {}

  int below(int end) { return static_cast<int>(engine_() % static_cast<uint32_t>(end)); }
  double between(double low, double high) { return low + (high - low) * (static_cast<double>(engine_()) / 0x1p32); }
  uint8_t byte() { return static_cast<uint8_t>(below(256)); }

  // Of every kind that has a rasteriser of its own, on and around the canvas.
  Stroke stroke(const World& world) {
    const auto point = [&] { return Point{between(-40, world.width + 40), between(-40, world.height + 40)}; };
    constexpr double kWidths[] = {0.2, 1, 1, 1.5, 2, 3.7, 12, 40, 110};
    const double width = kWidths[below(9)];
    const Color color{byte(), byte(), byte(), below(2) == 0 ? byte() : uint8_t{255}};
    const Point from = point();
    const int kind = world.smooth ? below(12) : below(6);
    if (kind < 2) return line(from, {from.x + between(-6, 6), from.y + between(-6, 6)}, width, color);
    if (kind < 7) return line(from, point(), width, color);
    if (kind < 8) return line(from, {between(-1e12, 1e12), between(-1e12, 1e12)}, width, color);
    const double radius = kind < 11 ? between(0, 120) : 1e5;
    const double start = between(0, 360);
    const SinCos out = sinCosDegrees(start);
    return arc({from.x - radius * out.cos, from.y - radius * out.sin}, radius, start, between(-500, 500), width, color);
  }

 private:
  std::mt19937 engine_;
};

}  // namespace turtle::test
