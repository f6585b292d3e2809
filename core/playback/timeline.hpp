// A Timeline shows a run at any step. It keeps checkpoints, not steps: a seek restores one and replays from there.
//
//   Timeline timeline(compilation);
//   timeline.seek(1500);
//   timeline.work(hasTime);  // each frame, until it returns true
//   if (timeline.arrived()) show(timeline.canvas(), timeline.machine());
//
// The dry run is a second pass that goes ahead without drawing. It finds the number of steps, the diagnostics and the
// drawing's bounds, and saves copies of its machine from which queries can start.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "core/drawing/geometry.hpp"
#include "core/drawing/raster/canvas.hpp"
#include "core/playback/checkpoints.hpp"
#include "core/playback/measure.hpp"
#include "core/playback/painter.hpp"
#include "core/playback/run.hpp"

namespace turtle {

class Timeline final : public Job {
 public:
  explicit Timeline(std::shared_ptr<const Compilation> compilation, uint64_t maxSteps = kDefaultStepLimit,
                    CheckpointPolicy policy = {});

  // Sets the target, which work() then reaches. A target past the end is the end.
  void seek(uint64_t step);
  // Reaches the target first, then finishes the dry run. True when both are done.
  bool work(const HasTime& hasTime) override;
  bool arrived() const;

  // The machine and the canvas are at step(), though a huge last stroke may be unfinished until arrived(). With
  // `size=fit` the whole run is measured first, and then the canvas's world changes.
  uint64_t step() const override { return machine_->steps(); }
  const Machine& machine() const { return *machine_; }
  Canvas& canvas() { return painter_.canvas(); }
  const World& world() const { return painter_.canvas().world(); }

  bool dryRunEnded() const { return !measure_ && dryRun_->ended(); }
  uint64_t steps() const;  // as many as are known so far
  // No step lies beyond it.
  uint64_t lastPossibleStep() const { return dryRunEnded() ? dryRun_->step() : maxSteps_; }
  bool hitStepLimit() const { return dryRun_->hitLimit(); }  // or the drawing limit, which rises with it
  void raiseStepLimit(uint64_t maxSteps);
  // As Render gives them, for the whole run as far as the dry run has come.
  const Diagnostics& diagnostics() const { return dryRun_->diagnostics(); }
  // About how long it takes to draw from the start to step(), counted from the work and not timed.
  double estimatedSeconds() const { return workDone(*machine_, painter_.meter()) / kWorkPerSecond; }
  // Of all strokes, in the language's coordinates.
  Bounds drawingBounds() const { return dryRunSink_.bounds; }

  // A copy of the latest saved machine at or before `step`, for questions that need no pixels.
  std::unique_ptr<Machine> machineBefore(uint64_t step) const;
  // The same, run on to `step`. That is quick for a step that the dry run has passed.
  std::unique_ptr<Machine> machineAt(uint64_t step) const;
  const std::shared_ptr<const Compilation>& compilation() const { return compilation_; }
  size_t memoryUsed() const;
  const Checkpoints& checkpoints() const { return checkpoints_; }

 private:
  struct DryRunSink final : Sink {
    void stroke(const Stroke& stroke) override;
    void clear() override;
    void background(Color color) override;

    Bounds bounds;
    Painter* painter = nullptr;  // while the dry run draws too
  };

  void start();
  bool workOnce();
  void jumpTowardsTarget();
  void paintDuringDryRun();
  void advanceDryRun(uint64_t budget);

  std::shared_ptr<const Compilation> compilation_;
  uint64_t maxSteps_;
  uint64_t target_ = 0;

  std::unique_ptr<Measure> measure_;  // while the canvas is still to be fitted
  uint64_t measuredSteps_ = 0;
  DryRunSink dryRunSink_;
  std::unique_ptr<Run> dryRun_;                          // never behind machine_, so both stop at the same step
  std::vector<std::unique_ptr<Machine>> savedMachines_;  // copies of the dry run's machine, in order
  uint64_t savedMachineSpacing_ = 0;

  std::unique_ptr<Machine> machine_;
  Painter painter_;
  Checkpoints checkpoints_;
};

}  // namespace turtle
