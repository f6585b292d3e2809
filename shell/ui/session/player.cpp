#include "shell/ui/session/player.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/playback/values.hpp"
#include "core/source/text.hpp"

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
  unload();
  timeline_ = std::make_unique<Timeline>(std::move(compilation));
  setCountsLines(countsLines_);
  seek(kLastStep);
  previewing_ = true;
}

void Player::clear() {
  unload();
  watches_.clear();
}

void Player::unload() {
  pause();
  reason_ = {};
  timelineMarks_.reset();
  lineCounts_.reset();
  animation_.reset();
  timeline_.reset();
  stepLimit_ = kDefaultStepLimit;
  ++generation_;
}

void Player::play() {
  assert(loaded());
  if (playing_) return;
  if (previewing_ && startsAtStop(breakpoints_)) return stopBeforeLine(0);
  if (previewing_ || finished() || target_ == kLastStep) seek(0);
  pause();
  reason_ = {};
  stopped_ = false;
  playing_ = true;
}

void Player::pause() {
  playing_ = false;
  stopSearch_.reset();
  toExplain_.reset();
  nextBreakpoint_.reset();
  breakpointStep_.reset();
}

void Player::seek(uint64_t step) {
  pause();
  reason_ = {};
  previewing_ = false;
  fraction_ = 1;
  setTarget(step, false);
}

void Player::showCause(uint64_t step) {
  seek(step);
  reason_.cause = true;
}

void Player::showLastChange(NamedValue value) {
  const bool again = std::any_of(reason_.changes.begin(), reason_.changes.end(),
                                 [&](const ValueChange& change) { return change.value.id == value.id; });
  StopReason reason = again ? std::move(reason_) : StopReason();
  seek(target_ == kLastStep ? step() : target_);
  // The user asks where a value came from, so a step that took it away is no answer.
  stopSearch_ = std::make_unique<StopSearch>(*timeline_, again ? target_ : target_ + 1, Direction::Backwards,
                                             StopRule{.changes = {value.id}, .removalIsChange = false});
  reason_ = std::move(reason);
  reason_.asked = std::move(value);
}

void Player::stepBy(int64_t steps) {
  if (steps == 0) return pause();
  if (steps > 0 && previewing_) seek(0);
  const uint64_t from = target_ == kLastStep ? step() : target_;
  if (steps < 0) return seek(from - std::min(from, 0 - static_cast<uint64_t>(steps)));
  if (steps > 1 || !animated_ || finished()) return seek(from + static_cast<uint64_t>(steps));
  pause();
  reason_ = {};
  fraction_ = 0;
  setTarget(from + 1, true);
}

void Player::runToBreakpoint(Direction direction) {
  if (!hasStops()) return seek(direction == Direction::Forwards ? kLastStep : 0);
  StopRule rule{breakpoints_};
  for (const NamedValue& watch : watches_) rule.changes.push_back(watch.id);
  searchFor(direction, std::move(rule));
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
  timelineMarks_.reset();
  lineCounts_.reset();
  setCountsLines(countsLines_);
  seek(kLastStep);
}

void Player::setBreakpoints(std::vector<Span> lines) {
  if (lines == breakpoints_) return;
  breakpoints_ = std::move(lines);
  nextBreakpoint_.reset();
  breakpointStep_.reset();
  timelineMarks_.reset();
}

void Player::toggleWatch(NamedValue value) {
  if (std::erase_if(watches_, [&](const NamedValue& watch) { return watch.id == value.id; }) == 0) {
    watches_.push_back(std::move(value));
  }
}

bool Player::isWatched(ValueId id) const {
  return std::any_of(watches_.begin(), watches_.end(), [&](const NamedValue& watch) { return watch.id == id; });
}

void Player::setCountsLines(bool counts) {
  countsLines_ = counts;
  if (!counts) lineCounts_.reset();
  if (counts && timeline_ && !lineCounts_) lineCounts_ = std::make_unique<LineCounts>(*timeline_);
}

