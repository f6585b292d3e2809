// A Player controls playback over a Timeline: play, step, seek and run to a breakpoint. Its commands return at once,
// and update() carries them out. In a preview it shows the end of a run that has not been played.
#pragma once

#include <array>
#include <cassert>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/playback/line_counts.hpp"
#include "core/playback/queries.hpp"
#include "core/playback/timeline.hpp"
#include "core/playback/timeline_marks.hpp"

namespace turtle::ui {

constexpr double kInstant = std::numeric_limits<double>::infinity();
inline constexpr std::array kSpeeds{1.0,   2.0, 4.0, 8.0, 15.0, 30.0, 60.0,    120.0,
                                    250.0, 1e3, 5e3, 2e4, 1e5,  1e6,  kInstant};

// The step being animated. It counts as taken, but the canvas stays one step behind until it ends.
struct StepAnimation {
  std::unique_ptr<Machine> after;
  std::vector<Stroke> strokes;
};

// A value, with the name to call it by where the machine does not list it.
struct NamedValue {
  ValueId id;
  std::string name;
};

// What a step did to a value. A side is missing where the value does not exist, or is not listed.
struct ValueChange {
  NamedValue value;
  std::optional<StateValue> before;
  std::optional<StateValue> after;
  bool added = false;
  bool removed = false;
};

// Why the player is at its step. It lasts until the next command.
struct StopReason {
  bool beforeLine = false;  // the next step is on a breakpoint's line, or on the line that was run to
  bool cause = false;       // the step is shown for what it did
  std::vector<ValueChange> changes;
  std::optional<NamedValue> asked;  // the value whose last change was asked for
  bool noChangeFound = false;
};

class Player {
 public:
  // Previews a runnable program. Playing or stepping forwards from a preview starts at the beginning.
  void show(std::shared_ptr<const Compilation> compilation);
  // Forgets the program and the watches.
  void clear();
  bool loaded() const { return timeline_ != nullptr; }

  void play();
  void pause();
  void seek(uint64_t step);
  // A seek that answers "which step did this?".
  void showCause(uint64_t step);
  // A seek to a step at which a breakpoint stops the run.
  void stopBeforeLine(uint64_t step);
  // Goes to the step that last changed a value, which may be this one. Asked again there, it goes to the change before.
  void showLastChange(NamedValue value);
  void stepBy(int64_t steps);
  // Stops where a watched value changes, too.
  void runToBreakpoint(Direction direction);
  // Forwards, stopping at breakpoints too.
  void stepOver();
  void stepOut();
  void runTo(Span line);
  void stop();
  // Doubles the limit, and runs on to the end.
  void raiseStepLimit();

  void setBreakpoints(std::vector<Span> lines);
  // Watches last through show().
  void toggleWatch(NamedValue value);
  void setCountsLines(bool counts);
  void setSpeed(double stepsPerSecond) { chosenSpeed_ = stepsPerSecond; }
  void setAnimated(bool animated) { animated_ = animated; }
  void update(double elapsedSeconds, const HasTime& hasTime);

  // Until the user chooses one, a speed that suits the program's length.
  double speed() const;
  std::optional<double> chosenSpeed() const { return chosenSpeed_; }
  bool playing() const { return playing_; }
  bool previewing() const { return previewing_; }
  // True once the last command has taken effect.
  bool arrived() const;
  // True once the dry run, which finds the number of steps and the errors, is over too, and the marks are found.
  bool settled() const;
  bool finished() const;
  bool moving() const { return playing_ || animation_.has_value(); }
  // What it is working on while it is not settled, and how far it has come.
  std::string progress() const;

  const StopReason& stopReason() const { return reason_; }
  // Whether the line about to run, or else the step just taken, is what the user has come to see. Never both.
  bool atBreakpoint() const { return reason_.beforeLine && !reason_.cause; }
  bool showsCause() const { return reason_.cause; }
  const std::vector<NamedValue>& watches() const { return watches_; }
  // Whether there is a breakpoint or a watch to continue to.
  bool hasStops() const { return !breakpoints_.empty() || !watches_.empty(); }
  bool isWatched(ValueId id) const;
  // Null unless setCountsLines() has asked for them.
  const LineCounts* lineCounts() const { return lineCounts_.get(); }
  // Null until they are all found.
  const TimelineMarks* timelineMarks() const {
    return timelineMarks_ && timelineMarks_->complete() ? timelineMarks_.get() : nullptr;
  }

  uint64_t step() const { return machine().steps(); }
  // The step that it is going to, for the timeline's slider.
  uint64_t target() const { return std::min(target_, timeline().steps()); }
  const Machine& machine() const { return animation_ ? *animation_->after : timeline().machine(); }
  const std::optional<StepAnimation>& animation() const { return animation_; }
  double animationFraction() const { return fraction_; }
  const Timeline& timeline() const { return assert(loaded()), *timeline_; }
  Canvas& canvas() { return assert(loaded()), timeline_->canvas(); }
  uint64_t stepLimit() const { return stepLimit_; }
  // Grows whenever the timeline is replaced.
  uint64_t generation() const { return generation_; }

 private:
  void unload();
  void finishSearch();
  void explainStop(const StopRule& rule);
  void analyseRun(const HasTime& hasTime);
  bool runIsAnalysed() const;
  void setTarget(uint64_t step, bool animate);
  void seekTarget(const HasTime& hasTime);
  void advancePlayback(double elapsedSeconds, const HasTime& hasTime);
  uint64_t limitToBreakpoint(uint64_t wanted, const HasTime& hasTime);
  void searchFor(Direction direction, StopRule rule);
  bool startsAtStop(const std::vector<Span>& stops) const;

  std::unique_ptr<Timeline> timeline_;
  std::unique_ptr<StopSearch> stopSearch_;      // the stop that a command is looking for
  std::unique_ptr<StopSearch> nextBreakpoint_;  // searched just ahead of playback
  std::optional<uint64_t> breakpointStep_;
  std::vector<Span> breakpoints_;
  std::vector<NamedValue> watches_;
  StopReason reason_;
  std::optional<StopRule> toExplain_;  // the rule that found the target, until the target is reached
  std::unique_ptr<TimelineMarks> timelineMarks_;
  std::unique_ptr<LineCounts> lineCounts_;
  std::optional<StepAnimation> animation_;
  std::optional<double> chosenSpeed_;
  uint64_t target_ = 0;
  uint64_t stepLimit_ = kDefaultStepLimit;
  uint64_t generation_ = 0;
  double fraction_ = 1;  // of the step at target_
  bool wantsAnimation_ = false;
  bool playing_ = false;
  bool previewing_ = false;
  bool stopped_ = false;
  bool animated_ = true;
  bool countsLines_ = false;
};

}  // namespace turtle::ui
