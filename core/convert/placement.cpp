#include "core/convert/placement.hpp"

#include <algorithm>
#include <cmath>

#include "core/drawing/clip.hpp"
#include "core/drawing/fit.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// In pixels: what arithmetic may have added to a drawing that was meant to end at the edge.
constexpr double kTolerance = 1e-6;

// One axis of a canvas.
struct CanvasAxis {
  double size;
  double origin;

  bool centred() const { return origin > size / 4 && origin < size * 3 / 4; }
  bool holds(double low, double high) const { return low >= 0.5 - kTolerance && high <= size - 0.5 + kTolerance; }
};

bool fitsUnscaled(const Bounds& bounds, const World& target) {
  return bounds.size().x <= target.width - 1 + kTolerance && bounds.size().y <= target.height - 1 + kTolerance;
}

// Rounded down to two digits, which keeps round numbers fairly round.
double shrinkingToFit(const Bounds& bounds, const World& target) {
  const double margin = target.smooth ? std::min<double>(kFitMargin, std::min(target.width, target.height) / 10.0) : 0;
  const double most = std::min(std::max(target.width - 1 - 2 * margin, 0.1) / std::max(bounds.size().x, 0.1),
                               std::max(target.height - 1 - 2 * margin, 0.1) / std::max(bounds.size().y, 0.1));
  double unit = 100;
  while (most * unit < 10) unit *= 10;
  return std::floor(most * unit) / unit;
}

// What to add to the source's pixels. Canvases that count from a corner line up at the top left, others in the middle.
double shiftAlong(CanvasAxis source, CanvasAxis target, double low, double high, bool shrunk) {
  double aligned = source.centred() || target.centred() ? (target.size - source.size) / 2 : 0;
  if (source.centred() && target.centred()) aligned = target.origin - source.origin;
  return !shrunk && target.holds(low + aligned, high + aligned) ? aligned : (target.size - low - high) / 2;
}

}  // namespace

bool isDisc(const Stroke& onCanvas) {
  constexpr double kSmallestDisc = 6;
  constexpr double kLongestDiscStroke = 0.02;  // a wide curve is drawn in longer steps than this
  return onCanvas.width >= kSmallestDisc && onCanvas.sweep == 0 &&
         distanceBetween(onCanvas.from, onCanvas.to) < kLongestDiscStroke;
}

void Extent::include(const Stroke& onCanvas, const World& source, bool keepsWidth) {
  const Bounds path = pathBounds(onCanvas);
  whole.include(path.min, path.max);

  const Bounds canvas = canvasBounds(source, 0);
  Point from = onCanvas.from;
  Point to = onCanvas.to;
  if (onCanvas.sweep != 0) {
    from = {std::max(path.min.x, 0.0), std::max(path.min.y, 0.0)};
    to = {std::min(path.max.x, canvas.max.x), std::min(path.max.y, canvas.max.y)};
    if (from.x > to.x || from.y > to.y) return;
  } else if (!clipLine(from, to, canvas)) {
    return;
  }
  visible.include(from, to);

  if (onCanvas.width <= 2 || !(keepsWidth || isDisc(onCanvas))) return;
  const double pad = (onCanvas.width - 1) / 2;
  for (const Point corner : {Point{std::min(from.x, to.x) - pad, std::min(from.y, to.y) - pad},
                             Point{std::max(from.x, to.x) + pad, std::max(from.y, to.y) + pad}}) {
    const Point shown{std::clamp(corner.x, 0.5, source.width - 0.5), std::clamp(corner.y, 0.5, source.height - 0.5)};
    whole.include(shown);
    visible.include(shown);
  }
}

Placement place(const Extent& extent, const World& source, const World& target) {
  Placement placement{source, canvasBounds(target, 1), {}};
  if (extent.whole.empty()) return placement;

  // A line that runs far off the canvas must not shrink the picture to a dot.
  const bool leavesCanvas =
      extent.visible.empty() || extent.visible.min != extent.whole.min || extent.visible.max != extent.whole.max;
  const bool cut = leavesCanvas && !extent.visible.empty() && !fitsUnscaled(extent.whole, target);
  const Bounds& bounds = cut ? extent.visible : extent.whole;
  const bool shrunk = !fitsUnscaled(bounds, target);
  const double factor = shrunk ? shrinkingToFit(bounds, target) : 1;
  const auto width = static_cast<double>(target.width);
  const auto height = static_cast<double>(target.height);
  const Point shift{shiftAlong({static_cast<double>(source.width), source.offset.x}, {width, target.offset.x},
                               bounds.min.x * factor, bounds.max.x * factor, shrunk),
                    shiftAlong({static_cast<double>(source.height), source.offset.y}, {height, target.offset.y},
                               bounds.min.y * factor, bounds.max.y * factor, shrunk)};

  // The origins lie whole pixels apart, so that round coordinates stay round and crisp lines crisp.
  World& view = placement.view;
  view.scale = {source.scale.x * factor, source.scale.y * factor};
  view.offset = {target.offset.x + std::floor(source.offset.x * factor + shift.x - target.offset.x + 0.5),
                 target.offset.y + std::floor(source.offset.y * factor + shift.y - target.offset.y + 0.5)};
  view.penScale = source.penScale * factor;
  if (cut) {
    placement.clip = {};
    placement.clip.include(view.toCanvas(source.fromCanvas(bounds.min)), view.toCanvas(source.fromCanvas(bounds.max)));
    placement.clip = placement.clip.grownBy(kTolerance);
    placement.notes.emplace_back("The part outside the original canvas was cut off.");
  }

  if (leavesCanvas && !cut) placement.notes.emplace_back("The part outside the original canvas is now in view.");
  const std::string outcome = shrunk
                                  ? concat({"the drawing was shrunk to ", formatNumber(factor * 100, 12), "% to fit."})
                                  : "the drawing keeps its size.";
  if (!target.fit && (shrunk || source.width != target.width || source.height != target.height)) {
    placement.notes.push_back(concat({"The canvas is ", sizeText(target.width, target.height), ", not ",
                                      sizeText(source.width, source.height), "; ", outcome}));
  } else if (shrunk) {
    placement.notes.push_back("No canvas is large enough; " + outcome);
  }
  return placement;
}

}  // namespace turtle
