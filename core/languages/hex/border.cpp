#include "core/languages/hex/border.hpp"

#include <algorithm>

namespace turtle::hex {
namespace {

// How far along a move.
struct Fraction {
  int64_t top = 0;
  int64_t bottom = 1;  // above 0

  bool operator<(const Fraction& other) const { return top * other.bottom < other.top * bottom; }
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
  const int64_t top = start * along.bottom + delta * along.top;
  return (2 * top + (top < 0 ? -along.bottom : along.bottom)) / (2 * along.bottom);
}

}  // namespace

std::optional<Segment> clipToBorder(Segment move) {
  if (isInside(move.from) && isInside(move.to)) return move;
  const Position delta{move.to.x - move.from.x, move.to.y - move.from.y};
  Fraction enter{0, 1};
  Fraction leave{1, 1};
  if (!narrow(move.from.x, delta.x, enter, leave) || !narrow(move.from.y, delta.y, enter, leave)) return std::nullopt;
  auto positionAt = [&](Fraction along) {
    return Position{coordinateAt(move.from.x, delta.x, along), coordinateAt(move.from.y, delta.y, along)};
  };
  return Segment{positionAt(enter), positionAt(leave)};
}

}  // namespace turtle::hex
