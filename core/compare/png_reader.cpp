// This file reads a PNG of any colour type with LodePNG, so that it can be compared with the correct picture.
#include <lodepng.h>

#include <cstdlib>
#include <cstring>

#include "core/compare/their_picture.hpp"
#include "core/drawing/world.hpp"

namespace turtle {
namespace {

class PngPicture final : public TheirPicture {
 public:
  void readRow(int y, Color* out) const override {
    const size_t rowBytes = static_cast<size_t>(width) * sizeof(Color);
    std::memcpy(out, pixels.get() + rowBytes * y, rowBytes);
  }

  std::unique_ptr<unsigned char, void (*)(void*)> pixels{nullptr, std::free};
};

PictureResult decodePng(LodePNGState& state, const unsigned char* bytes, size_t size) {
  const Failure damaged{"the PNG is damaged or cut short"};
  unsigned width = 0;
  unsigned height = 0;
  if (lodepng_inspect(&width, &height, &state, bytes, size) != 0) return damaged;
  if (auto failure = checkPictureSize(width, height)) return *failure;
  // Decoding holds two copies of the pixels.
  const uint64_t rawBytes = uint64_t{width} * height * lodepng_get_bpp(&state.info_png.color) / 8;
  if (rawBytes > kMaxCanvasPixels * sizeof(Color))
    return Failure{"the PNG is too large; save it with 8 bits a channel"};
  // Each row, in each pass of an interlaced file, adds a filter byte and some padding.
  state.decoder.zlibsettings.max_output_size = static_cast<size_t>(rawBytes) + size_t{height} * 4 + 64;

  auto picture = std::make_unique<PngPicture>();
  unsigned char* pixels = nullptr;
  const unsigned error = lodepng_decode(&pixels, &width, &height, &state, bytes, size);
  picture->pixels.reset(pixels);
  if (error != 0) return damaged;
  picture->width = static_cast<int>(width);
  picture->height = static_cast<int>(height);
  return {std::move(picture)};
}

}  // namespace

bool hasPngSignature(std::string_view bytes) { return bytes.starts_with("\x89PNG"); }

PictureResult readPng(std::string_view bytes) {
  LodePNGState state;
  lodepng_state_init(&state);
  PictureResult picture = decodePng(state, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
  lodepng_state_cleanup(&state);
  return picture;
}

}  // namespace turtle
