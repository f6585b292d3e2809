#include "core/languages/hex/border.hpp"

#include <algorithm>
#include <cassert>

namespace turtle::hex {
namespace {

// A fraction of the way along a move.
struct Fraction {
  int64_t numerator = 0;
  int64_t denominator = 1;

  bool operator<(const Fraction& other) const { return numerator * other.denominator < other.numerator * denominator; }
};

// Narrows [enter, leave] to where one coordinate is inside. False when it never is.
bool narrow(int64_t start, int64_t delta, Fraction& enter, Fraction& leave) {
  if (delta == 0) return start >= kMinValue && start <= kMaxValue;
  const Fraction near = delta > 0 ? Fraction{kMinValue - start, delta} : Fraction{start - kMaxValue, -delta};
  const Fraction far = delta > 0 ? Fraction{kMaxValue - start, delta} : Fraction{start - kMinValue, -delta};
  enter = std::max(enter, near);
  leave = std::min(leave, far);
  return !(leave < enter);
}

int64_t coordinateAt(int64_t start, int64_t delta, Fraction along) {
  const int64_t numerator = start * along.denominator + delta * along.numerator;
  assert(along.denominator > 0);
  return (2 * numerator + (numerator < 0 ? -along.denominator : along.denominator)) / (2 * along.denominator);
}

}  // namespace

std::optional<Segment> clipToBorder(Segment move) {
  if (isInside(move.from) && isInside(move.to)) return move;
  const Position delta{move.to.x - move.from.x, move.to.y - move.from.y};
  Fraction enter{.numerator = 0};
  Fraction leave{.numerator = 1};
  if (!narrow(move.from.x, delta.x, enter, leave) || !narrow(move.from.y, delta.y, enter, leave)) return std::nullopt;
  auto positionAt = [&](Fraction along) {
    return Position{coordinateAt(move.from.x, delta.x, along), coordinateAt(move.from.y, delta.y, along)};
  };
  return Segment{positionAt(enter), positionAt(leave)};
}

}  // namespace turtle::hex
