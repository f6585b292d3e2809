#include "core/drawing/trig.hpp"

#include <cassert>
#include <cmath>
#include <cstdint>

#include "core/drawing/exact_product.hpp"

namespace turtle {
namespace {

// Below this, a count of quarter turns times 90 is exact. Larger angles go through fmod, which is exact everywhere.
constexpr double kLargestDirectAngle = 1e13;

double nearestWhole(double value) {
  constexpr double kNoFractionBits = 0x1.8p52;
  return (value + kNoFractionBits) - kNoFractionBits;
}

// Of `quarters` right angles plus x radians, for |x| up to pi/4. The minimax coefficients are those of fdlibm.
SinCos sinCosNearAxis(double quarters, double x) {
  const double z = x * x;
  const double zz = z * z;
  const double sinTail = (-1.66666666666666324348e-01 + z * 8.33333333332248946124e-03) +
                         zz * ((-1.98412698298579493134e-04 + z * 2.75573137070700676789e-06) +
                               zz * (-2.50507602534068634195e-08 + z * 1.58969099521155010221e-10));
  const double cosTail = (4.16666666666666019037e-02 + z * -1.38888888888741095749e-03) +
                         zz * ((2.48015872894767294178e-05 + z * -2.75573143513906633035e-07) +
                               zz * (2.08757232129817482790e-09 + z * -1.13596475577881948265e-11));
  const double sine = x + x * z * sinTail;
  const double cosine = 1 - (0.5 * z - zz * cosTail);
  // Subtracting from zero never gives -0.
  switch (static_cast<int64_t>(quarters) & 3) {
    case 0:
      return {sine, cosine};
    case 1:
      return {cosine, 0 - sine};
    case 2:
      return {0 - sine, -cosine};
    default:
      return {-cosine, sine};
  }
}

// For a ratio from 0 to 1.
double atanDegrees(double ratio) {
  constexpr double kTanOfSixteenthTurn = 0.41421356237309503;
  const bool nearDiagonal = ratio > kTanOfSixteenthTurn;
  const double t = nearDiagonal ? (ratio - 1) / (ratio + 1) : ratio;
  double series = 0;
  for (int odd = 43; odd >= 1; odd -= 2) series = 1.0 / odd - t * t * series;
  return (nearDiagonal ? 45 : 0) + t * series / kRadiansPerDegree;
}

}  // namespace

SinCos sinCosDegrees(double degrees) {
  if (!(std::abs(degrees) < kLargestDirectAngle)) degrees = std::isfinite(degrees) ? std::fmod(degrees, 360) : 0;
  const double quarters = nearestWhole(degrees * (1.0 / 90));
  return sinCosNearAxis(quarters, (degrees - quarters * 90) * kRadiansPerDegree);
}

SinCos sinCosRadians(double radians) {
  constexpr double kHalfPiRemainder = 6.123233995736766e-17;  // what the double nearest pi/2 lacks
  if (!(std::abs(radians) < kLargestDirectAngle)) radians = std::isfinite(radians) ? std::fmod(radians, 2 * kPi) : 0;
  const double quarters = nearestWhole(radians * (2 / kPi));
  const ExactProduct whole = exactProduct(quarters, kPi / 2);
  return sinCosNearAxis(quarters, (radians - whole.high) - (whole.low + quarters * kHalfPiRemainder));
}

double atan2Degrees(double y, double x) {
  const double across = std::abs(x);
  const double up = std::abs(y);
  if (up == 0) return x < 0 ? 180 : 0;
  double angle = up <= across ? atanDegrees(up / across) : 90 - atanDegrees(across / up);
  if (x < 0) angle = 180 - angle;
  return y < 0 && angle < 180 ? -angle : angle;
}

double reduceAngle(double angle, double fullTurn) {
  assert(fullTurn > 0);
  if (angle >= 0 && angle < fullTurn) return angle + 0.0;  // -0 becomes 0
  if (angle >= fullTurn && angle < 2 * fullTurn) return angle - fullTurn;
  if (angle > 0 || angle <= -fullTurn) angle = std::fmod(angle, fullTurn);
  if (angle < 0) angle += fullTurn;
  return angle < fullTurn ? angle + 0.0 : 0;
}

}  // namespace turtle
