// A run that can be seen at any step. It keeps checkpoints, not steps: to seek is to restore one and replay.
//
//   Timeline timeline(compilation);
//   timeline.seek(1500);
//   timeline.work(keepGoing);  // each frame, until it returns true
//   if (timeline.arrived()) show(timeline.canvas(), timeline.machine());
//
// A survey runs ahead without drawing, to find the number of steps, the diagnostics and the drawing's bounds.
#pragma once

#include <cstddef>
#include <memory>

#include "core/drawing/canvas.hpp"
#include "core/drawing/geometry.hpp"
#include "core/playback/run.hpp"

namespace turtle {

class Timeline final : public Job {
 public:
  // `compilation` is runnable.
  explicit Timeline(std::shared_ptr<const Compilation> compilation, uint64_t maxSteps = kDefaultStepLimit);

  // Sets the goal, which work() then reaches. A goal past the end is the end.
  void seek(uint64_t step);
  // Reaches the goal first, then finishes the survey. True when both are done.
  bool work(const KeepGoing& keepGoing) override;
  bool arrived() const;

  // The machine and the canvas always stand at step(). With `size=fit` the canvas is replaced when the survey ends.
  uint64_t step() const override;
  const Machine& machine() const;
  Canvas& canvas();
  const World& world() const;

  bool surveyed() const;
  uint64_t steps() const;  // as many as are known so far
  bool hitStepLimit() const;
  void raiseStepLimit(uint64_t maxSteps);
  // As Render gives them, for the whole run so far surveyed.
  const Diagnostics& diagnostics() const;
  // Of all strokes, in the language's coordinates.
  Bounds drawingBounds() const;

  // A copy of the latest checkpointed machine at or before `step`, for questions that need no pixels.
  std::unique_ptr<Machine> machineBefore(uint64_t step) const;
  const std::shared_ptr<const Compilation>& compilation() const;
  size_t memoryUsed() const;
};

}  // namespace turtle
