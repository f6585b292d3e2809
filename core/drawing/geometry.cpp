#include "core/drawing/geometry.hpp"

#include <cassert>
#include <cmath>
#include <limits>

#include "core/drawing/trig.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Enough for a circle 100,000 pixels across to be off by under a hundredth of a pixel.
constexpr double kMaxChords = 8192;

double clampToFinite(double value) {
  return std::clamp(value, std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max());
}

Point radiusVectorOf(const Stroke& arc) {
  return {clampToFinite(arc.from.x - arc.centre.x), clampToFinite(arc.from.y - arc.centre.y)};
}

// Measured from the start, not the centre, so that a slight turn of a huge circle keeps its precision.
Point pointAfterTurn(const Stroke& arc, double degrees) {
  const Point radial = radiusVectorOf(arc);
  const SinCos half = sinCosDegrees(degrees / 2);
  const double inwards = half.sin * half.sin;
  const double onwards = half.sin * half.cos;
  return {clampToFinite(arc.from.x - 2 * (radial.x * inwards + radial.y * onwards)),
          clampToFinite(arc.from.y - 2 * (radial.y * inwards - radial.x * onwards))};
}

}  // namespace

double lengthOf(Point vector) {
  const double squared = vector.x * vector.x + vector.y * vector.y;
  if (squared > 0x1p-900 && squared < 0x1p900) return std::sqrt(squared);
  const double unit = squared > 1 ? 0x1p600 : 0x1p-600;
  const Point scaled{vector.x / unit, vector.y / unit};
  return clampToFinite(std::sqrt(scaled.x * scaled.x + scaled.y * scaled.y) * unit);
}

Bounds pathBounds(const Stroke& stroke) {
  Bounds bounds;
  bounds.include(stroke.from, stroke.to);
  if (stroke.sweep == 0) return bounds;

  const Point& centre = stroke.centre;
  const double radius = lengthOf(radiusVectorOf(stroke));
  const Point first = stroke.sweep > 0 ? stroke.from : stroke.to;
  const Point last = stroke.sweep > 0 ? stroke.to : stroke.from;
  const double sweep = std::abs(stroke.sweep);
  // The arc reaches furthest along an axis if it passes that axis.
  const auto reach = [&](bool afterFirst, bool beforeLast, double x, double y) {
    if (sweep >= 360 || (sweep > 180 ? afterFirst || beforeLast : afterFirst && beforeLast)) {
      bounds.include({clampToFinite(x), clampToFinite(y)});
    }
  };
  reach(centre.y > first.y, last.y > centre.y, centre.x + radius, centre.y);
  reach(first.x > centre.x, last.x < centre.x, centre.x, centre.y + radius);
  reach(first.y > centre.y, last.y < centre.y, centre.x - radius, centre.y);
  reach(centre.x > first.x, last.x > centre.x, centre.x, centre.y - radius);
  return bounds;
}

Point pointAlong(const Stroke& stroke, double fraction) {
  if (fraction <= 0) return stroke.from;
  if (fraction >= 1) return stroke.to;
  if (stroke.sweep != 0) return pointAfterTurn(stroke, stroke.sweep * fraction);
  const auto between = [&](double a, double b) {
    return a == b ? a : clampToFinite(a * (1 - fraction) + b * fraction);
  };
  return {between(stroke.from.x, stroke.to.x), between(stroke.from.y, stroke.to.y)};
}

std::vector<Point> chordPoints(const Stroke& stroke, double tolerance) {
  assert(tolerance > 0);
  std::vector<Point> points{stroke.from};
  double sweep = std::abs(stroke.sweep);
  if (sweep >= 720) sweep = 360 + reduceAngle(sweep, 360);
  const double radius = sweep == 0 ? 0 : lengthOf(radiusVectorOf(stroke));
  if (radius > 0) {
    // A chord across t radians is off by at most radius * t^2 / 8.
    const double degreesEach = std::min(90.0, std::sqrt(8 * tolerance / radius) / kRadiansPerDegree);
    const int chords = static_cast<int>(std::min(kMaxChords, std::ceil(sweep / degreesEach)));
    const double signedSweep = std::copysign(sweep, stroke.sweep);
    for (int i = 1; i < chords; ++i) points.push_back(pointAfterTurn(stroke, signedSweep * i / chords));
  }
  points.push_back(stroke.to);
  return points;
}

std::string pointInWords(Point p) { return concat({"(", formatNumber(p.x, 1), ", ", formatNumber(p.y, 1), ")"}); }

std::string sizeText(int64_t width, int64_t height) {
  return concat({std::to_string(width), " x ", std::to_string(height)});
}

}  // namespace turtle
