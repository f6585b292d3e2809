// These functions find where a move crosses the border of the canvas, in exact integer arithmetic.
#pragma once

#include <cstdint>
#include <optional>

#include "core/languages/hex/value.hpp"

namespace turtle::hex {

// The true position keeps adding up outside the canvas, past 32 bits in the longest programs.
struct Position {
  int64_t x = 0;
  int64_t y = 0;

  bool operator==(const Position&) const = default;
};

// The border itself is inside.
inline bool isInside(Position p) {
  return p.x >= kMinValue && p.x <= kMaxValue && p.y >= kMinValue && p.y <= kMaxValue;
}

struct Segment {
  Position from;
  Position to;

  bool operator==(const Segment&) const = default;
};

// The part of one move that is inside, if any. A crossing is rounded to the nearest integer, halves away from zero.
std::optional<Segment> clipToBorder(Segment move);

}  // namespace turtle::hex
