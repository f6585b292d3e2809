// exactProduct() multiplies two doubles without losing any digits, by giving the result as a sum of two.
#pragma once

#include <cassert>
#include <cmath>

namespace turtle {

// A product and its rounding error: `high + low` is exact.
struct ExactProduct {
  double high;
  double low;
};

// Dekker's method, since WebAssembly has no fused multiply-add.
inline ExactProduct exactProduct(double a, double b) {
  assert(std::abs(a) < 1e300 && std::abs(b) < 1e300);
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
