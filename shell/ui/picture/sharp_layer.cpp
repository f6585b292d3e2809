#include "shell/ui/picture/sharp_layer.hpp"

namespace turtle::ui {

bool SharpLayer::update(const View& view, const Player& player, const KeepGoing& keepGoing) {
  const Timeline& timeline = player.timeline();
  if (!render_ || view != view_ || generation_ != player.generation() || stepLimit_ != player.stepLimit()) {
    uploaded_ = uploaded_ && view == view_;
    view_ = view;
    generation_ = player.generation();
    stepLimit_ = player.stepLimit();
    render_.reset();  // first, so that the new canvas can take its memory
    render_ = std::make_unique<Render>(timeline.compilation(), view.world, RunLimits{0, stepLimit_});
  }
  render_->seek(timeline.step());
  if (!render_->work(keepGoing)) return false;

  Canvas& canvas = render_->canvas();
  PixelRect changed = canvas.takeChanged();
  if (texture_.ensure(view.world.width, view.world.height)) changed = {0, 0, view.world.width, view.world.height};
  texture_.setSharp(true);
  uploadArea(texture_, changed, [&](PixelRect area, Color* out) { canvas.compose(area, out); });
  uploaded_ = true;
  return true;
}

void SharpLayer::draw() const {
  ImGui::GetWindowDrawList()->AddImage(texture_.id(), view_.screen.Min, view_.screen.Max);
}

}  // namespace turtle::ui
