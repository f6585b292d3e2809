#include "core/playback/timeline.hpp"

#include <algorithm>
#include <utility>

namespace turtle {
namespace {

// A query replays this many steps, a fraction of a millisecond, until the waypoints have to be thinned.
constexpr uint64_t kFirstWaypointSpacing = 16384;
constexpr size_t kMostWaypointBytes = 4'000'000;
constexpr size_t kMostWaypoints = 1024;
// Copying a machine up to this size takes far less than running a slice of it.
constexpr size_t kCheapCopyBytes = 65536;

}  // namespace

void Timeline::DryRunSink::stroke(const Stroke& stroke) {
  if (stroke.sweep == 0) {
    bounds.include(stroke.from);
    bounds.include(stroke.to);
  } else {
    const Bounds path = pathBounds(stroke);
    bounds.include(path.min);
    bounds.include(path.max);
  }
  if (painter == nullptr) return;
  painter->stroke(stroke);
  stop = painter->stop;
}

void Timeline::DryRunSink::clear() {
  if (painter == nullptr) return;
  painter->clear();
  stop = painter->stop;
}

void Timeline::DryRunSink::background(Color color) {
  if (painter != nullptr) painter->background(color);
}

Timeline::Timeline(std::shared_ptr<const Compilation> compilation, uint64_t maxSteps, CheckpointPolicy policy)
    : compilation_(std::move(compilation)),
      maxSteps_(maxSteps),
      painter_(compilation_->program->world),
      checkpoints_(policy) {
  if (world().fit) measure_ = std::make_unique<Measure>(compilation_, world(), maxSteps_);
  start();
}

void Timeline::start() {
  machine_ = compilation_->program->start();
  checkpoints_.reset(machine_->clone(), world().background);
  painter_.restore({{}, world().background}, {});
  savedMachines_.clear();
  savedMachines_.push_back(machine_->clone());
  savedMachineSpacing_ = kFirstWaypointSpacing;
  dryRun_ = std::make_unique<Run>(compilation_, dryRunSink_, RunLimits{kLastStep, maxSteps_});
  dryRun_->watchPicture(world());
}

void Timeline::seek(uint64_t step) { goal_ = step; }

bool Timeline::arrived() const {
  return !measure_ && !painter_.busy() && step() == (dryRunEnded() ? std::min(goal_, dryRun_->step()) : goal_);
}

uint64_t Timeline::steps() const {
  return dryRunEnded() ? dryRun_->step() : std::max({dryRun_->step(), measuredSteps_, measure_ ? measure_->step() : 0});
}

void Timeline::raiseStepLimit(uint64_t maxSteps) {
  if (maxSteps <= maxSteps_) return;
  maxSteps_ = maxSteps;
  const World& own = compilation_->program->world;
  if (own.fit) {
    measure_ = std::make_unique<Measure>(compilation_, own, maxSteps_);  // the drawing may grow
  }
  dryRun_->setLimits({kLastStep, maxSteps_});
}

bool Timeline::work(const HasTime& hasTime) {
  if (measure_) {
    if (!measure_->work(hasTime)) return false;
    measuredSteps_ = measure_->step();
    canvas() = Canvas(measure_->fitted());
    measure_.reset();
    start();
  }
  return workInPieces(hasTime, [this] { return workOnce(); });
}

bool Timeline::workOnce() {
  jumpTowardsGoal();
  const uint64_t reachable = std::min(goal_, dryRun_->step());
  const bool onNewGround = step() < goal_ && step() == dryRun_->step() && !dryRunEnded();
  if (painter_.busy()) {
    painter_.paintSome();
  } else if ((step() < reachable || onNewGround) && checkpoints_.wants(*machine_, painter_.meter())) {
    checkpoints_.saveSome(*machine_, painter_.meter(), canvas());
  } else if (step() < reachable) {
    painter_.beginSlice();
    machine_->run(std::min(kStepsPerSlice, reachable - step()), painter_);
  } else if (onNewGround && machine_->footprint() <= kCheapCopyBytes) {
    paintNewGround();
  } else if (!dryRunEnded()) {
    advanceDryRun(kStepsPerSlice);
  }
  return arrived() && dryRunEnded();
}

void Timeline::jumpTowardsGoal() {
  const Checkpoint& nearest = checkpoints_.latestAtOrBefore(goal_);
  if (step() <= goal_) {
    // A short way forwards is quicker to draw, and changes less of the picture.
    const double saved = workDone(*nearest.machine, nearest.meter) - workDone(*machine_, painter_.meter());
    if (nearest.machine->steps() <= step() + 1 || saved < checkpoints_.spacing() / 8) return;
  }
  machine_ = nearest.machine->clone();
  painter_.restore(nearest.canvas, nearest.meter);
}

// Here the dry run's machine and the shown one would take the same steps, so one of them does it for both.
void Timeline::paintNewGround() {
  painter_.beginSlice();
  dryRunSink_.painter = &painter_;
  advanceDryRun(std::min(kStepsPerSlice, goal_ - step()));
  dryRunSink_.painter = nullptr;
  machine_ = dryRun_->machine().clone();
}

void Timeline::advanceDryRun(uint64_t budget) {
  dryRun_->runSteps(budget);
  const Machine& ahead = dryRun_->machine();
  if (ahead.steps() - savedMachines_.back()->steps() < savedMachineSpacing_) return;
  savedMachines_.push_back(ahead.clone());
  if (savedMachines_.size() <= std::clamp<size_t>(kMostWaypointBytes / ahead.footprint(), 2, kMostWaypoints)) return;
  size_t kept = 1;
  for (size_t i = 2; i < savedMachines_.size(); i += 2) savedMachines_[kept++] = std::move(savedMachines_[i]);
  savedMachines_.resize(kept);
  savedMachineSpacing_ *= 2;
}

std::unique_ptr<Machine> Timeline::machineBefore(uint64_t step) const {
  const Machine* best = checkpoints_.latestAtOrBefore(step).machine.get();
  const auto consider = [&](const Machine& machine) {
    if (machine.steps() <= step && machine.steps() > best->steps()) best = &machine;
  };
  consider(*machine_);
  for (const auto& waypoint : savedMachines_) consider(*waypoint);
  return best->clone();
}

size_t Timeline::memoryUsed() const {
  size_t total = painter_.canvas().ink().pixelBytes() + checkpoints_.bytes(painter_.canvas());
  for (const auto& waypoint : savedMachines_) total += waypoint->footprint();
  return total;
}

}  // namespace turtle
