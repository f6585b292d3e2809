// A World is the size and background of a canvas, and the mapping from a language's coordinates to its pixels.
#pragma once

#include <cstdint>

#include "core/drawing/stroke.hpp"

namespace turtle {

// What image formats, browsers and a tablet's memory can all take.
constexpr int kMaxCanvasSide = 16384;
constexpr int64_t kMaxCanvasPixels = 64'000'000;

constexpr bool withinCanvasLimits(int64_t width, int64_t height) {
  return width <= kMaxCanvasSide && height <= kMaxCanvasSide && width * height <= kMaxCanvasPixels;
}

// On the canvas y runs down and pixel (i, j) covers [i, i + 1) x [j, j + 1). So a language whose whole coordinates are
// pixel centres has offsets that end in .5.
struct World {
  int width = 0;
  int height = 0;
  Color background;
  bool smooth = true;    // anti-aliased; otherwise exact one-pixel lines between whole coordinates
  bool fit = false;      // the size and offset are still to be found from the drawing's bounds
  bool reduced = false;  // they were found, and the drawing had to be scaled down to meet the canvas limits

  Point scale{1, 1};  // a negative y makes y run up
  Point offset;
  double penScale = 1;     // canvas pixels for each unit of Stroke::width
  double thinnestPen = 0;  // in canvas pixels: keeps a picture visible when it is shown much reduced

  Point centre() const { return {width / 2.0, height / 2.0}; }  // on the canvas
  Point toCanvas(Point p) const { return {p.x * scale.x + offset.x, p.y * scale.y + offset.y}; }
  Point fromCanvas(Point p) const { return {(p.x - offset.x) / scale.x, (p.y - offset.y) / scale.y}; }
};

}  // namespace turtle
