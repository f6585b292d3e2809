// TimelineMarks finds the steps to mark on a timeline: where a breakpoint stops the run, and where each problem is.
#pragma once

#include <vector>

#include "core/playback/queries.hpp"

namespace turtle {

// More than can be told apart on a timeline.
constexpr uint64_t kMostHitsKept = 1024;

class TimelineMarks final : public Replay {
 public:
  // The timeline's dry run must have ended. `breakpoints` are sorted, and do not overlap.
  TimelineMarks(const Timeline& timeline, std::vector<Span> breakpoints);

  // In order. Of hits that lie close together in a long run, only the first.
  const std::vector<uint64_t>& hits() const { return hits_; }
  uint64_t hitCount() const { return hitCount_; }
  // The step of one of the timeline's diagnostics; 0 if it has none. A compiler's warning is at the first run of its
  // command, or of the command after it if it is about text between commands.
  uint64_t stepOf(size_t diagnostic) const { return diagnostic < problemSteps_.size() ? problemSteps_[diagnostic] : 0; }

 private:
  struct Warning {
    size_t diagnostic = 0;
    uint32_t offset = 0;
    size_t command = 0;
  };
  struct Command {
    bool hasBreakpoint = false;
    bool hasWarning = false;  // and has not run yet
  };

  bool workOnce() override;
  void examineNextCommand();
  void noteNextStep();

  std::vector<Span> breakpoints_;
  uint64_t lastStep_;
  std::vector<Warning> warnings_;  // the compiler's, in the order of the text
  size_t warningsMatched_ = 0;     // with their commands
  std::vector<Command> commands_;  // those examined so far
  size_t commandsSought_ = 0;      // the replay goes on while any is left
  std::vector<uint64_t> problemSteps_;
  std::vector<uint64_t> hits_;
  uint64_t hitCount_ = 0;
};

}  // namespace turtle
