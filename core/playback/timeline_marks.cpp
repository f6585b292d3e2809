#include "core/playback/timeline_marks.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace turtle {

TimelineMarks::TimelineMarks(const Timeline& timeline, std::vector<Span> breakpoints)
    : Replay(timeline, 0), breakpoints_(std::move(breakpoints)), lastStep_(timeline.steps()) {
  assert(timeline.dryRunEnded());
  for (const Diagnostic& item : timeline.diagnostics().items()) {
    if (item.step == 0 && item.span.end > 0) {
      const auto place = std::partition_point(warnings_.begin(), warnings_.end(),
                                              [&](const Warning& other) { return other.offset <= item.span.begin; });
      warnings_.insert(place, {problemSteps_.size(), item.span.begin});
    }
    problemSteps_.push_back(item.step);
  }
  done_ = breakpoints_.empty() && warnings_.empty();
}

bool TimelineMarks::workOnce() {
  Sink ignored;
  const size_t commandCount = machine_->commandCount();
  for (uint64_t i = 0; i < kStepsPerSlice; ++i) {
    if (commands_.size() < commandCount) {
      examineNextCommand();
    } else if (commandsSought_ > 0 && machine_->steps() < lastStep_) {
      noteNextStep();
      machine_->run(1, ignored);
    } else {
      return true;
    }
  }
  return false;
}

void TimelineMarks::examineNextCommand() {
  const std::optional<Span> span = machine_->commandSpan(commands_.size());
  Command command{.hasBreakpoint = beginsIn(breakpoints_, span)};
  while (span && warningsMatched_ < warnings_.size() && warnings_[warningsMatched_].offset < span->end) {
    warnings_[warningsMatched_++].command = commands_.size();
    command.hasWarning = true;
  }
  commandsSought_ += (command.hasBreakpoint ? 1 : 0) + (command.hasWarning ? 1 : 0);
  commands_.push_back(command);
}

void TimelineMarks::noteNextStep() {
  const size_t next = machine_->nextCommand();
  const uint64_t now = machine_->steps();
  if (commands_[next].hasBreakpoint) {
    ++hitCount_;
    if (hits_.empty() || now - hits_.back() > lastStep_ / kMostHitsKept) hits_.push_back(now);
  }
  if (!std::exchange(commands_[next].hasWarning, false)) return;
  --commandsSought_;
  for (size_t i = 0; i < warningsMatched_; ++i) {
    if (warnings_[i].command == next) problemSteps_[warnings_[i].diagnostic] = now + 1;
  }
}

}  // namespace turtle
