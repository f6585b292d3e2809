#include "core/drawing/colors.hpp"

#include "core/source/text.hpp"

namespace turtle {

std::string cssColor(Color color) {
  std::string text = "#";
  for (const uint8_t channel : {color.r, color.g, color.b, color.a}) appendHex(text, channel, 2);
  if (color.a == 255) text.resize(7);
  return lowerCase(text);
}

Color colorOver(Color top, Color bottom) {
  const auto mix = [&](int upper, int lower) {
    return static_cast<uint8_t>((upper * top.a + lower * (255 - top.a) + 127) / 255);
  };
  return {mix(top.r, bottom.r), mix(top.g, bottom.g), mix(top.b, bottom.b)};
}

}  // namespace turtle
