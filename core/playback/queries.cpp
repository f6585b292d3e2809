#include "core/playback/queries.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/drawing/raster/raster.hpp"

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

StopSearch::StopSearch(const Timeline& timeline, uint64_t from, Direction direction, StopRule rule)
    : Replay(timeline,
             direction == Direction::Forwards ? from : stepBefore(std::min(from, timeline.lastPossibleStep()))),
      timeline_(&timeline),
      from_(std::min(from, timeline.lastPossibleStep())),
      rangeStart_(machine_->steps()),
      direction_(direction),
      rule_(std::move(rule)) {
  assert(std::is_sorted(rule_.before.begin(), rule_.before.end(), [](Span a, Span b) { return a.end < b.end; }));
}

bool StopSearch::ruleHolds() const {
  if (rule_.maxDepth && machine_->depth() <= *rule_.maxDepth) return true;
  const std::optional<Span> next = rule_.before.empty() ? std::nullopt : machine_->nextSpan();
  if (!next) return false;
  const auto candidate = std::partition_point(rule_.before.begin(), rule_.before.end(),
                                              [&](Span span) { return span.end <= next->begin; });
  return candidate != rule_.before.end() && candidate->contains(next->begin);
}

bool StopSearch::searchForwards() {
  Sink ignored;
  if (!runTowards(from_, ignored)) return false;
  const uint64_t last = timeline_->lastPossibleStep();
  for (uint64_t i = 0; i < kStepsPerSlice; ++i) {
    if (runTowards(last, ignored, 1) || ruleHolds()) {
      found_ = std::min(step(), last);
      return true;
    }
  }
  return false;
}

// Machines only run forwards, so this searches from the nearest saved one, then the range of steps before that.
bool StopSearch::searchBackwards() {
  Sink ignored;
  for (uint64_t i = 0; i < kStepsPerSlice; ++i) {
    if (step() < from_ && machine_->running() && ruleHolds()) found_ = step();
    if (!runTowards(from_, ignored, 1)) continue;
    if (found_ || rangeStart_ == 0) return true;
    from_ = rangeStart_;
    machine_ = timeline_->machineBefore(from_ - 1);
    rangeStart_ = step();
    return false;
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
  const bool complete = runTowards(lastStep_, sink, kLoggedStepsPerSlice);
  if (complete && machine_->running()) machine_->logCut(kind_, text_);
  if (text_.size() <= maxBytes_) return complete;

  cutShort_ = true;
  text_.resize(maxBytes_);
  const size_t lastLineEnd = text_.rfind('\n');
  if (lastLineEnd != std::string::npos) text_.resize(lastLineEnd + 1);
  return true;
}

}  // namespace turtle
