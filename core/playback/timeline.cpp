#include "core/playback/timeline.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace turtle {
namespace {

// A query replays at most this many steps, a fraction of a millisecond. It doubles when too many machines are saved.
constexpr uint64_t kFirstSavedMachineSpacing = 16384;
constexpr size_t kMaxSavedMachineBytes = 4'000'000;
constexpr size_t kMaxSavedMachines = 1024;
// Copying a machine up to this size takes far less than running a slice of it.
constexpr size_t kCheapCopyBytes = 65536;

}  // namespace

void Timeline::DryRunSink::stroke(const Stroke& stroke) {
  if (stroke.sweep == 0) {
    bounds.include(stroke.from, stroke.to);
  } else {
    const Bounds path = pathBounds(stroke);
    bounds.include(path.min, path.max);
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
  assert(compilation_->runnable());
  if (world().fit) measure_ = std::make_unique<Measure>(compilation_, world(), maxSteps_);
  start();
}

void Timeline::start() {
  machine_ = compilation_->program->start();
  checkpoints_.reset(machine_->clone(), world().background);
  painter_.restore({.background = world().background}, {});
  savedMachines_.clear();
  savedMachines_.push_back(machine_->clone());
  savedMachineSpacing_ = kFirstSavedMachineSpacing;
  dryRun_ = std::make_unique<Run>(compilation_, dryRunSink_, RunLimits{.maxSteps = maxSteps_});
  dryRun_->watchPicture(world());
}

void Timeline::seek(uint64_t step) { target_ = step; }

bool Timeline::arrived() const {
  return !measure_ && !painter_.busy() && step() == (dryRunEnded() ? std::min(target_, dryRun_->step()) : target_);
}

uint64_t Timeline::steps() const {
  return dryRunEnded() ? dryRun_->step() : std::max({dryRun_->step(), measuredSteps_, measure_ ? measure_->step() : 0});
}

void Timeline::raiseStepLimit(uint64_t maxSteps) {
  if (maxSteps <= maxSteps_) return;
  maxSteps_ = maxSteps;
  const World& own = compilation_->program->world;
  if (own.fit) measure_ = std::make_unique<Measure>(compilation_, own, maxSteps_);  // the drawing may grow
  dryRun_->setLimits({.maxSteps = maxSteps_});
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
  jumpTowardsTarget();
  const uint64_t reachable = std::min(target_, dryRun_->step());
  const bool caughtUpWithDryRun = step() < target_ && step() == dryRun_->step() && !dryRunEnded();
  if (painter_.busy()) {
    painter_.paintSome();
  } else if ((step() < reachable || caughtUpWithDryRun) && checkpoints_.wants(*machine_, painter_.meter())) {
    checkpoints_.saveSome(*machine_, painter_.meter(), canvas());
  } else if (step() < reachable) {
    painter_.beginSlice();
    machine_->run(std::min(kStepsPerSlice, reachable - step()), painter_);
  } else if (caughtUpWithDryRun && machine_->footprint() <= kCheapCopyBytes) {
    paintDuringDryRun();
  } else if (!dryRunEnded()) {
    advanceDryRun(kStepsPerSlice);
  }
  return arrived() && dryRunEnded();
}

void Timeline::jumpTowardsTarget() {
  const Checkpoint& nearest = checkpoints_.latestAtOrBefore(target_);
  if (step() <= target_) {
    // A short way forwards is quicker to draw, and changes less of the picture.
    const double saved = workDone(*nearest.machine, nearest.meter) - workDone(*machine_, painter_.meter());
    if (nearest.machine->steps() <= step() + 1 || saved < checkpoints_.spacing() / 8) return;
  }
  machine_ = nearest.machine->clone();
  painter_.restore(nearest.canvas, nearest.meter);
}

// The shown machine and the dry run would take the same steps next, so the dry run paints and its machine is copied.
void Timeline::paintDuringDryRun() {
  assert(step() == dryRun_->step() && step() < target_);
  painter_.beginSlice();
  dryRunSink_.painter = &painter_;
  advanceDryRun(std::min(kStepsPerSlice, target_ - step()));
  dryRunSink_.painter = nullptr;
  machine_ = dryRun_->machine().clone();
}

void Timeline::advanceDryRun(uint64_t budget) {
  dryRun_->runSteps(budget);
  const Machine& ahead = dryRun_->machine();
  if (ahead.steps() - savedMachines_.back()->steps() < savedMachineSpacing_) return;
  savedMachines_.push_back(ahead.clone());
  if (savedMachines_.size() <= std::clamp<size_t>(kMaxSavedMachineBytes / ahead.footprint(), 2, kMaxSavedMachines))
    return;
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
  for (const auto& saved : savedMachines_) consider(*saved);
  return best->clone();
}

std::unique_ptr<Machine> Timeline::machineAt(uint64_t step) const {
  Sink ignored;
  std::unique_ptr<Machine> machine = machineBefore(step);
  machine->run(step - machine->steps(), ignored);
  return machine;
}

size_t Timeline::memoryUsed() const {
  size_t total = painter_.canvas().ink().pixelBytes() + checkpoints_.bytes(painter_.canvas());
  for (const auto& saved : savedMachines_) total += saved->footprint();
  return total;
}

}  // namespace turtle
