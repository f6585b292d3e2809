// An Overhang measures how much of a drawing's length lies off the canvas. What runs along the very edge is counted
// apart, because it looks like the canvas's border.
#pragma once

#include <cassert>
#include <cmath>
#include <optional>

#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

class Overhang {
 public:
  explicit Overhang(const World& world);

  void add(const Stroke& stroke, const World& world) {
    if (stroke.sweep == 0 && inner_.contains(stroke.from) && inner_.contains(stroke.to)) {
      inside_ += std::abs(stroke.to.x - stroke.from.x) + std::abs(stroke.to.y - stroke.from.y);
    } else if (--untilSample_ == 0) {
      addOther(stroke, world);
    }
  }

  bool isMost() const;
  bool isNearlyAll() const;
  // The first stroke that leaves the canvas. There is one if isMost().
  const Stroke& first() const { return assert(first_), *first_; }

 private:
  void addOther(const Stroke& stroke, const World& world);

  // In the language's coordinates. A length is the sum of its steps across and down.
  Bounds canvas_;
  Bounds inner_;  // without the edge
  double inside_ = 0;
  double onEdge_ = 0;
  double outside_ = 0;
  std::optional<Stroke> first_;
  uint32_t samples_ = 0;
  uint32_t untilSample_ = 1;
};

}  // namespace turtle
