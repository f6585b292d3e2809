#include "shell/desktop/window_icon.hpp"

#include <SDL.h>

#include "core/drawing/canvas.hpp"

namespace turtle::desktop {
namespace {

constexpr int kIconSide = 128;
constexpr Color kIconSkin{110, 200, 130};
constexpr Color kIconShell{24, 128, 88};
constexpr Color kIconPlate{64, 168, 116};

// Round-capped strokes on a 32 x 32 grid: the legs, tail and head, then the shell.
constexpr Stroke kIconStrokes[] = {
    {{16, 17}, {6.5, 10}, 4.5, kIconSkin},  {{16, 17}, {25.5, 10}, 4.5, kIconSkin},
    {{16, 17}, {8, 26}, 4.5, kIconSkin},    {{16, 17}, {24, 26}, 4.5, kIconSkin},
    {{16, 17}, {16, 30}, 2, kIconSkin},     {{16, 9}, {16, 4.5}, 6.5, kIconSkin},
    {{16, 16.5}, {16, 19}, 17, kIconShell}, {{16, 16.5}, {16, 19}, 9, kIconPlate},
};

// A picture is opaque, so the turtle is drawn over black, and again in white for its outline.
Image drawIcon(bool outline) {
  constexpr double kScale = kIconSide / 32.0;
  Canvas canvas(World{.width = kIconSide, .height = kIconSide, .scale = {kScale, kScale}, .penScale = kScale});
  for (Stroke stroke : kIconStrokes) {
    if (outline) stroke.color = {255, 255, 255};
    canvas.draw(stroke);
  }
  return canvas.image();
}

}  // namespace

void setWindowIcon(SDL_Window* window) {
  Image icon = drawIcon(false);
  const Image outline = drawIcon(true);
  for (size_t index = 0; index < icon.pixels.size(); ++index) {
    Color& pixel = icon.pixels[index];
    pixel.a = outline.pixels[index].r;
    if (pixel.a == 0) continue;
    for (uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b}) *channel = static_cast<uint8_t>(*channel * 255 / pixel.a);
  }
  SDL_Surface* surface = SDL_CreateRGBSurfaceWithFormatFrom(icon.pixels.data(), kIconSide, kIconSide, 32,
                                                            kIconSide * sizeof(Color), SDL_PIXELFORMAT_RGBA32);
  SDL_SetWindowIcon(window, surface);
  SDL_FreeSurface(surface);
}

}  // namespace turtle::desktop
