#include "core/playback/queries.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/drawing/raster/raster.hpp"
#include "core/playback/values.hpp"

namespace turtle {
namespace {

// A step's log can be a kilobyte.
constexpr uint64_t kLoggedStepsPerSlice = 128;

uint64_t stepBefore(uint64_t step) { return step > 0 ? step - 1 : 0; }

}  // namespace

bool Replay::work(const HasTime& hasTime) {
  done_ = done_ || workInPieces(hasTime, [this] { return workOnce(); });
  return done_;
}

bool Replay::runTowards(uint64_t step, Sink& sink, uint64_t slice) {
  const auto there = [&] { return !machine_->running() || machine_->steps() >= step; };
  if (!there()) machine_->run(std::min(slice, step - machine_->steps()), sink);
  return there();
}

bool beginsIn(const std::vector<Span>& spans, std::optional<Span> command) {
  if (!command) return false;
  const auto candidate =
      std::partition_point(spans.begin(), spans.end(), [&](Span span) { return span.end <= command->begin; });
  return candidate != spans.end() && candidate->contains(command->begin);
}

StopSearch::StopSearch(const Timeline& timeline, uint64_t from, Direction direction, StopRule rule)
    : Replay(timeline, 0),
      timeline_(&timeline),
      language_(&timeline.compilation()->language->info()),
      from_(std::min(direction == Direction::Forwards ? from : stepBefore(from), timeline.lastPossibleStep())),
      direction_(direction),
      rule_(std::move(rule)),
      readings_(rule_.changes.size()) {
  assert(std::is_sorted(rule_.before.begin(), rule_.before.end(), [](Span a, Span b) { return a.end < b.end; }));
  startRange();
}

void StopSearch::startRange() {
  machine_ = timeline_->machineBefore(direction_ == Direction::Forwards ? from_ : stepBefore(from_));
  rangeStart_ = step();
  readValues();
}

// True if one has changed since the last call.
bool StopSearch::readValues() {
  bool changed = false;
  for (size_t i = 0; i < readings_.size(); ++i) {
    const Reading now = readValue(*machine_, *language_, rule_.changes[i]);
    if (now == readings_[i]) continue;
    changed = changed || now || rule_.removalIsChange;
    readings_[i] = now;
  }
  return changed;
}

// Call it once after each step.
bool StopSearch::ruleHolds() {
  return readValues() || (rule_.maxDepth && machine_->depth() <= *rule_.maxDepth) ||
         (!rule_.before.empty() && beginsIn(rule_.before, machine_->nextSpan()));
}

bool StopSearch::searchForwards() {
  Sink ignored;
  if (!runTowards(from_, ignored)) return false;
  readValues();
  const uint64_t last = timeline_->lastPossibleStep();
  for (uint64_t i = 0; i < kStepsPerSlice; ++i) {
    if (runTowards(last, ignored, 1) || ruleHolds()) {
      found_ = std::min(step(), last);
      return true;
    }
  }
  return false;
}

// Machines only run forwards, so this searches the steps after the nearest saved one, then the range before that.
bool StopSearch::searchBackwards() {
  Sink ignored;
  for (uint64_t i = 0; i < kStepsPerSlice; ++i) {
    if (step() >= from_ || !machine_->running()) {
      if (found_ || rangeStart_ == 0) return true;
      from_ = rangeStart_;
      startRange();
      return false;
    }
    machine_->run(1, ignored);
    if (ruleHolds()) found_ = step();
  }
  return false;
}

StrokeSearch::StrokeSearch(const Timeline& timeline, uint64_t atStep, Point canvasPoint, double reach)
    : Replay(timeline, 0),
      world_(timeline.world()),
      atStep_(std::min(atStep, timeline.lastPossibleStep())),
      point_(canvasPoint),
      reach_(reach),
      nearest_(reach) {}

void StrokeSearch::stroke(const Stroke& stroke) {
  if (!leavesInk(stroke, world_)) return;
  const Shape shape = shapeNear(stroke, world_, point_, 1);
  // A hairline is seen a pixel wide.
  double distance = std::max(shape.distanceTo(point_) - std::max(shape.radius(), 0.5), 0.0);
  if (!world_.smooth && distance < 1) {
    constexpr double kJustBeside = 1e-9;
    distance = exactLineCovers(stroke, world_, point_) ? 0 : distance + kJustBeside;
  }
  if (distance > nearest_) return;
  nearest_ = distance;
  found_ = stroke;
}

void StrokeSearch::clear() {
  found_.reset();
  nearest_ = reach_;
}

StrokesOfText::StrokesOfText(const Timeline& timeline, uint64_t atStep, Span range, Sink& sink)
    : Replay(timeline, 0), atStep_(std::min(atStep, timeline.lastPossibleStep())), range_(range), sink_(&sink) {}

bool StrokesOfText::workOnce() {
  stop = sink_->stop = false;
  return runTowards(atStep_, *this);
}

void StrokesOfText::stroke(const Stroke& stroke) {
  if (stroke.span.begin >= range_.end || stroke.span.end <= range_.begin) return;
  sink_->stroke(stroke);
  stop = sink_->stop;
}

LogExcerpt::LogExcerpt(const Timeline& timeline, uint64_t firstStep, uint64_t lastStep, LogKind kind, size_t maxBytes)
    : Replay(timeline, stepBefore(firstStep)),
      stepBefore_(std::min(stepBefore(firstStep), timeline.lastPossibleStep())),
      lastStep_(std::min(lastStep, timeline.lastPossibleStep())),
      kind_(kind),
      maxBytes_(maxBytes) {
  done_ = firstStep > lastStep_;
  if (firstStep == 0) machine_->logStart(kind, text_);
}

bool LogExcerpt::workOnce() {
  Sink sink;
  if (!runTowards(stepBefore_, sink)) return false;
  sink.log = &text_;
  sink.logKind = kind_;
  const bool reached = runTowards(lastStep_, sink, kLoggedStepsPerSlice);
  if (reached && machine_->running()) machine_->logCut(kind_, text_);
  if (text_.size() <= maxBytes_) return reached;

  cutShort_ = true;
  text_.resize(maxBytes_);
  const size_t lastLineEnd = text_.rfind('\n');
  if (lastLineEnd != std::string::npos) text_.resize(lastLineEnd + 1);
  return true;
}

}  // namespace turtle
