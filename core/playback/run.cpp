#include "core/playback/run.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "core/source/text.hpp"

namespace turtle {
namespace {

double pixelLimitOf(RunLimits limits) {
  return static_cast<double>(std::max(limits.maxSteps, kDefaultStepLimit)) * kPixelsPerStep;
}

Remedy remedyForOffCanvas(const Compilation& compilation) {
  Options fitted;
  fitted.set("size", "fit");
  if (checkOptions(*compilation.language, fitted)) return {.kind = Remedy::Kind::ZoomOut};
  return {.kind = Remedy::Kind::SetOptions, .options = fitted.items()};
}

}  // namespace

Run::Run(std::shared_ptr<const Compilation> compilation, Sink& sink, RunLimits limits)
    : compilation_(std::move(compilation)),
      sink_(&sink),
      limits_(limits),
      machine_(compilation_->program->start()),
      diagnostics_(compilation_->diagnostics) {
  assert(compilation_->runnable());
  sink.diagnostics = &diagnostics_;
  if (sink.log != nullptr) machine_->logStart(sink.logKind, *sink.log);
}

void Run::watchPicture(const World& canvas) {
  assert(step() == 0);
  watch_.emplace(canvas, *sink_);
  if (canvas.reduced) {
    diagnostics_.warn(
        {}, concat({"the drawing is larger than a canvas can be (", formatCount(kMaxCanvasSide), " pixels a side, ",
                    formatCount(kMaxCanvasPixels), " in all), so it is scaled down to fit"}));
  }
}

void Run::setLimits(RunLimits limits) {
  limits_ = limits;
  if (!machine_->running()) return;
  ended_ = false;
  if (beforeLimit_) diagnostics_ = *std::exchange(beforeLimit_, std::nullopt);
}

bool Run::work(const HasTime& hasTime) {
  do {
    runSteps(kStepsPerSlice);
  } while (!ended_ && !sink_->stop && hasTime());
  return ended_;
}

bool Run::advance() {
  const uint64_t before = step();
  runSteps(1);
  return step() > before;
}

void Run::runSteps(uint64_t budget) {
  sink_->stop = false;
  endIfDue();
  if (ended_) return;
  budget = std::min(budget, std::min(limits_.untilStep, limits_.maxSteps) - step());
  if (watch_) {
    watch_->run(*machine_, budget, pixelLimitOf(limits_));
  } else {
    machine_->run(budget, *sink_);
  }
  endIfDue();
}

void Run::endIfDue() {
  if (ended_) return;
  const bool stepsLeft = machine_->running();
  const bool atTarget = stepsLeft && step() >= limits_.untilStep;
  const bool atLimit =
      stepsLeft && (step() >= limits_.maxSteps || (watch_ && watch_->pixels() > pixelLimitOf(limits_)));
  if (stepsLeft && !atTarget && !atLimit) return;

  ended_ = true;
  if (stepsLeft && sink_->log != nullptr) machine_->logCut(sink_->logKind, *sink_->log);
  if (atTarget) return;
  if (atLimit) reportLimit();
  if (watch_) watch_->warnIfInvisible(diagnostics_, remedyForOffCanvas(*compilation_));
}

void Run::reportLimit() {
  beforeLimit_ = diagnostics_;
  diagnostics_.setStep(step());
  const bool onSteps = step() >= limits_.maxSteps;
  const Span span = (onSteps ? machine_->nextSpan() : machine_->lastSpan()).value_or(Span{});
  const std::string reason = onSteps ? concat({"at the step limit of ", countOf(limits_.maxSteps, "step")})
                                     : concat({"at the drawing limit, after painting about ",
                                               formatCount(static_cast<uint64_t>(pixelLimitOf(limits_) / 1e9)),
                                               " billion pixels in ", formatCount(step()), " steps"});
  diagnostics_.error(
      span, {concat({"stopped on line ", std::to_string(compilation_->source.lineOf(span.begin)), " ", reason}),
             Remedy{.kind = Remedy::Kind::RaiseLimit}});
}

}  // namespace turtle
