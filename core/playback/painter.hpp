// A Painter is the sink that draws on a canvas. It keeps slices about equally long, whatever the strokes cost:
//
//   if (painter.busy()) {
//     painter.paintSome();
//   } else {
//     painter.beginSlice();
//     machine.run(kStepsPerSlice, painter);  // which the painter may stop early
//   }
#pragma once

#include <optional>

#include "core/drawing/raster/canvas.hpp"
#include "core/drawing/raster/paint_meter.hpp"
#include "core/languages/common/machine.hpp"

namespace turtle {

class Painter final : public Sink {
 public:
  explicit Painter(const World& world) : canvas_(world) {}

  Canvas& canvas() { return canvas_; }
  const Canvas& canvas() const { return canvas_; }
  const PaintMeter& meter() const { return meter_; }
  void restore(const CanvasSnapshot& snapshot, const PaintMeter& meter);

  void beginSlice();
  // Whether a huge stroke is still being painted.
  bool busy() const { return unfinished_.has_value(); }
  void paintSome();

  void stroke(const Stroke& stroke) override;
  void clear() override;
  void background(Color color) override { canvas_.setBackground(color); }

 private:
  void finishStroke();
  void stopIfSliceIsFull();

  Canvas canvas_;
  PaintMeter meter_;
  double sliceEndPixels_ = 0;
  uint64_t sliceEndTiles_ = 0;
  std::optional<Stroke> unfinished_;
  int nextBand_ = 0;
};

}  // namespace turtle
