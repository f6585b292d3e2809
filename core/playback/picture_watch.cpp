#include "core/playback/picture_watch.hpp"

#include <cmath>
#include <string>

#include "core/drawing/colors.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

bool sameRgb(Color a, Color b) { return a.r == b.r && a.g == b.g && a.b == b.b; }

// "0 to 699": the first and the last whole coordinate on the canvas.
std::string rangeInWords(const World& world, double Point::*axis) {
  const double a = world.fromCanvas({0, 0}).*axis;
  const double b = world.fromCanvas({1.0 * world.width, 1.0 * world.height}).*axis;
  return concat({formatNumber(std::ceil(std::min(a, b)), 0), " to ", formatNumber(std::ceil(std::max(a, b)) - 1, 0)});
}

// Empty for an arc with both its ends on the canvas.
std::string howItLeaves(const Stroke& stroke, const World& world) {
  for (const Point end : {stroke.to, stroke.from}) {
    const Point pixel = world.toCanvas(end);
    const bool across = pixel.x < 0 || pixel.x > world.width;
    if (!across && pixel.y >= 0 && pixel.y <= world.height) continue;
    return concat({": this reaches ", across ? "x" : "y", " = ", formatNumber(across ? end.x : end.y, 0), ", outside ",
                   rangeInWords(world, across ? &Point::x : &Point::y)});
  }
  return {};
}

}  // namespace

void PictureWatch::run(Machine& machine, uint64_t budget, double pixelLimit) {
  diagnostics = next_->diagnostics;
  log = next_->log;
  logKind = next_->logKind;
  stop = false;
  pixelLimit_ = pixelLimit;
  machine.run(budget, *this);
}

void PictureWatch::stroke(const Stroke& stroke) {
  meter_.stroke(stroke, world_);
  overhang_.add(stroke, world_);
  const bool tellsNothingNew = visibility_ == Visibility::ManyColors ||
                               (visibility_ == Visibility::OneColor && sameRgb(stroke.color, first_.color));
  if (!tellsNothingNew && leavesInk(stroke, world_)) updateVisibility(stroke);
  next_->stroke(stroke);
  passOnStop();
}

// The part that is left counts twice, here and in stroke(), which only makes a warning less likely.
void PictureWatch::clipped(const Stroke& whole) {
  isClipped_ = true;
  overhang_.add(whole, world_);
}

void PictureWatch::updateVisibility(const Stroke& stroke) {
  const bool onCanvas = mayTouchCanvas(shapeOn(stroke, world_), world_);
  if (visibility_ == Visibility::OneColor) {
    if (onCanvas) visibility_ = Visibility::ManyColors;
  } else if (onCanvas || visibility_ == Visibility::Nothing) {
    visibility_ = onCanvas ? Visibility::OneColor : Visibility::OffCanvas;
    first_ = stroke;
  }
}

void PictureWatch::clear() {
  meter_.clear(world_);
  visibility_ = Visibility::Nothing;
  overhang_ = Overhang(world_);
  background_ = world_.background;
  next_->clear();
  passOnStop();
}

void PictureWatch::background(Color color) {
  background_ = color;
  next_->background(color);
  passOnStop();
}

void PictureWatch::warnIfInvisible(Diagnostics& warnings, const Remedy& offCanvas) const {
  warnings.setStep(first_.step);
  if (visibility_ == Visibility::OffCanvas) {
    warnings.warn(first_.span, {concat({"nothing can be seen: the whole drawing is off the canvas, where x runs from ",
                                        rangeInWords(world_, &Point::x), " and y from ",
                                        rangeInWords(world_, &Point::y), "; this first stroke goes from ",
                                        pointInWords(first_.from), " to ", pointInWords(first_.to)}),
                                offCanvas});
  } else if (visibility_ == Visibility::OneColor && sameRgb(first_.color, shownBackground(background_))) {
    const Color& pen = first_.color;
    warnings.warn(first_.span, concat({"nothing can be seen: the pen has the same colour as the background (red ",
                                       formatCount(pen.r), ", green ", formatCount(pen.g), ", blue ",
                                       formatCount(pen.b), "); choose another colour before drawing"}));
  } else if (isClipped_ ? overhang_.isNearlyAll() : overhang_.isMost()) {
    const Stroke& leaving = overhang_.first();
    warnings.setStep(leaving.step);
    warnings.warn(leaving.span, {concat({overhang_.isNearlyAll() ? "nearly all" : "most",
                                         " of the drawing is off the canvas", howItLeaves(leaving, world_)}),
                                 isClipped_ ? std::nullopt : std::optional(offCanvas)});
  }
}

}  // namespace turtle
