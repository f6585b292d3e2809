// A Run is one pass over a program, under the step limit, into any Sink. The sink may pause it by setting `stop`.
#pragma once

#include <memory>
#include <optional>

#include "core/languages/load.hpp"
#include "core/playback/job.hpp"
#include "core/playback/picture_watch.hpp"

namespace turtle {

// How far to go.
struct RunLimits {
  uint64_t untilStep = kLastStep;
  uint64_t maxSteps = kDefaultStepLimit;  // reaching it with steps left is an error
};

// How much of a log to pass on at once: few system calls, and still in the processor's cache.
constexpr size_t kLogPieceBytes = size_t{64} << 10;

class Run final : public Job {
 public:
  // Points the sink's diagnostics at its own, and starts the sink's log if it has one.
  Run(std::shared_ptr<const Compilation> compilation, Sink& sink, RunLimits limits = {});

  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  // For a run that becomes a picture on `canvas`: applies the drawing limit, and warns if little can be seen.
  void watchPicture(const World& canvas);
  // A run that has ended at a limit goes on if the new ones allow it.
  void setLimits(RunLimits limits);

  // When the sink sets `stop`, returns at the end of that step.
  bool work(const HasTime& hasTime) override;
  uint64_t step() const override { return machine_->steps(); }
  // Takes one step; false when there was none left to take.
  bool advance();
  // Takes up to `budget` steps.
  void runSteps(uint64_t budget);

  bool ended() const { return ended_; }
  bool hitLimit() const { return beforeLimit_.has_value(); }  // on steps or on drawing
  const Machine& machine() const { return *machine_; }
  // The compiler's, then the run's.
  const Diagnostics& diagnostics() const { return diagnostics_; }

 private:
  void endIfDue();
  void reportLimit();

  std::shared_ptr<const Compilation> compilation_;
  Sink* sink_;
  RunLimits limits_;
  std::unique_ptr<Machine> machine_;
  Diagnostics diagnostics_;
  std::optional<Diagnostics> beforeLimit_;  // to go back to if the limit is raised
  std::optional<PictureWatch> watch_;
  bool ended_ = false;
};

}  // namespace turtle
