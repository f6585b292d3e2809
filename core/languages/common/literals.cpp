#include "core/languages/common/literals.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/drawing/colors.hpp"

namespace turtle {

double NumberRange::nearest(double wanted) const {
  if (wanted == value && value >= min && value <= max) return value;  // which may lie between two steps
  // A whole divisor gives the double that the decimal digits stand for, which a multiple of 0.1 may not be.
  const double perUnit = std::round(1 / step);
  return std::clamp(std::round(wanted * perUnit) / perUnit, min, max) + 0.0;  // never -0
}

Color ColorRange::nearest(Color wanted) const {
  if (!palette.empty()) {
    return std::min_element(palette.begin(), palette.end(),
                            [wanted](const NamedColor& a, const NamedColor& b) {
                              return colorDistance(a.color, wanted) < colorDistance(b.color, wanted);
                            })
        ->color;
  }
  const auto level = [this](uint8_t channel) {
    return static_cast<uint8_t>(std::min((channel + channelStep / 2) / channelStep, 255 / channelStep) * channelStep);
  };
  return {level(wanted.r), level(wanted.g), level(wanted.b), hasAlpha ? wanted.a : uint8_t{255}};
}

std::string respell(std::string_view text, std::span<const Span> parts, const Spelling& spelling) {
  assert(parts.size() == spelling.size());
  std::string result;
  for (size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) result += text.substr(parts[i - 1].end, parts[i].begin - parts[i - 1].end);
    result += spelling[i];
  }
  return result;
}

}  // namespace turtle
