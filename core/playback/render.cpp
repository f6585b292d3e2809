#include "core/playback/render.hpp"

#include <utility>

namespace turtle {

Render::Render(const std::shared_ptr<const Compilation>& compilation, RunLimits limits)
    : Render(compilation, compilation->program->world, limits) {}

Render::Render(std::shared_ptr<const Compilation> compilation, const World& view, RunLimits limits)
    : compilation_(std::move(compilation)), limits_(limits), painter_(view) {
  if (view.fit) measure_ = std::make_unique<Measure>(compilation_, view, limits.maxSteps);
  restart();
}

void Render::restart() {
  const World& world = canvas().world();
  painter_.restore({.background = world.background}, {});
  run_ = std::make_unique<Run>(compilation_, painter_, limits_);
  run_->watchPicture(world);
}

void Render::seek(uint64_t step) {
  limits_.untilStep = step;
  if (step < run_->step()) {
    restart();
  } else {
    run_->setLimits(limits_);
  }
}

bool Render::work(const HasTime& hasTime) {
  if (measure_) {
    if (!measure_->work(hasTime)) return false;
    canvas() = Canvas(measure_->fitted());
    measure_.reset();
    restart();
  }
  return workInPieces(hasTime, [this] { return workOnce(); });
}

bool Render::workOnce() {
  if (painter_.busy()) {
    painter_.paintSome();
  } else {
    painter_.beginSlice();
    run_->work([] { return false; });
  }
  return run_->ended() && !painter_.busy();
}

uint64_t Render::step() const { return measure_ ? measure_->step() : run_->step(); }

}  // namespace turtle
