#include "shell/ui/picture/thumbnail.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {

Thumbnail::Thumbnail(Window& window, std::shared_ptr<const Compilation> compilation, int width, int height)
    : texture_(window), image_{width, height} {
  if (compilation->runnable()) dryRun_ = std::make_unique<Timeline>(std::move(compilation));
}

bool Thumbnail::work(const HasTime& hasTime) {
  if (dryRun_ && dryRun_->work(hasTime)) {
    render_ = std::make_unique<Render>(dryRun_->compilation(), croppedWorld());
    dryRun_.reset();
  }
  if (render_ && render_->work(hasTime)) {
    image_ = render_->canvas().image();
    render_.reset();
  }
  return !dryRun_ && !render_;
}

void Thumbnail::draw(ImVec2 min, ImVec2 max, float rounding) {
  if (image_.pixels.empty()) return;
  if (texture_.ensureSize(image_.width, image_.height)) {
    texture_.upload({0, 0, image_.width, image_.height}, image_.pixels.data());
  }
  ImGui::GetWindowDrawList()->AddImageRounded(texture_.id(), min, max, {0, 0}, {1, 1}, IM_COL32_WHITE, rounding);
}

World Thumbnail::croppedWorld() const {
  constexpr double kFilled = 0.86;
  constexpr double kMostEnlarged = 4;
  World world = dryRun_->world();
  const Bounds drawn = dryRun_->drawingBounds();
  const auto onCanvas = [&](Point point) {
    const Point at = world.toCanvas(point);
    return Point{std::clamp<double>(at.x, 0, world.width), std::clamp<double>(at.y, 0, world.height)};
  };
  const Point a = onCanvas(drawn.min);
  const Point b = onCanvas(drawn.max);
  const double zoom = std::min({kMostEnlarged, kFilled * image_.width / (std::abs(b.x - a.x) + 1),
                                kFilled * image_.height / (std::abs(b.y - a.y) + 1)});

  world.offset = {(world.offset.x - (a.x + b.x) / 2) * zoom + image_.width / 2.0,
                  (world.offset.y - (a.y + b.y) / 2) * zoom + image_.height / 2.0};
  world.scale = {world.scale.x * zoom, world.scale.y * zoom};
  world.penScale *= zoom;
  world.width = image_.width;
  world.height = image_.height;
  world.smooth = true;
  world.fit = false;
  world.thinnestPen = 1;
  return world;
}

}  // namespace turtle::ui
