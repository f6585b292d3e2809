// A Render is the job that draws a runnable program once, and keeps no history.
#pragma once

#include <memory>

#include "core/drawing/raster/canvas.hpp"
#include "core/playback/measure.hpp"
#include "core/playback/painter.hpp"
#include "core/playback/run.hpp"

namespace turtle {

class Render final : public Job {
 public:
  // On the program's own canvas. `size=fit` takes a first pass to measure the whole drawing.
  explicit Render(const std::shared_ptr<const Compilation>& compilation, RunLimits limits = {});
  // On another canvas: an enlarged export, or the part of a smooth picture that is in view.
  Render(std::shared_ptr<const Compilation> compilation, const World& view, RunLimits limits = {});

  // Moves the target. Going forwards continues; going backwards starts again.
  void seek(uint64_t step);
  bool work(const HasTime& hasTime) override;
  uint64_t step() const override;

  // Valid once work() has returned true.
  Canvas& canvas() { return painter_.canvas(); }
  const Canvas& canvas() const { return painter_.canvas(); }
  // The run's, and once it has ended, a warning if the drawing is mostly off the canvas, or in the background's colour.
  const Diagnostics& diagnostics() const { return run_->diagnostics(); }

 private:
  void restart();
  bool workOnce();

  std::shared_ptr<const Compilation> compilation_;
  RunLimits limits_;
  std::unique_ptr<Measure> measure_;  // while the canvas is still to be fitted
  Painter painter_;
  std::unique_ptr<Run> run_;
};

}  // namespace turtle
