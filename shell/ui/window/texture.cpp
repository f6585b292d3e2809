// Implements the Texture of window.hpp with an SDL texture.
#include <SDL.h>

#include <cassert>

#include "shell/ui/window/window.hpp"

namespace turtle::ui {

static_assert(sizeof(Color) == 4, "pixels are uploaded as they lie in memory");

Texture::~Texture() {
  if (valid()) SDL_DestroyTexture(texture_);
}

bool Texture::ensureSize(int width, int height) {
  if (valid() && width == width_ && height == height_) return false;
  if (valid()) SDL_DestroyTexture(texture_);
  texture_ = SDL_CreateTexture(window_.renderer_, SDL_PIXELFORMAT_RGBA32, SDL_TEXTUREACCESS_STATIC, width, height);
  rendererGeneration_ = window_.rendererGeneration_;
  width_ = width;
  height_ = height;
  if (valid()) {
    SDL_SetTextureBlendMode(texture_, SDL_BLENDMODE_BLEND);
    SDL_SetTextureScaleMode(texture_, sharp_ ? SDL_ScaleModeNearest : SDL_ScaleModeLinear);
  }
  return true;
}

void Texture::upload(PixelRect area, const Color* pixels) {
  if (!valid() || area.empty()) return;
  assert(area.left >= 0 && area.top >= 0 && area.right <= width_ && area.bottom <= height_);
  window_.shown_.invalidate();
  const SDL_Rect rect{area.left, area.top, area.width(), area.height()};
  SDL_UpdateTexture(texture_, &rect, pixels, area.width() * static_cast<int>(sizeof(Color)));
}

void Texture::setNearestSampling(bool sharp) {
  if (sharp == sharp_) return;
  sharp_ = sharp;
  if (!valid()) return;
  window_.shown_.invalidate();
  // SDL sets the filter on whichever texture it binds here, and its queued commands must not see that.
  SDL_RenderFlush(window_.renderer_);
  SDL_SetTextureScaleMode(texture_, sharp ? SDL_ScaleModeNearest : SDL_ScaleModeLinear);
}

}  // namespace turtle::ui
