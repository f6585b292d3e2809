// A Player controls playback over a Timeline: play, step, seek and run to a breakpoint. Its commands return at once,
// and update() carries them out. In a preview it shows the end of a run that has not been played.
#pragma once

#include <array>
#include <cassert>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "core/playback/queries.hpp"
#include "core/playback/timeline.hpp"

namespace turtle::ui {

constexpr double kInstant = std::numeric_limits<double>::infinity();
inline constexpr std::array kSpeeds{1.0,   2.0, 4.0, 8.0, 15.0, 30.0, 60.0,    120.0,
                                    250.0, 1e3, 5e3, 2e4, 1e5,  1e6,  kInstant};

// The step being animated. It counts as taken, but the canvas stays one step behind until it ends.
struct StepAnimation {
  std::unique_ptr<Machine> after;
  std::vector<Stroke> strokes;
};

class Player {
 public:
  // Previews a runnable program. Playing or stepping forwards from a preview starts at the beginning.
  void show(std::shared_ptr<const Compilation> compilation);
  void clear();
  bool loaded() const { return timeline_ != nullptr; }

  void play();
  void pause();
  void seek(uint64_t step);
  void stepBy(int64_t steps);
  void runToBreakpoint(Direction direction);
  // Forwards, stopping at breakpoints too.
  void stepOver();
  void stepOut();
  void runTo(Span line);
  void stop();
  // Doubles the limit, and runs on to the end.
  void raiseStepLimit();

  void setBreakpoints(std::vector<Span> lines);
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
  // True once the dry run, which finds the number of steps and the errors, is over too.
  bool settled() const;
  bool finished() const;
  bool moving() const { return playing_ || animation_.has_value(); }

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
};

}  // namespace turtle::ui
