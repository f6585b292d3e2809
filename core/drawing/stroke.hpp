// A Stroke is one line or arc that a turtle draws. Every language makes them, and every picture is made from them.
#pragma once

#include <cstdint>

#include "core/source/span.hpp"

namespace turtle {

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

// Not premultiplied.
struct Color {
  uint8_t r = 0;
  uint8_t g = 0;
  uint8_t b = 0;
  uint8_t a = 255;

  bool operator==(const Color&) const = default;
};

// In the language's own coordinates. Every number is finite.
struct Stroke {
  Point from;
  Point to;
  double width = 1;  // in pixels of the unscaled canvas
  Color color;

  // Which end pixels a pixel-exact line paints.
  bool paintsStart = true;
  bool paintsEnd = true;

  // An arc goes `sweep` degrees around `centre`, positive from the +x axis towards the +y axis. 0 is a straight line.
  double sweep = 0;
  Point centre;

  uint64_t step = 0;  // the step that drew it, from 1
  Span span;          // the text that drew it
};

}  // namespace turtle
