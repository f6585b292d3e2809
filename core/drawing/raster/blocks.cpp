// This rasteriser paints any shape by dividing the canvas into squares, as a quadtree does. The distance from the
// centre of a square to the path tells if all of it is inside or outside. Only those on an edge are divided further.
#include <array>
#include <cassert>

#include "core/drawing/raster/lanes.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

struct Square {
  int left;
  int top;
  int side;
};

// Each halving, from the largest canvas down to one vector, leaves three squares waiting.
constexpr size_t kMaxWaitingSquares = 3 * 14 + 1;

void shadeEdgeBlock(Ink& ink, PixelRect block, const Shape& shape, const lanes::Blender& blender) {
  const double radius = shape.radius();
  for (int y = block.top; y < block.bottom; ++y) {
    lanes::Floats coverage{};
    for (int x = block.left; x < block.right; ++x) {
      const double depth = radius - shape.distanceTo({x + 0.5, y + 0.5});
      coverage[x - block.left] = static_cast<float>(std::clamp(depth + 0.5, 0.0, std::min(2 * radius, 1.0)));
    }
    blender.blend(ink.row(y) + block.left, coverage * blender.strength());
  }
}

}  // namespace

void paintByBlocks(Ink& ink, PixelRect rows, const Shape& shape, Color color) {
  const lanes::Blender blender(color);
  std::array<Square, kMaxWaitingSquares> waiting{};
  size_t count = 0;
  const auto wholeSide = static_cast<int>(std::bit_ceil<unsigned>(std::max({rows.right, rows.bottom, lanes::kCount})));
  assert(wholeSide <= kMaxCanvasSide);
  waiting[count++] = {.left = 0, .top = 0, .side = wholeSide};
  while (count > 0) {
    const auto [left, top, side] = waiting[--count];
    const PixelRect block = PixelRect{left, top, left + side, top + side}.within(rows);
    if (block.empty()) continue;
    const int half = side / 2;
    const double depth =
        shape.radius() - shape.distanceTo({static_cast<double>(left + half), static_cast<double>(top + half)});
    const double margin = (side - 1) * 0.7072 + 0.5;  // half the diagonal, and the soft edge
    if (!(depth > -margin)) continue;
    if (depth < margin && side > lanes::kCount) {
      for (int i = 0; i < 4; ++i) waiting[count++] = {left + i % 2 * half, top + i / 2 * half, half};
      continue;
    }
    ink.open(block);
    ink.noteChange(block);
    if (depth < margin) {
      shadeEdgeBlock(ink, block, shape, blender);
    } else {
      for (int y = block.top; y < block.bottom; ++y) blender.cover(ink.row(y) + left, lanes::roundUp(block.width()));
    }
  }
}

}  // namespace turtle
