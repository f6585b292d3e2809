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
  background_ = world_.background;
  next_->clear();
  passOnStop();
}

void PictureWatch::background(Color color) {
  background_ = color;
  next_->background(color);
  passOnStop();
}

void PictureWatch::warnIfInvisible(Diagnostics& warnings) const {
  warnings.setStep(first_.step);
  if (visibility_ == Visibility::OffCanvas) {
    const Point first = world_.fromCanvas({0.5, 0.5});
    const Point last = world_.fromCanvas({world_.width - 0.5, world_.height - 0.5});
    warnings.warn(first_.span, concat({"nothing can be seen: the whole drawing is off the canvas, where x runs from ",
                                       rangeInWords(first.x, last.x), " and y from ", rangeInWords(first.y, last.y),
                                       "; this first stroke goes from ", pointInWords(first_.from), " to ",
                                       pointInWords(first_.to)}));
  } else if (visibility_ == Visibility::OneColor && sameRgb(first_.color, shownBackground(background_))) {
    const Color& pen = first_.color;
    warnings.warn(first_.span, concat({"nothing can be seen: the pen has the same colour as the background (red ",
                                       formatCount(pen.r), ", green ", formatCount(pen.g), ", blue ",
                                       formatCount(pen.b), "); choose another colour before drawing"}));
  }
}

}  // namespace turtle
