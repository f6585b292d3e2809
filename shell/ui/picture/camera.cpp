#include "shell/ui/picture/camera.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

constexpr double kLeastZoom = 1e-12;
constexpr double kMostZoom = 128;
constexpr double kMostFittedZoom = 24;
// Floats keep a fraction of a pixel up to here.
constexpr double kFarOffScreen = 1e6;
// Keeps every product with the zoom finite.
constexpr double kFarOffCanvas = 1e100;

}  // namespace

bool View::operator==(const View& other) const {
  return screen.Min == other.screen.Min && screen.Max == other.screen.Max && world.scale == other.world.scale &&
         world.offset == other.world.offset && world.width == other.world.width;
}

void Camera::frame(const ImRect& pane, const World& world, float deviceScale) {
  pane_ = pane;
  world_ = world;
  deviceScale_ = deviceScale;
  if (!fitted_) return;
  centre_ = {world.width / 2.0, world.height / 2.0};
  zoom_ = zoomToFit(world.width, world.height);
  // Whole device pixels look best, if they do not cost much of the size.
  const double whole = std::floor(deviceZoom());
  if (whole >= deviceZoom() * (world.smooth ? 0.97 : 0.84)) zoom_ = whole / deviceScale_;
}

void Camera::show(Bounds canvasArea) {
  zoom_ = zoomToFit((canvasArea.max.x - canvasArea.min.x) * 1.08, (canvasArea.max.y - canvasArea.min.y) * 1.08);
  centreOn({canvasArea.min.x / 2 + canvasArea.max.x / 2, canvasArea.min.y / 2 + canvasArea.max.y / 2});
}

void Camera::centreOn(Point canvasPoint) {
  fitted_ = false;
  centre_ = {std::clamp(canvasPoint.x, -kFarOffCanvas, kFarOffCanvas),
             std::clamp(canvasPoint.y, -kFarOffCanvas, kFarOffCanvas)};
}

void Camera::pan(ImVec2 shift) { centreOn({centre_.x - shift.x / zoom_, centre_.y - shift.y / zoom_}); }

void Camera::zoomAbout(ImVec2 screenPoint, double factor) {
  const ImVec2 away = screenPoint - pane_.GetCenter();
  pan(-away);
  zoom_ = std::clamp(zoom_ * factor, kLeastZoom, kMostZoom);
  pan(away);
}

ImVec2 Camera::toScreen(Point canvasPoint) const {
  const Point start = origin();
  const auto near = [](double value) { return static_cast<float>(std::clamp(value, -kFarOffScreen, kFarOffScreen)); };
  return {near(start.x + canvasPoint.x * zoom_), near(start.y + canvasPoint.y * zoom_)};
}

Point Camera::toCanvas(ImVec2 screenPoint) const {
  const Point start = origin();
  return {(screenPoint.x - start.x) / zoom_, (screenPoint.y - start.y) / zoom_};
}

ImRect Camera::canvasOnScreen() const {
  return {toScreen({0, 0}), toScreen({static_cast<double>(world_.width), static_cast<double>(world_.height)})};
}

View Camera::viewOf(ImRect area) const {
  area.ClipWithFull(pane_);
  const auto snap = [&](ImVec2 p) { return ImVec2(std::round(p.x * deviceScale_), std::round(p.y * deviceScale_)); };
  const ImVec2 first = snap(area.Min);
  const ImVec2 last = snap(area.Max);
  const Point start = origin();

  View view{{first / deviceScale_, last / deviceScale_}, world_};
  view.world.fit = false;
  view.world.thinnestPen = 1;
  view.world.width = static_cast<int>(last.x - first.x);
  view.world.height = static_cast<int>(last.y - first.y);
  view.world.scale = {world_.scale.x * deviceZoom(), world_.scale.y * deviceZoom()};
  view.world.offset = {world_.offset.x * deviceZoom() + start.x * deviceScale_ - first.x,
                       world_.offset.y * deviceZoom() + start.y * deviceScale_ - first.y};
  view.world.penScale = world_.penScale * deviceZoom();
  return view;
}

double Camera::zoomToFit(double width, double height) const {
  const float margin = std::clamp(std::min(pane_.GetWidth(), pane_.GetHeight()) * 0.06F, 12.0F, 28.0F);
  const double across = (pane_.GetWidth() - margin) / std::max(width, 1.0);
  const double down = (pane_.GetHeight() - margin) / std::max(height, 1.0);
  return std::clamp(std::min(across, down), kLeastZoom, kMostFittedZoom);
}

Point Camera::origin() const {
  const ImVec2 middle = pane_.GetCenter();
  return {std::round((middle.x - centre_.x * zoom_) * deviceScale_) / deviceScale_,
          std::round((middle.y - centre_.y * zoom_) * deviceScale_) / deviceScale_};
}

}  // namespace turtle::ui
