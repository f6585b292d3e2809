// An Image is a finished, opaque picture, top row first. A PixelRect is a rectangle of whole pixels.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>

#include "core/drawing/stroke.hpp"

namespace turtle {

// Pixels [left, right) x [top, bottom).
struct PixelRect {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  int width() const { return right - left; }
  int height() const { return bottom - top; }
  bool empty() const { return right <= left || bottom <= top; }
  bool operator==(const PixelRect&) const = default;

  bool contains(PixelRect other) const { return other.empty() || other.within(*this) == other; }
  // The intersection.
  PixelRect within(PixelRect other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  // The smallest rectangle that holds both.
  PixelRect joined(PixelRect other) const {
    if (empty() || other.empty()) return empty() ? other : *this;
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
  }
};

struct Image {
  int width = 0;
  int height = 0;
  std::vector<Color> pixels;

  Color at(int x, int y) const {
    assert(x >= 0 && x < width && y >= 0 && y < height);
    return pixels[static_cast<size_t>(y) * width + x];
  }
  bool operator==(const Image&) const = default;
};

}  // namespace turtle
