// These tests cover trigonometry, chords, bounds and `size=fit`.
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "core/drawing/fit.hpp"
#include "tests/unit/support/strokes.hpp"

namespace turtle::test {

TEST_CASE("sine and cosine are exact at right angles, however large") {
  for (const double turns : {0.0, 1.0, -3.0, 1e6, 0x1p44}) {
    const double base = 360 * turns;
    CHECK((sinCosDegrees(base).sin == 0 && sinCosDegrees(base).cos == 1));
    CHECK((sinCosDegrees(base + 90).sin == 1 && sinCosDegrees(base + 90).cos == 0));
    CHECK((sinCosDegrees(base + 180).sin == 0 && sinCosDegrees(base + 180).cos == -1));
    CHECK((sinCosDegrees(base - 90).sin == -1 && sinCosDegrees(base - 90).cos == 0));
  }
  CHECK_FALSE(std::signbit(sinCosDegrees(180).sin));
}

TEST_CASE("trigonometry agrees with the C library") {
  Random random(8);
  double worst = 0;
  double worstAngle = 0;
  int otherFloats = 0;
  for (int i = 0; i < 50000; ++i) {
    const double degrees = random.between(-180, 180);
    const SinCos ours = sinCosDegrees(degrees);
    worst = std::max({worst, std::abs(ours.sin - std::sin(degrees * kRadiansPerDegree)),
                      std::abs(ours.cos - std::cos(degrees * kRadiansPerDegree))});
    worstAngle = std::max(worstAngle, std::abs(atan2Degrees(3 * ours.sin, 3 * ours.cos) - degrees));

    const double radians = static_cast<float>(i % 2 == 0 ? i : random.between(-0x1p31, 0x1p31)) * 0.0174533F;
    const SinCos far = sinCosRadians(radians);
    otherFloats += static_cast<float>(far.sin) != static_cast<float>(std::sin(radians)) ? 1 : 0;
    otherFloats += static_cast<float>(far.cos) != static_cast<float>(std::cos(radians)) ? 1 : 0;
  }
  CHECK(worst < 1e-15);
  CHECK(worstAngle < 1e-13);
  CHECK(otherFloats == 0);
}

TEST_CASE("angles are reduced to one turn") {
  CHECK(atan2Degrees(0, -1) == 180);
  CHECK(atan2Degrees(-1e-300, -1) == 180);
  CHECK(atan2Degrees(-2, 0) == -90);
  CHECK(atan2Degrees(0, 0) == 0);
  CHECK(reduceAngle(-90, 360) == 270);
  CHECK(reduceAngle(-360, 360) == 0);
  CHECK(reduceAngle(-1e-20, 360) == 0);
  CHECK(reduceAngle(1e15, 360) == 280);
  CHECK(reduceAngle(2.25, 1) == 0.25);
}

TEST_CASE("chords stay near their arc, and its bounds hold them tightly") {
  Random random(9);
  for (int i = 0; i < 200; ++i) {
    const double radius = random.between(1, 300);
    const Stroke stroke = arc({5, -7}, radius, random.between(0, 360), random.between(-900, 900));
    const std::vector<Point> points = chordPoints(stroke, 0.05);
    CHECK((points.front() == stroke.from && points.back() == stroke.to));
    Bounds reached;
    double stray = 0;
    for (size_t n = 1; n < points.size(); ++n) {
      const Point middle = pointAlong(line(points[n - 1], points[n]), 0.5);
      stray = std::max(stray, std::abs(lengthOf({middle.x - 5, middle.y + 7}) - radius));
      reached.include(points[n - 1]);
      reached.include(points[n]);
    }
    CHECK(stray <= 0.05);
    const Bounds bounds = pathBounds(stroke);
    CHECK(lengthOf({bounds.min.x - reached.min.x, bounds.min.y - reached.min.y}) < 0.08);
    CHECK(lengthOf({bounds.max.x - reached.max.x, bounds.max.y - reached.max.y}) < 0.08);
  }
  CHECK(chordPoints(arc({}, 1e300, 0, 1e15), 0.05).size() < 10000);
  CHECK(chordPoints(line({1, 2}, {3, 4}), 0.05).size() == 2);
  CHECK(pointAlong(arc({}, 10, 0, 360), 0.5) == Point{-10, 0});
}

TEST_CASE("a fitted world has a margin and keeps pixel centres") {
  const World world = fitWorld(plainWorld(1300, 700), {{-100.5, 3000.2}, {50.5, 3010}});
  CHECK(world.width == 151 + 2 * kFitMargin);
  CHECK(world.height == 11 + 2 * kFitMargin);
  CHECK(world.toCanvas({-100, 3000}) == Point{kFitMargin + 0.5, kFitMargin + 0.5});
  CHECK_FALSE(world.reduced);
  CHECK(fitWorld(plainWorld(1300, 700), {}).width == 1300);
}

TEST_CASE("a drawing too large for any canvas is scaled down") {
  for (const double far : {9000.0, 1e12, 1.7e308}) {
    const World world = fitWorld(plainWorld(1300, 700), {{-far, -far / 2}, {far, far / 2}});
    CHECK(world.reduced);
    CHECK(world.width == kReducedSide);
    CHECK(std::abs(world.height - kReducedSide / 2) <= 2 * kFitMargin);
    CHECK(std::abs(world.toCanvas({far, 0}).x - (kReducedSide - kFitMargin)) <= 1);
  }
}

}  // namespace turtle::test
