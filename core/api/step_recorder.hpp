// A StepRecorder gives a run one step at a time, for the library's trace() and for `turtle trace`:
//
//   StepRecorder recorder(compilation, limits);
//   while (const api::Step* step = recorder.next()) use(*step);
#pragma once

#include <memory>

#include "core/include/turtle/turtle.hpp"
#include "core/playback/run.hpp"

namespace turtle {

class StepRecorder final : private Sink {
 public:
  StepRecorder(const std::shared_ptr<const Compilation>& compilation, RunLimits limits)
      : source_(compilation->source), run_(compilation, *this, limits) {}

  // Null after the last step. What it points to lasts until the next call.
  const api::Step* next();
  const Run& run() const { return run_; }

 private:
  void stroke(const Stroke& stroke) override;
  void clear() override;
  void background(Color color) override;

  const Source& source_;
  api::Step step_;
  Run run_;
};

}  // namespace turtle
