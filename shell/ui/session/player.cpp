#include "shell/ui/session/player.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

constexpr double kSingleStepSeconds = 0.22;
// Above this a step lasts less than a frame, so there is nothing to animate.
constexpr double kFastestAnimatedSpeed = 60;
constexpr double kLongestSuggestedPlaySeconds = 20;
constexpr double kSlowestSuggestedSpeed = 4;

class StrokeRecorder final : public Sink {
 public:
  void stroke(const Stroke& stroke) override { strokes.push_back(stroke); }
  std::vector<Stroke> strokes;
};

StepAnimation animateStepOf(const Machine& before) {
  StrokeRecorder recorder;
  std::unique_ptr<Machine> after = before.clone();
  after->run(1, recorder);
  return {std::move(after), std::move(recorder.strokes)};
}

}  // namespace

void Player::show(std::shared_ptr<const Compilation> compilation) {
  clear();
  timeline_ = std::make_unique<Timeline>(std::move(compilation));
  seek(kLastStep);
  previewing_ = true;
}

void Player::clear() {
  pause();
  animation_.reset();
  timeline_.reset();
  stepLimit_ = kDefaultStepLimit;
  ++generation_;
}

void Player::play() {
  assert(loaded());
  if (playing_) return;
  if (previewing_ && startsAtStop(breakpoints_)) return seek(0);
  if (previewing_ || finished() || target_ == kLastStep) seek(0);
  pause();
  stopped_ = false;
  playing_ = true;
}

void Player::pause() {
  playing_ = false;
  stopSearch_.reset();
  nextBreakpoint_.reset();
  breakpointStep_.reset();
}

void Player::seek(uint64_t step) {
  pause();
  previewing_ = false;
  fraction_ = 1;
  setTarget(step, false);
}

void Player::stepBy(int64_t steps) {
  if (steps == 0) return pause();
  if (steps > 0 && previewing_) seek(0);
  const uint64_t from = target_ == kLastStep ? step() : target_;
  if (steps < 0) return seek(from - std::min(from, 0 - static_cast<uint64_t>(steps)));
  if (steps > 1 || !animated_ || finished()) return seek(from + static_cast<uint64_t>(steps));
  pause();
  fraction_ = 0;
  setTarget(from + 1, true);
}

void Player::runToBreakpoint(Direction direction) {
  if (breakpoints_.empty()) return seek(direction == Direction::Forwards ? kLastStep : 0);
  searchFor(direction, {breakpoints_, std::nullopt});
}

void Player::stepOver() {
  if (previewing_) return stepBy(1);
  searchFor(Direction::Forwards, {breakpoints_, machine().depth()});
}

void Player::stepOut() {
  if (machine().depth() > 0) searchFor(Direction::Forwards, {breakpoints_, machine().depth() - 1});
}

void Player::runTo(Span line) {
  std::vector<Span> stops = breakpoints_;
  const auto place = std::partition_point(stops.begin(), stops.end(), [&](Span s) { return s.begin < line.begin; });
  if (place == stops.end() || *place != line) stops.insert(place, line);
  searchFor(Direction::Forwards, {std::move(stops), std::nullopt});
}

void Player::stop() {
  seek(step());
  stopped_ = true;
}

void Player::raiseStepLimit() {
  assert(loaded());
  stepLimit_ *= 2;
  timeline_->raiseStepLimit(stepLimit_);
  seek(kLastStep);
}

void Player::setBreakpoints(std::vector<Span> lines) {
  if (lines == breakpoints_) return;
  breakpoints_ = std::move(lines);
  nextBreakpoint_.reset();
  breakpointStep_.reset();
}

void Player::update(double elapsedSeconds, const HasTime& hasTime) {
  if (!timeline_) return;
  if (stopSearch_ && stopSearch_->work(hasTime)) {
    const uint64_t found = stopSearch_->found();
    found == target_ + 1 ? stepBy(1) : seek(found);
  }
  if (playing_) {
    advancePlayback(elapsedSeconds, hasTime);
  } else if (wantsAnimation_ && animation_) {
    fraction_ += elapsedSeconds / kSingleStepSeconds;
    if (fraction_ >= 1) {
      fraction_ = 1;
      setTarget(target_, false);
    }
  }
  seekTarget(hasTime);
  if (playing_ && !animation_ && finished()) seek(target_);
  if (!stopped_ && timeline_->arrived() && !timeline_->dryRunEnded()) timeline_->work(hasTime);
}

