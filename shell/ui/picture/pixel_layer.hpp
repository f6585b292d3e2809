// A PixelLayer shows the pixels of a canvas or an image as a texture. Only what has changed is uploaded.
#pragma once

#include <functional>
#include <vector>

#include "shell/ui/picture/camera.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::ui {

// Writes an area's pixels, row after row.
using PixelReader = std::function<void(PixelRect area, Color* out)>;

// Uploads in bands, so that the copy stays in the processor's cache.
void uploadArea(Texture& texture, PixelRect area, const PixelReader& read);

class PixelLayer {
 public:
  explicit PixelLayer(Window& window) : window_(window), texture_(window) {}

  void invalidate() { region_ = {}; }
  void update(const Camera& camera, int width, int height, PixelRect changed, const PixelReader& read);
  // `corner` is where the first pixel lies on the camera's canvas.
  void draw(const Camera& camera, ImU32 tint = IM_COL32_WHITE, Point corner = {}) const;

 private:
  void readResampled(PixelRect texels, Color* out, const PixelReader& read);

  Window& window_;
  Texture texture_;
  PixelRect region_;  // the pixels that the texture holds
  int shrink_ = 1;    // pixels averaged along a texel's side
  int magnify_ = 1;   // texels along a pixel's side
  std::vector<Color> rows_;
};

}  // namespace turtle::ui
