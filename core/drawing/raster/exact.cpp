// This rasteriser paints exact lines: one pixel wide, not anti-aliased, by a form of Bresenham's algorithm.
#include <cstdlib>

#include "core/drawing/raster/lanes.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

// One coordinate of a line.
struct LineAxis {
  int64_t start;
  int64_t direction;
  int64_t length;
  int64_t low;  // of the pixels that can be painted
  int64_t high;

  int64_t at(int64_t offset) const { return start + direction * offset; }
  int64_t firstVisible() const { return direction > 0 ? low - start : start - high; }
  int64_t lastVisible() const { return direction > 0 ? high - start : start - low; }
};

// Holds every 32-bit coordinate, and keeps the product of two lengths inside 64 bits.
constexpr double kMaxPixelCoordinate = 0x1p31;

int64_t pixelHolding(double at) {
  const double kept = std::clamp(at, -kMaxPixelCoordinate, kMaxPixelCoordinate - 1);
  const auto whole = static_cast<int64_t>(kept);
  return static_cast<double>(whole) > kept ? whole - 1 : whole;
}

LineAxis lineAxis(double from, double to, int64_t low, int64_t end) {
  const int64_t delta = pixelHolding(to) - pixelHolding(from);
  return {pixelHolding(from), delta < 0 ? -1 : 1, std::abs(delta), low, end - 1};
}

// Walks pixel i of a line, which lies floor((2iM + N) / 2N) along the shorter axis.
class LineWalk {
 public:
  LineWalk(int64_t longer, int64_t shorter, int64_t i) : step_(2 * shorter), period_(2 * std::max<int64_t>(longer, 1)) {
    const uint64_t product = static_cast<uint64_t>(i) * static_cast<uint64_t>(shorter);
    const auto divisor = static_cast<uint64_t>(period_ / 2);
    aside_ = static_cast<int64_t>(product / divisor);
    remainder_ = static_cast<int64_t>(2 * (product % divisor) + divisor);
    carry();
  }

  int64_t aside() const { return aside_; }
  // True if the next pixel lies further aside.
  bool next() {
    remainder_ += step_;
    return carry();
  }

 private:
  bool carry() {
    const bool over = remainder_ >= period_;
    aside_ += over ? 1 : 0;
    remainder_ = over ? remainder_ - period_ : remainder_;
    return over;
  }

  int64_t step_;
  int64_t period_;
  int64_t aside_;
  int64_t remainder_;
};

// The first i from `first` to `last` that lies at least `aside` along the shorter axis, or else `last + 1`.
int64_t firstReaching(const LineAxis& longer, const LineAxis& shorter, int64_t aside, int64_t first, int64_t last) {
  if (aside <= 0) return first;
  int64_t end = last + 1;
  while (first < end && aside <= shorter.length) {
    const int64_t middle = (first + end) / 2;
    if (LineWalk(longer.length, shorter.length, middle).aside() >= aside) {
      end = middle;
    } else {
      first = middle + 1;
    }
  }
  return end;
}

}  // namespace

bool exactLineCovers(const Stroke& stroke, const World& world, Point canvasPoint) {
  const Point from = world.toCanvas(stroke.from);
  const Point to = world.toCanvas(stroke.to);
  LineAxis longer = lineAxis(from.x, to.x, pixelHolding(canvasPoint.x), pixelHolding(canvasPoint.x) + 1);
  LineAxis shorter = lineAxis(from.y, to.y, pixelHolding(canvasPoint.y), pixelHolding(canvasPoint.y) + 1);
  if (shorter.length > longer.length) std::swap(longer, shorter);
  const int64_t i = longer.firstVisible();
  return i >= (stroke.paintsStart ? 0 : 1) && i <= longer.length - (stroke.paintsEnd ? 0 : 1) &&
         LineWalk(longer.length, shorter.length, i).aside() == shorter.firstVisible();
}

void paintExactLine(Ink& ink, PixelRect rows, const Stroke& stroke, const World& world) {
  const Point from = world.toCanvas(stroke.from);
  const Point to = world.toCanvas(stroke.to);
  const LineAxis x = lineAxis(from.x, to.x, rows.left, rows.right);
  const LineAxis y = lineAxis(from.y, to.y, rows.top, rows.bottom);
  const bool steep = y.length > x.length;
  const LineAxis& longer = steep ? y : x;
  const LineAxis& shorter = steep ? x : y;

  int64_t first = std::max<int64_t>(stroke.paintsStart ? 0 : 1, longer.firstVisible());
  int64_t last = std::min(longer.length - (stroke.paintsEnd ? 0 : 1), longer.lastVisible());
  if (first > last) return;
  first = firstReaching(longer, shorter, shorter.firstVisible(), first, last);
  last = firstReaching(longer, shorter, shorter.lastVisible() + 1, first, last) - 1;
  if (first > last) return;

  LineWalk walk(longer.length, shorter.length, first);
  const auto pixelAt = [&](int64_t i, int64_t aside) {
    const int column = static_cast<int>(x.at(steep ? aside : i));
    const int row = static_cast<int>(y.at(steep ? i : aside));
    return PixelRect{column, row, column + 1, row + 1};
  };
  const auto stride = static_cast<ptrdiff_t>(ink.stride());
  const auto onwards = static_cast<ptrdiff_t>(longer.direction * (steep ? stride : 1));
  const auto sideways = static_cast<ptrdiff_t>(shorter.direction * (steep ? 1 : stride));
  const lanes::Blender blender(stroke.color);
  const uint32_t solid = lanes::opaquePixel(stroke.color);
  const bool opaque = stroke.color.a == 255;

  // In pieces, so that a long diagonal opens only the tiles near it.
  for (int64_t i = first; i <= last; i += kTileSide) {
    const int count = static_cast<int>(std::min<int64_t>(kTileSide, last + 1 - i));
    const int64_t end = i + count - 1;
    const PixelRect start = pixelAt(i, walk.aside());
    const PixelRect piece = start.joined(pixelAt(end, LineWalk(longer.length, shorter.length, end).aside()));
    ink.open(piece);
    ink.noteChange(piece);
    uint32_t* const origin = ink.row(start.top) + start.left;
    if (opaque && shorter.length == 0 && !steep) {
      std::fill_n(ink.row(piece.top) + piece.left, count, solid);
      continue;
    }
    ptrdiff_t offset = 0;
    for (int n = 0; n < count; ++n) {
      origin[offset] = opaque ? solid : blender.over(origin[offset]);
      offset += walk.next() ? onwards + sideways : onwards;
    }
  }
}

}  // namespace turtle