double Player::speed() const {
  if (chosenSpeed_) return *chosenSpeed_;
  const double steps = timeline_ ? static_cast<double>(timeline_->steps()) : 0;
  const double wanted = std::max(kSlowestSuggestedSpeed, steps / kLongestSuggestedPlaySeconds);
  return *std::lower_bound(kSpeeds.begin(), kSpeeds.end() - 2, wanted);
}

bool Player::arrived() const {
  return !timeline_ || (!stopSearch_ && timeline_->arrived() && wantsAnimation_ == animation_.has_value());
}

bool Player::settled() const {
  // During playback the target is always ahead, so the step on screen counts as reached.
  return !timeline_ || ((playing_ || arrived()) && (stopped_ || timeline_->dryRunEnded()));
}

bool Player::finished() const {
  return timeline_ && arrived() && (!machine().running() || (timeline_->dryRunEnded() && step() >= timeline_->steps()));
}

void Player::setTarget(uint64_t step, bool animate) {
  assert(loaded());
  animation_.reset();
  stopped_ = false;
  target_ = step;
  wantsAnimation_ = animate;
  timeline_->seek(animate ? step - 1 : step);
}

void Player::seekTarget(const HasTime& hasTime) {
  if (!timeline_->arrived()) timeline_->work([&] { return !timeline_->arrived() && hasTime(); });
  if (!timeline_->arrived() || animation_) return;

  const Machine& now = timeline_->machine();
  const bool stepsLeft = now.running() && !(timeline_->dryRunEnded() && now.steps() >= timeline_->steps());
  if (wantsAnimation_ && stepsLeft) {
    animation_ = animateStepOf(now);
  } else {
    wantsAnimation_ = false;
    target_ = now.steps();
  }
}

void Player::advancePlayback(double elapsedSeconds, const HasTime& hasTime) {
  if (!arrived()) return;  // a slow machine plays slower, and does not fall behind
  const double rate = speed();
  uint64_t steps = stepLimit_;
  if (rate != kInstant) {
    fraction_ += elapsedSeconds * rate;
    if (fraction_ < 1) return;
    steps = static_cast<uint64_t>(std::min(std::floor(fraction_), static_cast<double>(stepLimit_)));
    fraction_ -= std::floor(fraction_);
  }

  const uint64_t wanted = target_ + steps;
  const uint64_t allowed = limitToBreakpoint(wanted, hasTime);
  if (allowed < wanted && breakpointStep_) return seek(allowed);
  setTarget(allowed, allowed == wanted && animated_ && rate <= kFastestAnimatedSpeed);
}

uint64_t Player::limitToBreakpoint(uint64_t wanted, const HasTime& hasTime) {
  if (breakpoints_.empty()) return wanted;
  if (!breakpointStep_) {
    if (!nextBreakpoint_) {
      nextBreakpoint_ =
          std::make_unique<StopSearch>(*timeline_, target_, Direction::Forwards, StopRule{breakpoints_, std::nullopt});
    }
    if (!nextBreakpoint_->work([&] { return nextBreakpoint_->step() <= wanted && hasTime(); })) {
      return std::clamp(nextBreakpoint_->step(), target_, wanted);
    }
    breakpointStep_ = nextBreakpoint_->found();
  }
  return std::min(wanted, *breakpointStep_);
}

void Player::searchFor(Direction direction, StopRule rule) {
  if (previewing_ && direction == Direction::Forwards) {
    seek(0);
    if (startsAtStop(rule.before)) return;
  }
  seek(target_ == kLastStep ? step() : target_);
  stopSearch_ = std::make_unique<StopSearch>(*timeline_, target_, direction, std::move(rule));
}

bool Player::startsAtStop(const std::vector<Span>& stops) const {
  const std::optional<Span> first = timeline_->machineBefore(0)->nextSpan();
  return first && std::any_of(stops.begin(), stops.end(), [&](Span stop) { return stop.contains(first->begin); });
}

}  // namespace turtle::ui
