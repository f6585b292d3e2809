// These are the canvas, the colours and the arithmetic of a move in `vm`.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/drawing/stroke.hpp"
#include "core/drawing/trig.hpp"

namespace turtle::vm {

constexpr int kCanvasWidth = 320;
constexpr int kCanvasHeight = 240;

// By the value of `tc`.
constexpr std::array<Color, 8> kPalette = {
    {{255, 255, 255}, {255, 255, 0}, {255, 0, 255}, {255, 0, 0}, {0, 255, 255}, {0, 255, 0}, {0, 0, 255}, {0, 0, 0}}};
constexpr std::array<std::string_view, 8> kColorNames = {"white", "yellow", "magenta", "red",
                                                         "cyan",  "green",  "blue",    "black"};

// The original machine's constant. The true pi / 180 gives other pixels.
constexpr float kRadiansPerDegree = 0.0174533F;

struct Displacement {
  int32_t x = 0;
  int32_t y = 0;

  bool operator==(const Displacement&) const = default;
};

// What `fwd` adds to tx and ty, wrapping, when tr is `degrees`. For `back`, negate the distance.
inline Displacement displacement(int32_t degrees, int64_t distance) {
  const SinCos unit = sinCosRadians(static_cast<float>(degrees) * kRadiansPerDegree);
  auto along = [distance](double factor) {
    // Through 64 bits, since the product can be 2^31.
    return static_cast<int32_t>(static_cast<int64_t>(static_cast<float>(factor) * static_cast<float>(distance)));
  };
  return {along(unit.cos), along(unit.sin)};
}

}  // namespace turtle::vm
