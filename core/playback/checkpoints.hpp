// A checkpoint is a saved copy of a run's machine and canvas. Checkpoints are spaced by the work between them, counted
// in a PaintMeter's pixels, and some are dropped to stay under a memory limit.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "core/drawing/raster/canvas.hpp"
#include "core/drawing/raster/paint_meter.hpp"
#include "core/languages/common/machine.hpp"

namespace turtle {

constexpr double kWorkPerSecond = 3e9;

struct CheckpointPolicy {
  // The first checkpoint comes after twice this, so that a short run pays for none.
  double spacing = 0.006 * kWorkPerSecond;
  // With the canvas and the dry run, a timeline then stays under 128 MB.
  size_t maxBytes = 100'000'000;
};

struct Checkpoint {
  std::unique_ptr<Machine> machine;
  CanvasSnapshot canvas;
  PaintMeter meter;
};

double workDone(const Machine& machine, const PaintMeter& meter);

class Checkpoints {
 public:
  explicit Checkpoints(CheckpointPolicy policy) : policy_(policy) {}

  // Forgets all, and begins with the start of a run, which is never dropped.
  void reset(std::unique_ptr<Machine> start, Color background);
  const Checkpoint& latestAtOrBefore(uint64_t step) const { return items_[indexAfter(step) - 1]; }

  // Whether a checkpoint here would be far enough from its neighbours.
  bool wants(const Machine& machine, const PaintMeter& meter) const;
  // Does a small part of saving a checkpoint here, after which wants() may still be true.
  void saveSome(const Machine& machine, const PaintMeter& meter, Canvas& canvas);

  double spacing() const { return spacing_; }
  size_t count() const { return items_.size(); }
  size_t droppedCount() const { return droppedCount_; }
  size_t bytes(const Canvas& canvas) const;

 private:
  size_t indexAfter(uint64_t step) const;
  double workAt(size_t index) const { return workDone(*items_[index].machine, items_[index].meter); }
  void dropLeastUseful(double workNow);

  CheckpointPolicy policy_;
  std::vector<Checkpoint> items_;  // in order
  double spacing_ = 0;
  double tooLargeFrom_ = 0;  // the work at which one picture alone passed the limit
  double tilesPacked_ = 0;   // since the last checkpoint was made
  size_t droppedCount_ = 0;
};

}  // namespace turtle
