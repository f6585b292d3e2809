// These functions read colours as CSS writes them, and write a colour as numbers.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/drawing/stroke.hpp"

namespace turtle {

std::span<const std::string_view> colorNames();
// In any case.
std::optional<Color> namedColor(std::string_view name);
// Empty if the colour has none.
std::string_view nameOfColor(Color color);
// RGB, RGBA, RRGGBB or RRGGBBAA, without a #.
std::optional<Color> hexColor(std::string_view digits);

// "255 128 0", or with the alpha as a fourth number.
std::string channelsText(Color color, bool withAlpha);

}  // namespace turtle
