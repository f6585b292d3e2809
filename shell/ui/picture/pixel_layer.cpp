#include "shell/ui/picture/pixel_layer.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

// A larger picture is held only as far as it is in view.
constexpr int64_t kMostTexels = 4 << 20;
// From here on, pixels of uneven width do not show.
constexpr double kEvenEnoughZoom = 5;

int divideUp(int value, int divisor) { return (value + divisor - 1) / divisor; }

PixelRect visiblePixels(const Camera& camera, int width, int height) {
  const Point first = camera.toCanvas(camera.pane().Min);
  const Point last = camera.toCanvas(camera.pane().Max);
  const auto within = [](double value, int most) { return static_cast<int>(std::clamp<double>(value, 0, most)); };
  return {within(first.x, width), within(first.y, height), within(last.x + 1, width), within(last.y + 1, height)};
}

// Of the pixels that are not transparent, so that an overlay's thin lines keep their strength.
Color averageOf(const Color* first, size_t stride, int columns, int rows) {
  uint32_t r = 0;
  uint32_t g = 0;
  uint32_t b = 0;
  uint32_t count = 0;
  for (int y = 0; y < rows; ++y, first += stride) {
    for (int x = 0; x < columns; ++x) {
      if (first[x].a == 0) continue;
      r += first[x].r;
      g += first[x].g;
      b += first[x].b;
      ++count;
    }
  }
  if (count == 0) return {128, 128, 128, 0};
  const float share = 1.0F / static_cast<float>(count);
  const auto mean = [&](uint32_t sum) { return static_cast<uint8_t>(static_cast<float>(sum) * share + 0.01F); };
  return {mean(r), mean(g), mean(b)};
}

}  // namespace

void uploadArea(Texture& texture, PixelRect area, const PixelReader& read) {
  constexpr int kBandPixels = 1 << 17;
  if (area.empty()) return;
  const int rows = std::clamp(kBandPixels / area.width(), 1, area.height());
  std::vector<Color> band(static_cast<size_t>(rows) * area.width());
  for (int top = area.top; top < area.bottom; top += rows) {
    const PixelRect part{area.left, top, area.right, std::min(area.bottom, top + rows)};
    read(part, band.data());
    texture.upload(part, band.data());
  }
}

void PixelLayer::update(const Camera& camera, int width, int height, PixelRect changed, const PixelReader& read) {
  constexpr double kMostShrink = 64;
  const double zoom = camera.deviceZoom();
  const int maxSide = window_.maxTextureSide();
  const bool small = int64_t{width} * height <= kMostTexels && std::max(width, height) <= maxSide;
  const PixelRect region = small ? PixelRect{0, 0, width, height} : visiblePixels(camera, width, height);
  if (region.empty()) return invalidate();

  const int side = std::max(region.width(), region.height());
  const int shrink = std::max(static_cast<int>(std::min(1 / zoom, kMostShrink)), divideUp(side, maxSide));
  // Enlarging by whole texels and then sampling smoothly keeps pixels both crisp and even at any zoom.
  const bool whole = std::abs(zoom - std::round(zoom)) < 1e-6;
  const bool nearest = shrink == 1 && (whole || zoom >= kEvenEnoughZoom);
  int magnify = camera.world().smooth || nearest || shrink > 1 ? 1 : static_cast<int>(std::ceil(zoom));
  if (side * magnify > maxSide || int64_t{region.width()} * region.height() * magnify * magnify > kMostTexels) {
    magnify = 1;
  }

  const bool moved = region.left != region_.left || region.top != region_.top || region.right != region_.right ||
                     region.bottom != region_.bottom || shrink != shrink_ || magnify != magnify_;
  region_ = region;
  shrink_ = shrink;
  magnify_ = magnify;
  const int columns = divideUp(region.width(), shrink) * magnify;
  const int rows = divideUp(region.height(), shrink) * magnify;
  if (texture_.ensureSize(columns, rows) || moved) changed = region;
  texture_.setNearestSampling(nearest && (whole || !camera.world().smooth));

  const PixelRect texels{std::max(0, changed.left - region.left) / shrink * magnify,
                         std::max(0, changed.top - region.top) / shrink * magnify,
                         std::min(columns, divideUp(changed.right - region.left, shrink) * magnify),
                         std::min(rows, divideUp(changed.bottom - region.top, shrink) * magnify)};
  if (!changed.empty())
    uploadArea(texture_, texels, [&](PixelRect part, Color* out) { readResampled(part, out, read); });
}

void PixelLayer::draw(const Camera& camera, ImU32 tint, Point corner) const {
  if (region_.empty() || texture_.id() == nullptr) return;
  ImGui::GetWindowDrawList()->AddImage(
      texture_.id(), camera.toScreen({corner.x + region_.left, corner.y + region_.top}),
      camera.toScreen({corner.x + region_.right, corner.y + region_.bottom}), {0, 0}, {1, 1}, tint);
}

void PixelLayer::readResampled(PixelRect texels, Color* out, const PixelReader& read) {
  const int left = region_.left + texels.left / magnify_ * shrink_;
  const int right = std::min(region_.right, region_.left + divideUp(texels.right, magnify_) * shrink_);
  if (shrink_ == 1 && magnify_ == 1) {
    return read({left, region_.top + texels.top, right, region_.top + texels.bottom}, out);
  }

  const int across = right - left;
  rows_.resize(static_cast<size_t>(across) * shrink_);
  for (int y = texels.top; y < texels.bottom; ++y) {
    const int top = region_.top + y / magnify_ * shrink_;
    const int rows = std::min(shrink_, region_.bottom - top);
    if (y == texels.top || y % magnify_ == 0) read({left, top, right, top + rows}, rows_.data());
    for (int x = 0; x < across; x += shrink_) {
      const Color color = shrink_ == 1 ? rows_[x] : averageOf(&rows_[x], across, std::min(shrink_, across - x), rows);
      out = std::fill_n(out, magnify_, color);
    }
  }
}

}  // namespace turtle::ui
