#pragma once

namespace turtle {

// A product and what rounding took from it: `high + low` is exact.
struct ExactProduct {
  double high;
  double low;
};

// Dekker's method, since WebAssembly has no fused multiply-add. The factors are below 1e300.
inline ExactProduct exactProduct(double a, double b) {
  const auto upperHalf = [](double value) {
    const double spread = value * 134217729.0;  // 2^27 + 1
    return spread - (spread - value);
  };
  const double aHigh = upperHalf(a);
  const double bHigh = upperHalf(b);
  const double aLow = a - aHigh;
  const double bLow = b - bHigh;
  const double high = a * b;
  return {high, ((aHigh * bHigh - high) + aHigh * bLow + aLow * bHigh) + aLow * bLow};
}

}  // namespace turtle
