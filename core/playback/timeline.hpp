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
#include <vector>

#include "core/drawing/canvas.hpp"
#include "core/drawing/geometry.hpp"
#include "core/playback/checkpoints.hpp"
#include "core/playback/measure.hpp"
#include "core/playback/painter.hpp"
#include "core/playback/run.hpp"

namespace turtle {

class Timeline final : public Job {
 public:
  // `compilation` is runnable.
  explicit Timeline(std::shared_ptr<const Compilation> compilation, uint64_t maxSteps = kDefaultStepLimit,
                    CheckpointPolicy policy = {});

  // Sets the goal, which work() then reaches. A goal past the end is the end.
  void seek(uint64_t step);
  // Reaches the goal first, then finishes the survey. True when both are done.
  bool work(const KeepGoing& keepGoing) override;
  bool arrived() const;

  // The machine and the canvas stand at step(), though a huge last stroke may be unfinished until arrived(). With
  // `size=fit` the whole run is measured first, and then the canvas's world changes.
  uint64_t step() const override { return machine_->steps(); }
  const Machine& machine() const { return *machine_; }
  Canvas& canvas() { return painter_.canvas(); }
  const World& world() const { return painter_.canvas().world(); }

  bool surveyed() const { return !measure_ && survey_->ended(); }
  uint64_t steps() const;  // as many as are known so far
  // No step lies beyond it.
  uint64_t lastPossibleStep() const { return surveyed() ? survey_->step() : maxSteps_; }
  bool hitStepLimit() const { return survey_->hitLimit(); }  // or the drawing limit, which rises with it
  void raiseStepLimit(uint64_t maxSteps);
  // As Render gives them, for the whole run so far surveyed.
  const Diagnostics& diagnostics() const { return survey_->diagnostics(); }
  // About how long it takes to draw from the start to step(), counted from the work and not timed.
  double estimatedSeconds() const { return workDone(*machine_, painter_.meter()) / kWorkPerSecond; }
  // Of all strokes, in the language's coordinates.
  Bounds drawingBounds() const { return surveySink_.bounds; }

  // A copy of the latest checkpointed machine at or before `step`, for questions that need no pixels.
  std::unique_ptr<Machine> machineBefore(uint64_t step) const;
  const std::shared_ptr<const Compilation>& compilation() const { return compilation_; }
  size_t memoryUsed() const;
  const Checkpoints& checkpoints() const { return checkpoints_; }

 private:
  struct SurveySink final : Sink {
    void stroke(const Stroke& stroke) override;

    void clear() override;
    void background(Color color) override;

    Bounds bounds;
    Painter* painter = nullptr;  // while the survey draws too
  };

  void start();
  bool workOnce();
  void jumpTowardsGoal();
  void paintNewGround();
  void surveySome(uint64_t budget);

  std::shared_ptr<const Compilation> compilation_;
  uint64_t maxSteps_;
  uint64_t goal_ = 0;

  std::unique_ptr<Measure> measure_;  // while the canvas is still to be fitted
  uint64_t measuredSteps_ = 0;
  SurveySink surveySink_;
  std::unique_ptr<Run> survey_;                      // never behind machine_, which so stops where the run does
  std::vector<std::unique_ptr<Machine>> waypoints_;  // copies of the survey's machine, in order
  uint64_t waypointSpacing_ = 0;

  std::unique_ptr<Machine> machine_;
  Painter painter_;
  Checkpoints checkpoints_;
};

}  // namespace turtle
