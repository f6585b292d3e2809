// No point of a square is further from the path than its centre by more than half the diagonal. So one gap tells that
// a whole square is inside or outside, and only the squares on an edge are divided further.
#include <array>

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
constexpr size_t kMostWaitingSquares = 3 * 14 + 1;

void shadeEdgeBlock(Ink& ink, PixelRect block, const Shape& shape, const lanes::Blender& blender) {
  const double radius = shape.radius();
  for (int y = block.top; y < block.bottom; ++y) {
    lanes::Floats coverage{};
    for (int x = block.left; x < block.right; ++x) {
      const double depth = radius - shape.gap({x + 0.5, y + 0.5});
      coverage[x - block.left] = static_cast<float>(std::clamp(depth + 0.5, 0.0, std::min(2 * radius, 1.0)));
    }
    blender.blend(ink.row(y) + block.left, coverage * blender.strength());
  }
}

}  // namespace

void paintByBlocks(Ink& ink, PixelRect rows, const Shape& shape, Color color) {
  const lanes::Blender blender(color);
  std::array<Square, kMostWaitingSquares> waiting{};
  size_t count = 0;
  waiting[count++] = {0, 0,
                      static_cast<int>(std::bit_ceil<unsigned>(std::max({rows.right, rows.bottom, lanes::kCount})))};
  while (count > 0) {
    const auto [left, top, side] = waiting[--count];
    const PixelRect block = PixelRect{left, top, left + side, top + side}.within(rows);
    if (block.empty()) continue;
    const int half = side / 2;
    const double depth =
        shape.radius() - shape.gap({static_cast<double>(left + half), static_cast<double>(top + half)});
    const double doubt = (side - 1) * 0.7072 + 0.5;
    if (!(depth > -doubt)) continue;
    if (depth < doubt && side > lanes::kCount) {
      for (int i = 0; i < 4; ++i) waiting[count++] = {left + i % 2 * half, top + i / 2 * half, half};
      continue;
    }
    ink.open(block);
    ink.noteChange(block);
    if (depth < doubt) {
      shadeEdgeBlock(ink, block, shape, blender);
    } else {
      for (int y = block.top; y < block.bottom; ++y) blender.cover(ink.row(y) + left, lanes::roundUp(block.width()));
    }
  }
}

}  // namespace turtle
