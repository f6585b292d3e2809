// These tests compare smooth strokes with a slow, supersampled reference.
#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "tests/unit/support/strokes.hpp"

namespace turtle::test {
namespace {

// The simplest definition of a stroke, sharing no code with the rasteriser.
double distanceToPath(const Stroke& stroke, double x, double y) {
  const auto to = [&](double px, double py) { return std::sqrt((x - px) * (x - px) + (y - py) * (y - py)); };
  const Point& a = stroke.from;
  const Point& b = stroke.to;
  if (stroke.sweep == 0) {
    const double squared = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    const double t =
        squared == 0 ? 0 : std::clamp(((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / squared, 0.0, 1.0);
    return to(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
  }
  const Point c = stroke.centre;
  const Point spoke{a.x - c.x, a.y - c.y};
  double turned = std::atan2(spoke.x * (y - c.y) - spoke.y * (x - c.x), spoke.x * (x - c.x) + spoke.y * (y - c.y));
  if (stroke.sweep < 0) turned = -turned;
  if (turned < 0) turned += 2 * kPi;
  if (turned * 180 / kPi > std::abs(stroke.sweep)) return std::min(to(a.x, a.y), to(b.x, b.y));
  return std::abs(to(c.x, c.y) - std::sqrt(spoke.x * spoke.x + spoke.y * spoke.y));
}

// The share of 233 samples, on a Fibonacci lattice so that no direction is favoured.
double sampledCoverage(const Stroke& stroke, int x, int y) {
  const double depth = stroke.width / 2 - distanceToPath(stroke, x, y);
  if (std::abs(depth) > 0.71) return depth > 0 ? 1 : 0;
  constexpr int kSamples = 233;
  int inside = 0;
  for (int i = 0; i < kSamples; ++i) {
    const double across = (i + 0.5) / kSamples - 0.5;
    const double down = (i * 144 % kSamples + 0.5) / kSamples - 0.5;
    inside += distanceToPath(stroke, x + across, y + down) <= stroke.width / 2 ? 1 : 0;
  }
  return static_cast<double>(inside) / kSamples;
}

// In levels of 255, for a white pen on black.
void checkAgainstSamples(const Stroke& stroke, int side, double worstAllowed) {
  const Image image = drawn(plainWorld(side, side), stroke);
  double worst = 0;
  double errors = 0;
  double surplus = 0;
  double expectedInk = 0;
  int touched = 0;
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      const double expected = sampledCoverage(stroke, x, y) * stroke.color.a;
      const double error = image.at(x, y).g - expected;
      worst = std::max(worst, std::abs(error));
      errors += std::abs(error);
      surplus += error;
      expectedInk += expected;
      touched += expected > 0 ? 1 : 0;
    }
  }
  CAPTURE(stroke.from.x, stroke.from.y, stroke.to.x, stroke.to.y, stroke.width, stroke.sweep, stroke.centre.x,
          stroke.centre.y, static_cast<int>(stroke.color.a));
  const double opacity = stroke.color.a / 255.0;
  CHECK(worst <= worstAllowed * opacity + 1);
  if (touched < 40) return;
  // On a true diagonal all pixels lie alike, so their errors do not even out.
  const bool diagonal =
      std::abs(std::abs(stroke.to.x - stroke.from.x) - std::abs(stroke.to.y - stroke.from.y)) < 1e-9 &&
      stroke.sweep == 0;
  CHECK(errors / touched <= (diagonal ? 24 : 11) * opacity + 0.5);
  CHECK(std::abs(surplus) <= (diagonal ? 0.09 : 0.06) * expectedInk + 0.3 * touched);
}

int inkOf(const Image& image) {
  int ink = 0;
  for (const Color pixel : image.pixels) ink += pixel.g;
  return ink;
}

int largestDifference(const Image& a, const Image& b) {
  int largest = 0;
  for (size_t i = 0; i < a.pixels.size(); ++i) largest = std::max(largest, std::abs(a.pixels[i].g - b.pixels[i].g));
  return largest;
}

constexpr double kTestedWidths[] = {0.1, 0.5, 1, 1.5, 1.6, 2, 3, 5.5, 12, 31, 33, 70};
constexpr uint8_t kTestedAlphas[] = {255, 128, 255, 200, 30};

}  // namespace

TEST_CASE("lines match a supersampled reference at many widths, angles, lengths and alphas") {
  Random random(1);
  for (const double width : kTestedWidths) {
    for (const double angle : {0.0, 0.4, 3.0, 14.0, 30.0, 45.0, 61.0, 88.0, 90.0, 107.0, 135.0, 179.0, 200.0, 315.0}) {
      for (const double length : {0.0, 0.7, 3.0, 37.0, 200.0}) {
        const Point from{random.between(20, 60), random.between(20, 60)};
        const SinCos direction = sinCosDegrees(angle);
        const Color color{255, 255, 255, kTestedAlphas[random.below(5)]};
        checkAgainstSamples(
            line(from, {from.x + length * direction.cos, from.y + length * direction.sin}, width, color), 81,
            std::fmod(angle, 90) == 45 ? 42 : 32);
      }
    }
  }
}

TEST_CASE("arcs match a supersampled reference") {
  Random random(2);
  for (const double width : {0.2, 1.0, 2.0, 7.0, 30.0, 100.0}) {
    for (const double radius : {2.0, 9.0, 33.0, 70.0, 20000.0}) {
      for (const double sweep : {0.5, 20.0, -90.0, 180.0, -200.0, 359.0, 360.0, -1000.0}) {
        const double start = random.between(0, 360);
        const SinCos out = sinCosDegrees(start);
        const Point centre{random.between(25, 45) - radius * out.cos, random.between(25, 45) - radius * out.sin};
        const Color color{255, 255, 255, kTestedAlphas[random.below(5)]};
        // Where the two caps of an arc meet, only the nearer counts.
        checkAgainstSamples(arc(centre, radius, start, sweep, width, color), 70,
                            std::abs(sweep) > 180 && std::abs(sweep) < 360 ? 64 : 40);
      }
    }
  }
}

TEST_CASE("a horizontal one-pixel line is crisp, also on the first row") {
  for (const int y : {0, 7, 19}) {
    const Image image = drawn(plainWorld(30, 20), line({-5, 1.0 * y}, {40, 1.0 * y}));
    for (int x = 0; x < 30; ++x) CHECK(image.at(x, y) == kWhite);
    CHECK(inkOf(image) == 30 * 255);
  }
  CHECK(inkOf(drawn(plainWorld(30, 20), line({29, -5}, {29, 40}))) == 20 * 255);
}

TEST_CASE("a hairline fades, unless the world has a thinnest pen") {
  World world = plainWorld(20, 9);
  const Stroke hairline = line({-5, 4}, {25, 4}, 0.25);
  CHECK(drawn(world, hairline).at(10, 4).g == 64);
  world.thinnestPen = 1;
  CHECK(drawn(world, hairline).at(10, 4).g == 255);
  CHECK(inkOf(drawn(world, line({-5, 4}, {25, 4}, 0))) == 0);
}

TEST_CASE("a translucent stroke blends once, however often it winds") {
  const World world = plainWorld(100, 100);
  const Color half{255, 255, 255, 128};
  for (const double width : {1.0, 9.0, 50.0, 120.0}) {
    const Image once = drawn(world, arc({50, 50}, 30, 0, 360, width, half));
    CHECK(once.at(80, 50).g == 128);
    CHECK(std::all_of(once.pixels.begin(), once.pixels.end(), [](Color pixel) { return pixel.g <= 128; }));
    CHECK(drawn(world, arc({50, 50}, 30, 0, 1e15, width, half)) == once);
  }
}

TEST_CASE("a circle as wide as its diameter is a disc with no pinhole") {
  CHECK(drawn(plainWorld(41, 41), arc({20, 20}, 5, 0, 360, 10)).at(20, 20) == kWhite);
}

TEST_CASE("a line of any length lies where a short one does") {
  const World world = plainWorld(90, 60);
  for (const double far : {1e5, 1e12, 0x1p70, 1e300, 4e307}) {
    for (const double width : {1.0, 6.0, 40.0}) {
      CAPTURE(far, width);
      const auto difference = [&](Point from, Point to, Point nearFrom, Point nearTo) {
        return largestDifference(drawn(world, line(from, to, width)), drawn(world, line(nearFrom, nearTo, width)));
      };
      CHECK(difference({-far, 20}, {far, 20}, {-200, 20}, {200, 20}) <= 1);
      CHECK(difference({33, far}, {33, 10}, {33, 200}, {33, 10}) <= 1);
      CHECK(difference({-2 * far, -far}, {4 * far, 2 * far}, {-200, -100}, {200, 100}) <= 1);
      CHECK(difference({10, 40}, {10 + far, 40 - far}, {10, 40}, {210, -160}) <= 1);
      CHECK(inkOf(drawn(world, line({far, -far}, {far, far}, width))) == 0);
    }
  }
}

TEST_CASE("an arc of a huge circle is as straight as it should be") {
  const World world = plainWorld(90, 60);
  const Image straight = drawn(world, line({10, 20}, {200, 20}, 3));
  for (const double radius : {1e9, 1e15, 1e300}) {
    Stroke quarter = line({10, 20}, {radius, radius}, 3);
    quarter.sweep = 90;
    quarter.centre = {10, 20 + radius};
    CHECK(largestDifference(drawn(world, quarter), straight) <= 1);
  }
}

TEST_CASE("a huge pen covers all, or has its edge in the right place") {
  const World world = plainWorld(90, 60);
  for (const double width : {1e3, 1e12, 1e300, 1.7e308}) {
    CHECK(inkOf(drawn(world, line({0, 0}, {5, 5}, width))) == 90 * 60 * 255);
    CHECK(inkOf(drawn(world, arc({0, 0}, 20, 0, 90, width))) == 90 * 60 * 255);
  }
  for (const double radius : {5e3, 1e6, 5e11}) {
    const Image image = drawn(world, line({-1e13, 20 - radius}, {1e13, 20 - radius}, 2 * radius));
    CHECK(image.at(45, 19).g == 255);
    CHECK(image.at(45, 20).g == 128);
    CHECK(image.at(45, 21).g == 0);
  }
}

TEST_CASE("a mirrored and enlarged world draws the mirrored and enlarged stroke") {
  World world = plainWorld(100, 100);
  world.scale = {2, -2};
  world.offset = {50.5, 50.5};
  world.penScale = 2;
  CHECK(largestDifference(drawn(world, arc({0, 5}, 15, 10, 130, 2)),
                          drawn(plainWorld(100, 100), arc({50, 40}, 30, -10, -130, 4))) <= 1);
}

}  // namespace turtle::test
