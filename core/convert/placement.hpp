// A Placement says where a drawing goes on another language's canvas: the same way up, at the same size if it fits, and
// in the same place if that is on the canvas.
#pragma once

#include <string>
#include <vector>

#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

// How far the drawing reaches, in the source canvas's pixels.
struct Extent {
  Bounds whole;
  Bounds visible;  // the part on the canvas

  // `keepsWidth`: whether the pen's width will be drawn, and so needs room.
  void include(const Stroke& onCanvas, const World& source, bool keepsWidth);
};

// A disc made with a wide pen that hardly moves. A thin pen draws its outline, or it would be only a dot.
bool isDisc(const Stroke& onCanvas);

struct Placement {
  World view;   // from the source's coordinates to the target's pixels
  Bounds clip;  // what is outside is left out; in the target's pixels
  std::vector<std::string> notes;
};

Placement place(const Extent& extent, const World& source, const World& target);

}  // namespace turtle
