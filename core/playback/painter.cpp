#include "core/playback/painter.hpp"

#include <cassert>

namespace turtle {
namespace {

// Each is a tenth of a millisecond or two.
constexpr double kPixelsPerSlice = 400'000;
constexpr uint64_t kTilesPerSlice = 48;

}  // namespace

void Painter::restore(const CanvasSnapshot& snapshot, const PaintMeter& meter) {
  unfinished_.reset();
  canvas_.restore(snapshot);
  meter_ = meter;
}

void Painter::beginSlice() {
  assert(!busy());
  stop = false;
  sliceEndPixels_ = meter_.total() + kPixelsPerSlice;
  sliceEndTiles_ = canvas_.ink().tileOperations() + kTilesPerSlice;
}

void Painter::paintSome() {
  if (!unfinished_) return;
  canvas_.drawBand(*unfinished_, nextBand_);
  if (++nextBand_ == canvas_.bandCount()) unfinished_.reset();
}

void Painter::finishStroke() {
  while (busy()) paintSome();
}

void Painter::stopIfSliceIsFull() {
  stop = meter_.total() > sliceEndPixels_ || canvas_.ink().tileOperations() > sliceEndTiles_;
}

void Painter::stroke(const Stroke& stroke) {
  finishStroke();
  if (meter_.stroke(stroke, canvas_.world()) > kPixelsPerSlice) {
    unfinished_ = stroke;
    nextBand_ = 0;
  } else {
    canvas_.draw(stroke);
  }
  stopIfSliceIsFull();
}

void Painter::clear() {
  finishStroke();
  meter_.clear(canvas_.world());
  canvas_.clear();
  stopIfSliceIsFull();
}

}  // namespace turtle
