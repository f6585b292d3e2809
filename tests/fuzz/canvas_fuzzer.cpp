// This fuzzer draws strokes of any finite size on small canvases, and checks that every changed pixel is reported.
#include <bit>
#include <cmath>
#include <cstdlib>

#include "core/drawing/fit.hpp"
#include "core/drawing/raster/canvas.hpp"
#include "core/drawing/raster/paint_meter.hpp"

namespace turtle {
namespace {

class Numbers {
 public:
  Numbers(const uint8_t* data, size_t size) : next_(data), end_(data + size) {}

  bool done() const { return next_ == end_; }
  uint8_t byte() { return done() ? 0 : *next_++; }

  // Mostly of the canvas's size, often whole, sometimes anything.
  double number() {
    const uint8_t kind = byte();
    const double whole = byte() - 64;
    if (kind < 64) return whole;
    if (kind < 192) return whole + byte() / 256.0;
    if (kind < 240) return std::ldexp(whole, kind - 220) + byte();
    uint64_t bits = 0;
    for (int i = 0; i < 8; ++i) bits = bits << 8 | byte();
    const auto any = std::bit_cast<double>(bits);
    return std::isfinite(any) ? any : 0;
  }
  Point point() { return {number(), number()}; }

 private:
  const uint8_t* next_;
  const uint8_t* end_;
};

void expect(bool holds) {
  if (!holds) std::abort();
}

void checkStroke(Canvas& canvas, const Stroke& stroke) {
  const World& world = canvas.world();
  const Image before = canvas.image();
  canvas.takeChanged();
  canvas.draw(stroke);
  const PixelRect changed = canvas.takeChanged();
  const Image after = canvas.image();
  for (int y = 0; y < world.height; ++y) {
    for (int x = 0; x < world.width; ++x) {
      expect(before.at(x, y) == after.at(x, y) || !changed.within({x, y, x + 1, y + 1}).empty());
    }
  }
  expect(std::isfinite(PaintMeter().stroke(stroke, world)));
  const World fitted = fitWorld(world, pathBounds(stroke));
  expect(fitted.width > 0 && fitted.height > 0 && int64_t{fitted.width} * fitted.height <= kMaxCanvasPixels);
}

}  // namespace
}  // namespace turtle

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace turtle;
  Numbers numbers(data, size);
  const double zoom = std::ldexp(1, numbers.byte() % 4 == 1 ? numbers.byte() % 24 - 8 : 0);
  Canvas canvas({.width = numbers.byte() % 140 + 1,
                 .height = numbers.byte() % 70 + 1,
                 .smooth = numbers.byte() % 8 != 7,
                 .scale = {zoom, numbers.byte() % 2 == 0 ? zoom : -zoom},
                 .offset = {0.5, 0.5},
                 .penScale = zoom});
  for (int i = 0; i < 2 && !numbers.done(); ++i) {
    Stroke stroke{.from = numbers.point(), .to = numbers.point(), .width = std::abs(numbers.number())};
    stroke.color = {255, numbers.byte(), 0, static_cast<uint8_t>(~numbers.byte())};
    if (numbers.byte() % 4 == 3) {
      stroke.sweep = numbers.number();
      stroke.centre = numbers.point();
      stroke.to = pointAlong(stroke, 1 - 0x1p-53);
    }
    checkStroke(canvas, stroke);
  }
  return 0;
}
