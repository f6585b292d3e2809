// Fitting chooses the canvas for the option `size=fit`: the smallest that holds the drawing and a margin.
#pragma once

#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

// In pixels, on every side.
constexpr int kFitMargin = 10;
// The longer side of a drawing that is too large for any canvas: as much as a screen or a printed page can show.
constexpr int kReducedSide = 4096;

// `ink` is in the language's coordinates, and holds the pen's width. If it is empty, the world keeps its size.
World fitWorld(const World& world, Bounds ink);

}  // namespace turtle
