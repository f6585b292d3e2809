#include "core/playback/picture_watch.hpp"

#include <string>

#include "core/drawing/colors.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

bool sameRgb(Color a, Color b) { return a.r == b.r && a.g == b.g && a.b == b.b; }

// The coordinates of the first and the last pixel's centre, the smaller first.
std::string rangeInWords(double a, double b) {
  return concat({formatNumber(std::min(a, b), 0), " to ", formatNumber(std::max(a, b), 0)});
}

std::string whereAndHow(const World& world, std::string_view noun, const Stroke& stroke) {
  const Point first = world.fromCanvas({0.5, 0.5});
  const Point last = world.fromCanvas({world.width - 0.5, world.height - 0.5});
  return concat({", where x runs from ", rangeInWords(first.x, last.x), " and y from ", rangeInWords(first.y, last.y),
                 "; this ", noun, " goes from ", pointInWords(stroke.from), " to ", pointInWords(stroke.to)});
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
    warnings.warn(first_.span, {concat({"nothing can be seen: the whole drawing is off the canvas",
                                        whereAndHow(world_, "first stroke", first_)}),
                                offCanvas});
  } else if (visibility_ == Visibility::OneColor && sameRgb(first_.color, shownBackground(background_))) {
    const Color& pen = first_.color;
    warnings.warn(first_.span, concat({"nothing can be seen: the pen has the same colour as the background (red ",
                                       formatCount(pen.r), ", green ", formatCount(pen.g), ", blue ",
                                       formatCount(pen.b), "); choose another colour before drawing"}));
  } else if (overhang_.isMost()) {
    const Stroke& leaving = overhang_.first();
    warnings.setStep(leaving.step);
    warnings.warn(leaving.span, {concat({overhang_.isNearlyAll() ? "nearly all" : "most",
                                         " of the drawing is off the canvas", whereAndHow(world_, "stroke", leaving)}),
                                 offCanvas});
  }
}

}  // namespace turtle
