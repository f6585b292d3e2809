// These tests compare exact lines with the manual's formula.
#include <catch2/catch_test_macros.hpp>
#include <cstdlib>

#include "core/drawing/raster/raster.hpp"
#include "tests/unit/support/strokes.hpp"

namespace turtle::test {
namespace {

constexpr int kExactWidth = 150;
constexpr int kExactHeight = 70;

// The formula as the manual gives it, tried for every pixel.
bool formulaPaints(const Stroke& stroke, int x, int y) {
  __extension__ using Wide = __int128;
  const auto dx = static_cast<int64_t>(stroke.to.x - stroke.from.x);
  const auto dy = static_cast<int64_t>(stroke.to.y - stroke.from.y);
  const int64_t across = (x - static_cast<int64_t>(stroke.from.x)) * (dx < 0 ? -1 : 1);
  const int64_t down = (y - static_cast<int64_t>(stroke.from.y)) * (dy < 0 ? -1 : 1);
  const bool steep = std::abs(dy) > std::abs(dx);
  const Wide n = std::abs(steep ? dy : dx);
  const Wide m = std::abs(steep ? dx : dy);
  const Wide i = steep ? down : across;
  if (i < (stroke.paintsStart ? 0 : 1) || i > n - (stroke.paintsEnd ? 0 : 1)) return false;
  return (steep ? across : down) == (n == 0 ? 0 : (2 * i * m + n) / (2 * n));
}

int checkAgainstFormula(const Stroke& stroke) {
  const World world = plainWorld(kExactWidth, kExactHeight, false);
  const Image image = drawn(world, stroke);
  int wrong = 0;
  int painted = 0;
  for (int y = 0; y < kExactHeight; ++y) {
    for (int x = 0; x < kExactWidth; ++x) {
      const bool expected = formulaPaints(stroke, x, y);
      wrong += image.at(x, y) != (expected ? kWhite : Color{}) ? 1 : 0;
      wrong += exactLineCovers(stroke, world, {x + 0.3, y + 0.9}) != expected ? 1 : 0;
      painted += expected ? 1 : 0;
    }
  }
  CAPTURE(stroke.from.x, stroke.from.y, stroke.to.x, stroke.to.y, stroke.paintsStart, stroke.paintsEnd);
  CHECK(wrong == 0);
  return painted;
}

}  // namespace

TEST_CASE("exact lines follow the formula, on and off the canvas, with each rule for the ends") {
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    const int reach = i % 3 == 0 ? 3 : 200;
    const Point from{random.below(230) - 40.0, random.below(150) - 40.0};
    Stroke stroke =
        line(from, {from.x + random.below(2 * reach + 1) - reach, from.y + random.below(2 * reach + 1) - reach});
    stroke.paintsStart = random.below(2) == 0;
    stroke.paintsEnd = random.below(2) == 0;
    checkAgainstFormula(stroke);
  }
}

TEST_CASE("exact lines between 32-bit ends keep their pixels") {
  constexpr double kLeast = -2147483648.0;
  constexpr double kMost = 2147483647.0;
  CHECK(checkAgainstFormula(line({kLeast, kLeast}, {kMost, kMost})) == kExactHeight);
  CHECK(checkAgainstFormula(line({kMost, kMost - 1}, {kLeast, kLeast + 2})) > 0);
  CHECK(checkAgainstFormula(line({kLeast, 10}, {kMost, 11})) == kExactWidth);
  CHECK(checkAgainstFormula(line({20, kMost}, {21, kLeast})) == kExactHeight);
  CHECK(checkAgainstFormula(line({5, 5}, {kMost, 715827882})) == kExactWidth - 5);
  CHECK(checkAgainstFormula(line({kLeast, 0}, {0, kLeast})) == 0);
}

TEST_CASE("a move of nothing paints its pixel only if it paints both ends") {
  Stroke stroke = line({4, 4}, {4, 4});
  CHECK(checkAgainstFormula(stroke) == 1);
  stroke.paintsEnd = false;
  CHECK(checkAgainstFormula(stroke) == 0);
}

}  // namespace turtle::test
