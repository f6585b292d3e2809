#include "core/drawing/raster/canvas.hpp"

#include <cassert>

#include "core/drawing/raster/lanes.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

// From this radius on, finding an arc's edges costs less than shading all of its pixels.
constexpr double kWideArcPenRadius = 48;

[[maybe_unused]] bool isFinite(const Stroke& s) {
  const double numbers[] = {s.from.x, s.from.y, s.to.x, s.to.y, s.width, s.sweep, s.centre.x, s.centre.y};
  return std::all_of(std::begin(numbers), std::end(numbers), [](double number) { return std::isfinite(number); });
}

// Puts an opaque colour behind premultiplied pixels.
class Backdrop {
 public:
  explicit Backdrop(Color color) {
    const lanes::Pixels pixels = lanes::all(lanes::opaquePixel(color));
    even_ = scaled(lanes::Halves(pixels) & 0xFF, lanes::Halves{} + color.a);
    odd_ = scaled(lanes::Halves(pixels) >> 8, lanes::Halves{} + color.a);
  }

  lanes::Pixels behind(lanes::Pixels ink) const {
    const lanes::Pixels transparency = ~ink >> 24;
    const auto share = lanes::Halves(transparency | transparency << 16);
    return (ink + lanes::Pixels(scaled(even_, share) | scaled(odd_, share) << 8)) | 0xFF000000U;
  }

  void compose(const uint32_t* ink, Color* out, int count) const {
    int x = 0;
    for (; x + lanes::kCount <= count; x += lanes::kCount) lanes::store(out + x, behind(lanes::load(ink + x)));
    for (; x < count; ++x) out[x] = colorOf(ink[x]);
  }

  Color colorOf(uint32_t ink) const {
    const uint32_t pixel = behind(lanes::all(ink))[0];
    return {static_cast<uint8_t>(pixel), static_cast<uint8_t>(pixel >> 8), static_cast<uint8_t>(pixel >> 16)};
  }

 private:
  // channel * share / 255, rounded.
  static lanes::Halves scaled(lanes::Halves channel, lanes::Halves share) {
    const lanes::Halves product = channel * share + 128;
    return (product + (product >> 8)) >> 8;
  }

  lanes::Halves even_;
  lanes::Halves odd_;
};

}  // namespace

Canvas::Canvas(const World& world) : world_(world), background_(world.background), ink_(world.width, world.height) {}

int Canvas::bandCount() const { return (world_.height + kTileSide - 1) / kTileSide; }

void Canvas::drawBand(const Stroke& stroke, int band) {
  assert(band >= 0 && band < bandCount());
  drawRows(stroke, ink_.area().within({0, band * kTileSide, world_.width, (band + 1) * kTileSide}));
}

void Canvas::drawRows(const Stroke& stroke, PixelRect rows) {
  assert(isFinite(stroke));
  if (!leavesInk(stroke, world_)) return;
  if (!world_.smooth) {
    paintExactLine(ink_, rows, stroke, world_);
    return;
  }
  // Nearly every stroke is a line of ordinary size, which needs none of drawShape()'s special cases.
  constexpr double kMaxSimpleCoordinate = 1e6;
  const Point a = world_.toCanvas(stroke.from);
  const Point b = world_.toCanvas(stroke.to);
  const double radius = penRadius(stroke, world_);
  if (stroke.sweep == 0 && radius < kSmallestCoveringRadius &&
      std::abs(a.x) + std::abs(a.y) + std::abs(b.x) + std::abs(b.y) < kMaxSimpleCoordinate) {
    paintCapsule(ink_, rows, capsuleBetween(a, b, radius), stroke.color);
  } else if (startCoversCanvas(stroke, world_)) {
    cover(stroke.color, rows);
  } else {
    drawShape(stroke, rows);
  }
}

void Canvas::drawShape(const Stroke& stroke, PixelRect rows) {
  const Shape shape = shapeOn(stroke, world_);
  if (coversCanvas(shape, world_)) {
    cover(stroke.color, rows);
  } else if (!mayTouchCanvas(shape, world_)) {
    return;
  } else if (!shape.ring && shape.radius() <= kLargestFloatRadius) {
    paintCapsule(ink_, rows, shape.capsule, stroke.color);
  } else if (shape.ring && shape.radius() < kWideArcPenRadius &&
             shape.radius() + shape.ring->pathRadius <= kLargestFloatRadius) {
    paintRing(ink_, rows, *shape.ring, stroke.color);
  } else {
    paintByBlocks(ink_, rows, shape, stroke.color);
  }
}

void Canvas::cover(Color color, PixelRect rows) {
  if (color.a == 255) {
    ink_.reset(lanes::opaquePixel(color));
  } else {
    ink_.blendAll(color, rows);
  }
}

void Canvas::clear() {
  ink_.reset(0);
  setBackground(world_.background);
}

void Canvas::setBackground(Color color) {
  if (color != background_) ink_.noteChange(ink_.area());
  background_ = color;
}

void Canvas::restore(const CanvasSnapshot& snapshot) {
  ink_.restore(snapshot.ink);
  setBackground(snapshot.background);
}

void Canvas::compose(PixelRect area, Color* out) const {
  assert(ink_.area().contains(area));
  const Backdrop backdrop(background_);
  const Color blank = backdrop.colorOf(ink_.base());
  for (int y = area.top; y < area.bottom; ++y) {
    for (int x = area.left; x < area.right;) {
      const int count = std::min(area.right, (x | (kTileSide - 1)) + 1) - x;
      if (const uint32_t* ink = ink_.read(x, y)) {
        backdrop.compose(ink, out, count);
      } else {
        std::fill_n(out, count, blank);
      }
      x += count;
      out += count;
    }
  }
}

Image Canvas::image() const {
  Image image{world_.width, world_.height, std::vector<Color>(static_cast<size_t>(world_.width) * world_.height)};
  compose(ink_.area(), image.pixels.data());
  return image;
}

}  // namespace turtle
