// One pass over a runnable program, under the step limit, into any Sink. The sink may pause it by setting `stop`.
#pragma once

#include <memory>

#include "core/languages/load.hpp"
#include "core/playback/job.hpp"

namespace turtle {

// How far to go.
struct RunLimits {
  uint64_t untilStep = kLastStep;
  uint64_t maxSteps = kDefaultStepLimit;  // reaching it with steps left is an error
};

class Run final : public Job {
 public:
  // Points the sink's diagnostics at its own, and starts the sink's log if it has one.
  Run(std::shared_ptr<const Compilation> compilation, Sink& sink, RunLimits limits = {});

  bool work(const KeepGoing& keepGoing) override;
  uint64_t step() const override;
  // Takes one step; false when there was none left to take.
  bool advance();

  const Machine& machine() const;
  // The compiler's, then the run's.
  const Diagnostics& diagnostics() const;
};

}  // namespace turtle
