#include "core/languages/common/writer.hpp"

#include <algorithm>
#include <cmath>

#include "core/drawing/geometry.hpp"
#include "core/drawing/trig.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

constexpr size_t kCommentColumn = 20;
// In pixels. It changes an edge pixel by one level of 255 at most.
constexpr double kTolerance = 0.004;
constexpr int kMostDecimals = 8;

double fewestDecimals(double value, double tolerance) {
  double unit = 1;
  for (int i = 0; i < kMostDecimals && std::abs(std::round(value * unit) / unit - value) > tolerance; ++i) unit *= 10;
  return std::round(value * unit) / unit;
}

}  // namespace

void Writer::writeLine(std::string_view code, std::string_view commentMark, std::string_view comment) {
  text += code;
  if (!comment.empty()) {
    text.append(std::max(kCommentColumn, code.size() + 2) - code.size(), ' ');
    text += concat({commentMark, " ", comment});
  }
  text += '\n';
}

std::string coordinatesText(Point p) { return concat({"(", formatNumber(p.x), ", ", formatNumber(p.y), ")"}); }

std::string navigatorText(double value) { return formatNumber(value, kMostDecimals); }

bool Navigator::isAt(Point p) const { return distanceBetween(p, position_) <= 2 * kTolerance; }

Point Navigator::jumpTo(Point p) {
  position_ = {fewestDecimals(p.x, kTolerance / 2), fewestDecimals(p.y, kTolerance / 2)};
  return position_;
}

Navigator::Leg Navigator::travelTo(Point p, bool mayBackUp) {
  const Point delta{p.x - position_.x, p.y - position_.y};
  const double length = lengthOf(delta);
  if (length <= kTolerance) return {};
  const double degree = fullTurn_ / 360;
  const double half = fullTurn_ / 2;
  const double turn = half - reduceAngle(half - (atan2Degrees(delta.y, delta.x) * degree - heading_), fullTurn_);
  Leg leg{fewestDecimals(turn, kTolerance / length / kRadiansPerDegree * degree), fewestDecimals(length, kTolerance)};
  if (mayBackUp && std::abs(leg.turn) == half) leg = {0, -leg.distance};
  heading_ = reduceAngle(fewestDecimals(heading_ + leg.turn, 0), fullTurn_);
  const SinCos unit = sinCosDegrees(heading_ / degree);
  position_ = {position_.x + unit.cos * leg.distance, position_.y + unit.sin * leg.distance};
  return leg;
}

}  // namespace turtle
