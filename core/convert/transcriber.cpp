#include "core/convert/transcriber.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/drawing/clip.hpp"
#include "core/drawing/colors.hpp"
#include "core/drawing/shape.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// A thin line with less contrast than this is hard to see; a colour with less between its channels is a grey.
constexpr int kFaintContrast = 48;
// In pixels, between an arc and its chords. Whole pixels cannot follow it as closely.
constexpr double kSmoothChordError = 0.1;
constexpr double kExactChordError = 0.3;

// The pixel after `from` on the exact line towards `to`.
Point onePixelTowards(Point from, Point to) {
  const double length = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
  if (length == 0) return from;
  return {from.x + std::round((to.x - from.x) / length), from.y + std::round((to.y - from.y) / length)};
}

}  // namespace

void Transcriber::Recoloring::add(Color before, Color after) {
  if (strokes++ > 0) return;
  from = before;
  to = after;
}

std::string Transcriber::Recoloring::example() const {
  return concat({" (", cssColor(from), " became ", cssColor(to), ")."});
}

Transcriber::Transcriber(Writer& writer, const World& target, const Placement& placement, Color background)
    : writer_(writer),
      abilities_(writer.abilities()),
      target_(target),
      view_(placement.view),
      clip_(placement.clip),
      oldBackground_(shownBackground(background)),
      background_(abilities_.background ? oldBackground_ : target.background) {
  writer_.begin(background);
}

void Transcriber::stroke(const Stroke& stroke) {
  if (!leavesInk(stroke, view_)) {
    ++inkless_;
  } else if (view_.smooth) {
    transcribe(stroke);
  } else {
    flushPending(&stroke);
    pending_ = stroke;
  }
}

// An end pixel that the line leaves out is trimmed off, unless its neighbours in the path paint it anyway.
void Transcriber::flushPending(const Stroke* next) {
  if (!pending_) return;
  Stroke line = *pending_;
  const bool continues = previous_ && previous_->to == line.from && previous_->color == line.color;
  if (!continues) pathStart_ = line.paintsStart ? std::optional(line.from) : std::nullopt;
  const bool endGetsPainted = (next != nullptr && next->from == line.to && next->paintsStart) || pathStart_ == line.to;
  if (!line.paintsStart && !continues) line.from = onePixelTowards(line.from, line.to);
  if (!line.paintsEnd && !endGetsPainted) line.to = onePixelTowards(line.to, line.from);
  transcribe(line);
  previous_ = pending_;
  pending_.reset();
}

void Transcriber::erase() {
  assert(abilities_.erasing);
  flushPending(nullptr);
  if (written_) writer_.erase();
  written_.reset();
}

void Transcriber::finish() {
  flushPending(nullptr);
  writer_.end();
}

void Transcriber::cutIntoPieces(const Stroke& placed) {
  const double tolerance = target_.smooth ? kSmoothChordError : kExactChordError;
  pieces_.clear();
  if (abilities_.onlyWidth != 0 && isDisc(placed)) {
    const Point edge{placed.from.x + (placed.width - 1) / 2, placed.from.y};
    appendPieces({.from = edge, .to = edge, .sweep = 360, .centre = placed.from}, clip_, tolerance, pieces_);
    discs_ += pieces_.empty() ? 0 : 1;
  }
  if (pieces_.empty()) appendPieces(placed, clip_, tolerance, pieces_);
}

void Transcriber::transcribe(const Stroke& stroke) {
  cutIntoPieces(strokeOnCanvas(stroke, view_));
  if (pieces_.empty()) {
    ++outside_;
    return;
  }
  if (stroke.sweep != 0) ++arcs_;
  if (stroke.from.x != stroke.to.x && stroke.from.y != stroke.to.y) ++slanted_;
  const Color color = inkFor(stroke.color);
  const double width = widthFor(stroke.width);
  for (size_t i = 0; i < pieces_.size(); i += 2) {
    const WrittenLine line{coordinatesOf(pieces_[i]), coordinatesOf(pieces_[i + 1]), width, color};
    const bool addsNothing = written_ && line.from == line.to && line.from == written_->to &&
                             color == written_->color && color.a == 255 && width <= written_->width;
    if (addsNothing) continue;
    writer_.line(line);
    written_ = line;
    ++linesWritten_;
  }
}

Point Transcriber::coordinatesOf(Point pixel) {
  const Point exact = target_.fromCanvas(pixel);
  if (abilities_.fractions) return exact;
  const double inset = 0.5 * std::min({1.0, std::abs(target_.scale.x), std::abs(target_.scale.y)});
  const Point inside = target_.fromCanvas(
      {std::clamp(pixel.x, inset, target_.width - inset), std::clamp(pixel.y, inset, target_.height - inset)});
  // Halves all go the same way, also when arithmetic has left them slightly short.
  const Point whole{std::floor(inside.x + 0.500001), std::floor(inside.y + 0.500001)};
  rounded_ = rounded_ || distanceBetween(whole, exact) > 1e-4;
  return whole;
}

