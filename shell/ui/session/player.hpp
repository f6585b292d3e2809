// Playback over a Timeline: play, step, seek and run to a stop. Commands return at once; update() carries them out.
#pragma once

#include <array>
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
struct Glide {
  std::unique_ptr<Machine> after;
  std::vector<Stroke> strokes;
};

class Player {
 public:
  // Previews the end of a runnable program. Playing or stepping forwards from a preview starts at the beginning.
  void show(std::shared_ptr<const Compilation> compilation);
  void clear();
  bool loaded() const { return timeline_ != nullptr; }

  // All of these need loaded().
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
  // Whether the last command has taken effect; and whether the dry run is over too.
  bool arrived() const;
  bool settled() const;
  bool finished() const;
  bool moving() const { return playing_ || glide_.has_value(); }

  uint64_t step() const { return machine().steps(); }
  // Where it is heading, for the timeline's knob.
  uint64_t goal() const { return std::min(goal_, timeline_->steps()); }
  const Machine& machine() const { return glide_ ? *glide_->after : timeline_->machine(); }
  const std::optional<Glide>& glide() const { return glide_; }
  double glideFraction() const { return fraction_; }
  Timeline& timeline() const { return *timeline_; }
  uint64_t stepLimit() const { return stepLimit_; }
  // Grows whenever the timeline is replaced.
  uint64_t generation() const { return generation_; }

 private:
  void aim(uint64_t step, bool gliding);
  void reach(const HasTime& hasTime);
  void advancePlayback(double elapsedSeconds, const HasTime& hasTime);
  uint64_t limitToBreakpoint(uint64_t wanted, const HasTime& hasTime);
  void searchFor(Direction direction, StopRule rule);
  bool startsAtStop(const std::vector<Span>& stops) const;

  std::unique_ptr<Timeline> timeline_;
  std::unique_ptr<StopSearch> jump_;            // the stop that a command is looking for
  std::unique_ptr<StopSearch> nextBreakpoint_;  // searched just ahead of playback
  std::optional<uint64_t> breakpointStep_;
  std::vector<Span> breakpoints_;
  std::optional<Glide> glide_;
  std::optional<double> chosenSpeed_;
  uint64_t goal_ = 0;
  uint64_t stepLimit_ = kDefaultStepLimit;
  uint64_t generation_ = 0;
  double fraction_ = 1;  // of the step at goal_
  bool wantsGlide_ = false;
  bool playing_ = false;
  bool previewing_ = false;
  bool stopped_ = false;
  bool animated_ = true;
};

}  // namespace turtle::ui
