// Strokes go in, pixels come out. The ink is kept apart from the background, which is composed last.
#pragma once

#include "core/drawing/image.hpp"
#include "core/drawing/stroke.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

class Canvas {
 public:
  explicit Canvas(const World& world);

  const World& world() const { return world_; }

  void draw(const Stroke& stroke);
  // Erases the ink and goes back to the world's background.
  void clear();
  void setBackground(Color color);
  Color background() const;

  // Writes `area` as opaque pixels, row after row. A translucent background lies over black.
  void compose(PixelRect area, Color* out) const;
  Image image() const;

  // What has changed since the last call: everything at first.
  PixelRect takeChanged();

 private:
  World world_;
};

}  // namespace turtle