void Player::update(double elapsedSeconds, const HasTime& hasTime) {
  if (!timeline_) return;
  if (stopSearch_ && stopSearch_->work(hasTime)) finishSearch();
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
  if (toExplain_ && arrived()) explainStop(*std::exchange(toExplain_, std::nullopt));
  if (playing_ && !animation_ && finished()) seek(target_);
  if (!stopped_ && timeline_->arrived()) analyseRun(hasTime);
}

// What needs the whole run: its length and its problems, then the marks for the timeline and the gutter.
void Player::analyseRun(const HasTime& hasTime) {
  if (!timeline_->dryRunEnded() && !timeline_->work(hasTime)) return;
  if (!timelineMarks_) timelineMarks_ = std::make_unique<TimelineMarks>(*timeline_, breakpoints_);
  if (timelineMarks_->work(hasTime) && lineCounts_) lineCounts_->work(hasTime);
}

bool Player::runIsAnalysed() const { return timelineMarks() != nullptr && (!lineCounts_ || lineCounts_->complete()); }

void Player::stopBeforeLine(uint64_t step) {
  seek(step);
  reason_.beforeLine = true;
}

void Player::finishSearch() {
  const uint64_t found = stopSearch_->found();
  std::optional<NamedValue> asked = reason_.asked;
  if (asked && found == 0) {
    stopSearch_.reset();
    reason_.noChangeFound = true;
    return;
  }
  StopRule rule = stopSearch_->rule();
  found == target_ + 1 ? stepBy(1) : seek(found);
  reason_.asked = std::move(asked);
  toExplain_ = std::move(rule);
}

// Once it has arrived where a search stopped, since only then is there a saved machine near that step.
void Player::explainStop(const StopRule& rule) {
  reason_.beforeLine = beginsIn(rule.before, machine().nextSpan());
  if (rule.changes.empty() || step() == 0) return;
  const std::unique_ptr<Machine> before = timeline_->machineAt(step() - 1);
  const LanguageInfo& language = timeline_->compilation()->language->info();
  const auto listed = [&](const Machine& machine, ValueId id) {
    const std::vector<StateGroup> state = stateOf(machine, language);
    const StateValue* value = findValue(state, id);
    return value != nullptr ? std::optional(*value) : std::nullopt;
  };
  for (const NamedValue& value : reason_.asked ? std::vector{*reason_.asked} : watches_) {
    const Reading old = readValue(*before, language, value.id);
    const Reading now = readValue(machine(), language, value.id);
    if (old != now)
      reason_.changes.push_back({value, listed(*before, value.id), listed(machine(), value.id), !old, !now});
  }
  reason_.cause = !reason_.changes.empty();
}

std::string Player::progress() const {
  if (stopSearch_) return "Searching: step " + formatCount(stopSearch_->step());
  if (!arrived()) return "Running: step " + formatCount(step());
  if (!timelineMarks_) return "Running: step " + formatCount(timeline_->steps());
  if (!timelineMarks_->complete()) return "Marking the timeline: step " + formatCount(timelineMarks_->step());
  return lineCounts_ ? "Counting lines: step " + formatCount(lineCounts_->step()) : "";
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
  return !timeline_ || ((playing_ || arrived()) && (stopped_ || runIsAnalysed()));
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
  if (allowed < wanted && breakpointStep_) {
    seek(allowed);
    toExplain_ = {breakpoints_};
    return;
  }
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
    if (startsAtStop(rule.before)) return stopBeforeLine(0);
    seek(0);
  }
  seek(target_ == kLastStep ? step() : target_);
  stopSearch_ = std::make_unique<StopSearch>(*timeline_, target_, direction, std::move(rule));
}

bool Player::startsAtStop(const std::vector<Span>& stops) const {
  return beginsIn(stops, timeline_->machineBefore(0)->nextSpan());
}

}  // namespace turtle::ui
