#include "shell/desktop/window_icon.hpp"

#include <SDL.h>

#include <numbers>

#include "core/drawing/raster/canvas.hpp"

namespace turtle::desktop {
namespace {

constexpr int kIconSide = 128;
constexpr double kIconGrid = 64;
constexpr Color kIconSkin{0x5F, 0xD0, 0xA5};
constexpr Color kIconShell{0x0B, 0x7F, 0x5B};

// The turtle of www/app/icon.svg in round-capped strokes, heading up: head, tail, legs, shell, and the shell's plates.
// Each is {from, to, width, color}.
// clang-format off
constexpr Stroke kIconStrokes[] = {
    {{32, 5}, {32, 9}, 14, kIconSkin},  {{32, 54}, {32, 61}, 4, kIconSkin},
    {{22, 26}, {11, 20}, 9, kIconSkin}, {{42, 26}, {53, 20}, 9, kIconSkin},
    {{22, 46}, {14, 53}, 9, kIconSkin}, {{42, 46}, {50, 53}, 9, kIconSkin},
    {{32, 32}, {32, 38}, 36, kIconShell},
    {{32, 15}, {32, 55}, 2, kIconSkin}, {{16, 25.5}, {48, 44.5}, 2, kIconSkin}, {{48, 25.5}, {16, 44.5}, 2, kIconSkin},
    {{32, 35}, {32, 35}, 19, kIconSkin}, {{32, 35}, {32, 35}, 15, kIconShell},
};
// clang-format on

// An eighth of a turn clockwise about the middle.
Point tilted(Point point) {
  constexpr double kMiddle = kIconGrid / 2;
  return {kMiddle + (point.x - point.y) / std::numbers::sqrt2,
          kMiddle + (point.x + point.y - kIconGrid) / std::numbers::sqrt2};
}

// A picture is opaque, so the turtle is drawn over black, and again in white as a mask for the alpha channel.
Image drawIcon(bool mask) {
  constexpr double kScale = kIconSide / kIconGrid;
  Canvas canvas(World{.width = kIconSide, .height = kIconSide, .scale = {kScale, kScale}, .penScale = kScale});
  for (const Stroke& stroke : kIconStrokes) {
    canvas.draw({tilted(stroke.from), tilted(stroke.to), stroke.width, mask ? Color{255, 255, 255} : stroke.color});
  }
  return canvas.image();
}

}  // namespace

void setWindowIcon(SDL_Window* window) {
  Image icon = drawIcon(/*mask=*/false);
  const Image mask = drawIcon(/*mask=*/true);
  for (size_t index = 0; index < icon.pixels.size(); ++index) {
    Color& pixel = icon.pixels[index];
    pixel.a = mask.pixels[index].r;
    if (pixel.a == 0) continue;
    for (uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b}) *channel = static_cast<uint8_t>(*channel * 255 / pixel.a);
  }
  SDL_Surface* surface = SDL_CreateRGBSurfaceWithFormatFrom(icon.pixels.data(), kIconSide, kIconSide, 32,
                                                            kIconSide * sizeof(Color), SDL_PIXELFORMAT_RGBA32);
  SDL_SetWindowIcon(window, surface);
  SDL_FreeSurface(surface);
}

}  // namespace turtle::desktop
