// A literal is a number or a colour in a program's text. These types say which values it can take, and how each
// is written.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/drawing/stroke.hpp"

namespace turtle {

// Up to here a double holds a number with all the decimals that a drag writes.
constexpr double kLargestLiteral = 1e11;

struct NumberRange {
  double value = 0;
  double min = -kLargestLiteral;
  double max = kLargestLiteral;
  double step = 1;      // the smallest change, which one key press makes
  double perPixel = 1;  // the change for each pixel of a drag
  std::string name;     // "distance", for a value that its digits do not show; otherwise empty

  // The closest value that can be written.
  double nearest(double wanted) const;
};

struct NamedColor {
  std::string_view name;
  Color color;
};

struct ColorRange {
  Color color;
  std::span<const NamedColor> palette;  // if not empty, the only colours that can be written
  int channelStep = 1;                  // otherwise each channel is a multiple of this: 16 gives 0, 16, ... 240
  bool hasAlpha = false;

  // The closest colour that can be written.
  Color nearest(Color wanted) const;
};

// A literal is written in one or more parts, such as three channels or four digits, with anything between them.
// Its spelling is a text for each part.
using Spelling = std::vector<std::string>;

struct NumberLiteral {
  NumberRange range;
  std::vector<Span> parts;
  std::function<Spelling(double)> spell;  // for a value from NumberRange::nearest()
};

struct ColorLiteral {
  ColorRange range;
  std::vector<Span> parts;
  std::function<Spelling(Color)> spell;  // for a colour from ColorRange::nearest()
};

// `text` with `spelling` in the place of `parts`, from the first of them to the last.
std::string respell(std::string_view text, std::span<const Span> parts, const Spelling& spelling);

}  // namespace turtle