double Transcriber::widthFor(double width) {
  // Shrinking does not thin a line until it fades, and no pen need be wider than this to cover a canvas.
  const double scaled = std::min(std::max(width * view_.penScale, std::min(width, 1.0)), 4.0 * kMaxCanvasSide);
  if (abilities_.onlyWidth == 0) return scaled;
  if (scaled != abilities_.onlyWidth) ++resized_;
  return abilities_.onlyWidth;
}

Color Transcriber::inkFor(Color color) {
  const Color opaque{color.r, color.g, color.b};
  const int oldContrast = contrast(opaque, oldBackground_);
  const bool flattened = color.a != 255 && !abilities_.alpha;
  translucent_ += flattened ? 1 : 0;
  const auto withAlpha = [&](Color ink) {
    ink.a = color.a;
    return flattened ? colorOver(ink, background_) : ink;
  };

  if (oldContrast == 0 && background_ != oldBackground_) {
    const Color ink = writer_.nearestColor(withAlpha(background_));
    erasers_.add(opaque, ink);
    return ink;
  }
  const int leastContrast = std::min(oldContrast, kFaintContrast);
  if (contrast(writer_.nearestColor(opaque), background_) < leastContrast) {
    const Color visible = visibleInk(opaque);
    invisible_.add(opaque, visible);
    const Color ink = writer_.nearestColor(withAlpha(visible));
    return contrast(ink, background_) < kFaintContrast / 2 ? visible : ink;
  }
  Color ink = writer_.nearestColor(withAlpha(opaque));
  if (ink != withAlpha(opaque) && contrast(ink, background_) < leastContrast / 2) ink = writer_.nearestColor(opaque);
  if (ink != withAlpha(opaque)) offPalette_.add(withAlpha(opaque), ink);
  return ink;
}

// The same hue at full strength; for a grey, its negative, or else the background's.
Color Transcriber::visibleInk(Color color) const {
  const int low = std::min({color.r, color.g, color.b});
  const int high = std::max({color.r, color.g, color.b});
  const auto changed = [&](int channel) {
    return static_cast<uint8_t>(high - low >= kFaintContrast ? (channel - low) * 255 / (high - low)
                                                             : channel + 255 - high - low);
  };
  const Color ink = writer_.nearestColor({changed(color.r), changed(color.g), changed(color.b)});
  if (contrast(ink, background_) >= kFaintContrast) return ink;
  return writer_.nearestColor({static_cast<uint8_t>(~background_.r), static_cast<uint8_t>(~background_.g),
                               static_cast<uint8_t>(~background_.b)});
}

void Transcriber::appendNotes(std::string_view name, std::vector<std::string>& notes) const {
  const auto note = [&notes](bool happened, std::initializer_list<std::string_view> pieces) {
    if (happened) notes.push_back(concat(pieces));
  };
  const auto strokes = [](uint64_t count) { return countOf(count, "stroke"); };
  note(background_ != oldBackground_, {"The background is ", cssColor(background_), ", not ", cssColor(oldBackground_),
                                       ": ", name, " cannot change it."});
  note(invisible_.strokes > 0,
       {strokes(invisible_.strokes), " would not show on the background, and changed colour", invisible_.example()});
  note(erasers_.strokes > 0,
       {strokes(erasers_.strokes), " changed from the old background colour to the new one", erasers_.example()});
  note(offPalette_.strokes > 0,
       {strokes(offPalette_.strokes), " got the nearest colour in the palette of ", name, offPalette_.example()});
  note(translucent_ > 0, {name, " has no alpha, so ", countOf(translucent_, "translucent stroke"), " became opaque."});
  note(resized_ > 0, {name, " has one pen width, ", formatNumber(abilities_.onlyWidth), " px, so ", strokes(resized_),
                      " changed width."});
  note(discs_ > 0, {countOf(discs_, "disc"), " made with a wide pen kept only the outline."});
  note(arcs_ > 0, {name, " has no arcs, so ", countOf(arcs_, "arc"), " became short straight lines."});
  note(rounded_, {name, " has no fractions, so coordinates were rounded to whole numbers."});
  note(slanted_ > 0 && view_.smooth != target_.smooth,
       {name, target_.smooth ? " smooths its lines, so slanted ones lose their hard pixels."
                             : " paints whole pixels, so slanted lines lose their smooth edges."});
  note(outside_ > 0, {strokes(outside_), " lay wholly off the canvas, and had to be left out."});
  note(inkless_ > 0, {strokes(inkless_), " would leave no ink, and did not need to be written."});
}

}  // namespace turtle
