// These are the rasterisers that Canvas chooses from. Each blends a pixel at most once, and tells the ink what it
// changed. `rows` is the whole canvas, or each row of tiles in turn when a stroke is painted in parts.
//
// A smooth pixel is covered as much as a unit square turned to face the stroke's edge would be.
#pragma once

#include "core/drawing/raster/ink.hpp"
#include "core/drawing/shape.hpp"
#include "core/drawing/trig.hpp"

namespace turtle {

// Up to this radius, a float places an edge to a few thousandths of a pixel.
constexpr double kLargestFloatRadius = 8192;

// A narrower pen is painted without asking whether it covers the whole canvas, which would then be tiny.
constexpr double kSmallestCoveringRadius = 24;

// A pen up to this radius ends in a rectangle with the area of its round cap. The distance to the end would give a
// hairline's cap many times its true ink.
constexpr double kThinPenRadius = 0.75;
constexpr double kThinCapPerRadius = kPi / 4;

void paintExactLine(Ink& ink, PixelRect rows, const Stroke& stroke, const World& world);
bool exactLineCovers(const Stroke& stroke, const World& world, Point canvasPoint);
void paintCapsule(Ink& ink, PixelRect rows, Capsule capsule, Color color);
// The part of paintCapsule() for a narrow pen. `box` holds all of the capsule that is on the canvas.
void paintNarrowCapsule(Ink& ink, PixelRect box, const Capsule& capsule, Color color);
// Shades every pixel of the pen's width.
void paintRing(Ink& ink, PixelRect rows, const Ring& ring, Color color);
// Any shape of any size, in doubles. Shades only the pixels on its edges.
void paintByBlocks(Ink& ink, PixelRect rows, const Shape& shape, Color color);

}  // namespace turtle
