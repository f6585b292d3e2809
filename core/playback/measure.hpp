// Measure is the first pass of `size=fit`. It runs a program without drawing, to find a canvas that holds its picture.
#pragma once

#include <memory>

#include "core/drawing/geometry.hpp"
#include "core/playback/run.hpp"

namespace turtle {

class Measure final : public Job, private Sink {
 public:
  Measure(const std::shared_ptr<const Compilation>& compilation, const World& world, uint64_t maxSteps)
      : world_(world), run_(compilation, *this, {.maxSteps = maxSteps}) {}

  bool work(const HasTime& hasTime) override { return run_.work(hasTime); }
  uint64_t step() const override { return run_.step(); }

  // A world that holds the final picture; if that is empty, the last one that was erased.
  World fitted() const;

 private:
  void stroke(const Stroke& stroke) override;
  void clear() override { erased_ = true; }

  World world_;
  Bounds ink_;
  bool erased_ = false;
  Run run_;
};

}  // namespace turtle
