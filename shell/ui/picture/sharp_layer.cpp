#include "shell/ui/picture/sharp_layer.hpp"

#include <algorithm>

namespace turtle::ui {
namespace {

constexpr double kSliceSeconds = 0.008;
constexpr int kSlowSlices = 3;
// A quick drawing fits into a key's frame twice: on the canvas, and here.
constexpr double kQuickDrawingSeconds = 0.004;
constexpr double kHeavyDrawingSeconds = 0.1;
// A slow picture is not redrawn while it is being typed, scrubbed or moved.
constexpr double kScrubDelaySeconds = 0.2;

}  // namespace

SharpLayer::Progress SharpLayer::update(const View& view, const Runner& runner, bool reduced) {
  const Player& player = runner.player;
  const Timeline& timeline = player.timeline();
  const double now = clock_.seconds();
  const bool otherRun = generation_ != player.generation() || stepLimit_ != player.stepLimit();
  if (otherRun) slowFrom_ = kLastStep;
  if (otherRun || view != view_) {
    uploaded_ = uploaded_ && view == view_;
    view_ = view;
    generation_ = player.generation();
    stepLimit_ = player.stepLimit();
    render_.reset();
    wantedStep_ = kLastStep;
  }
  const uint64_t step = timeline.step();
  if (step != wantedStep_) {
    const bool isNextStep =
        render_ && slices_ == 0 && step > wantedStep_ && (player.moving() || step == wantedStep_ + 1);
    wantedStep_ = step;
    wantedSince_ = isNextStep ? now - kScrubDelaySeconds : now;
    slices_ = 0;
  }
  if (reduced && timeline.estimatedSeconds() > kHeavyDrawingSeconds) {
    render_.reset();
    return Progress::Skipped;
  }
  const bool slow = step >= slowFrom_ || (runner.typing() && runner.runSeconds() > kQuickDrawingSeconds);
  if (slow && now < wantedSince_ + kScrubDelaySeconds) return Progress::Waiting;

  if (!render_) render_ = std::make_unique<Render>(timeline.compilation(), view.world, RunLimits{0, stepLimit_});
  render_->seek(step);
  if (!render_->work(clock_.slice(kSliceSeconds))) {
    ++slices_;
    if (slices_ >= kSlowSlices) slowFrom_ = std::min(slowFrom_, render_->step());
    return Progress::Behind;
  }
  slices_ = 0;
  upload();
  return Progress::Current;
}

void SharpLayer::draw() const {
  ImGui::GetWindowDrawList()->AddImage(texture_.id(), view_.screen.Min, view_.screen.Max);
}

void SharpLayer::upload() {
  Canvas& canvas = render_->canvas();
  const World& world = view_.world;
  PixelRect changed = canvas.takeChanged();
  if (texture_.ensureSize(world.width, world.height)) changed = {0, 0, world.width, world.height};
  texture_.setNearestSampling(true);
  uploadArea(texture_, changed, [&](PixelRect area, Color* out) { canvas.compose(area, out); });
  uploaded_ = true;
}

}  // namespace turtle::ui
