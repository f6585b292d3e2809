// Where a drawing goes on another language's canvas: the same way up, at the same size if it fits, and in the same
// place if that is on the canvas.
#pragma once

#include <string>
#include <vector>

#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

// How far the paths reach, in the source canvas's pixels.
struct Extent {
  Bounds whole;
  Bounds seen;  // the part on the canvas
  double widestPen = 0;

  void include(const Stroke& onCanvas, const World& source);
};

struct Placement {
  World view;   // from the source's coordinates to the target's pixels
  Bounds kept;  // in the target's pixels
  std::vector<std::string> notes;
};

Placement place(const Extent& extent, const World& source, const World& target);

}  // namespace turtle
