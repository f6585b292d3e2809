// Clipping cuts a stroke down to its part near a rectangle, for file formats and languages that cannot hold every
// number that a program can reach.
#pragma once

#include <vector>

#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

// The stroke in the canvas's pixels, with an arc of at most one turn.
Stroke strokeOnCanvas(const Stroke& stroke, const World& world);

// The canvas and `margin` pixels around it.
Bounds canvasBounds(const World& world, double margin);

// Moves the ends that lie outside `box` onto its edge. False if the line misses it.
bool clipLine(Point& from, Point& to, const Bounds& box);

// Appends the straight pieces, two points each, that follow the stroke inside `box` to within `tolerance`.
void appendPieces(const Stroke& stroke, const Bounds& box, double tolerance, std::vector<Point>& pieces);

// How far along the stroke's path, from 0 to 1, it comes nearest to `p`; and that point.
double nearestShare(const Stroke& stroke, Point p);
inline Point nearestOnPath(const Stroke& stroke, Point p) { return pointAlong(stroke, nearestShare(stroke, p)); }

}  // namespace turtle
