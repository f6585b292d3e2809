// This is the colour arithmetic that exports, comparisons and conversions share.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <string>

#include "core/drawing/stroke.hpp"

namespace turtle {

// "#rrggbb", or "#rrggbbaa" when it is translucent.
std::string cssColor(Color color);

// The opaque colour that `top` gives on the opaque `bottom`.
Color colorOver(Color top, Color bottom);

// A translucent background lies over black.
inline Color shownBackground(Color background) { return colorOver(background, Color{}); }

// The largest difference in a channel. Alpha does not count.
inline int contrast(Color a, Color b) {
  return std::max(std::abs(a.r - b.r), std::max(std::abs(a.g - b.g), std::abs(a.b - b.b)));
}

// Squared, with the channels weighted roughly as the eye weighs them. Alpha does not count.
inline int colorDistance(Color a, Color b) {
  const int red = a.r - b.r;
  const int green = a.g - b.g;
  const int blue = a.b - b.b;
  return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

}  // namespace turtle
