// A literal is a number or a colour in a program's text. These types say which values it can take.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/drawing/stroke.hpp"

namespace turtle {

struct NumberRange {
  double value = 0;
  double min = -1e9;
  double max = 1e9;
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

}  // namespace turtle
