// This trigonometry gives the same bits on every platform, which the C library's does not.
#pragma once

namespace turtle {

constexpr double kPi = 3.14159265358979323846;
constexpr double kRadiansPerDegree = kPi / 180;

struct SinCos {
  double sin = 0;
  double cos = 1;
};

// Exact at multiples of 90 degrees, for any finite angle.
SinCos sinCosDegrees(double degrees);
// Within an ulp or so for every angle that a 32-bit number of degrees gives.
SinCos sinCosRadians(double radians);
// In (-180, 180], exact on the axes.
double atan2Degrees(double y, double x);
// `angle` brought into [0, fullTurn).
double reduceAngle(double angle, double fullTurn);

}  // namespace turtle
