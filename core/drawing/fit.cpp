#include "core/drawing/fit.hpp"

#include <cmath>

namespace turtle {
namespace {

struct FittedAxis {
  double size;
  double offset;
};

// Moves by whole pixels, so that what lay on a pixel's centre still does.
FittedAxis fitAxis(double low, double high, double scale, double offset) {
  // Rounding noise, as in 100.00000000000001, must not add a pixel.
  constexpr double kNoise = 1e-6;
  const double first = std::floor(std::min(low * scale, high * scale) + offset + kNoise);
  const double end = std::ceil(std::max(low * scale, high * scale) + offset - kNoise);
  return {end - first + 2 * kFitMargin, offset - first + kFitMargin};
}

}  // namespace

World fitWorld(const World& world, Bounds ink) {
  World fitted = world;
  fitted.fit = false;
  if (ink.empty()) return fitted;

  FittedAxis x = fitAxis(ink.min.x, ink.max.x, world.scale.x, world.offset.x);
  FittedAxis y = fitAxis(ink.min.y, ink.max.y, world.scale.y, world.offset.y);
  fitted.reduced = !(x.size <= kMaxCanvasSide && y.size <= kMaxCanvasSide && x.size * y.size <= kMaxCanvasPixels);
  if (fitted.reduced) {
    // In halves, since the whole span may be more than a double holds.
    const double halfSpan = std::max((ink.max.x / 2 - ink.min.x / 2) * std::abs(world.scale.x),
                                     (ink.max.y / 2 - ink.min.y / 2) * std::abs(world.scale.y));
    const double factor = (kReducedSide / 2.0 - kFitMargin) / halfSpan;
    fitted.scale = {world.scale.x * factor, world.scale.y * factor};
    fitted.penScale *= factor;
    fitted.thinnestPen = 1;
    x = fitAxis(ink.min.x, ink.max.x, fitted.scale.x, 0.5);
    y = fitAxis(ink.min.y, ink.max.y, fitted.scale.y, 0.5);
  }
  const double longest = fitted.reduced ? kReducedSide : kMaxCanvasSide;
  fitted.width = static_cast<int>(std::min(longest, x.size));
  fitted.height = static_cast<int>(std::min(longest, y.size));
  fitted.offset = {x.offset, y.offset};
  return fitted;
}

}  // namespace turtle
