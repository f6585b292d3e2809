// A Canvas turns strokes into pixels. What the strokes paint is its ink. The ink is kept apart from the background,
// and compose() puts the two together.
#pragma once

#include "core/drawing/image.hpp"
#include "core/drawing/raster/ink.hpp"
#include "core/drawing/stroke.hpp"
#include "core/drawing/world.hpp"

namespace turtle {

struct CanvasSnapshot {
  InkSnapshot ink;
  Color background;
};

class Canvas {
 public:
  explicit Canvas(const World& world);

  const World& world() const { return world_; }

  void draw(const Stroke& stroke) { drawRows(stroke, ink_.area()); }
  // The same in parts, for a stroke too large to draw at once. A band is a row of tiles; draw each in turn.
  void drawBand(const Stroke& stroke, int band);
  int bandCount() const;

  // Erases the ink and goes back to the world's background.
  void clear();
  void setBackground(Color color);
  Color background() const { return background_; }

  // Writes `area` as opaque pixels, row after row. A translucent background lies over black.
  void compose(PixelRect area, Color* out) const;
  Image image() const;

  // What has changed since the last call: everything at first.
  PixelRect takeChanged() { return ink_.takeChanged(); }

  // Does a small part of the work of snapshot(). True when none is left.
  bool prepareSnapshot() { return ink_.packSome(); }
  CanvasSnapshot snapshot() { return {ink_.snapshot(), background_}; }
  void restore(const CanvasSnapshot& snapshot);

  const Ink& ink() const { return ink_; }

 private:
  void drawRows(const Stroke& stroke, PixelRect rows);
  void drawShape(const Stroke& stroke, PixelRect rows);
  void cover(Color color, PixelRect rows);

  World world_;
  Color background_;
  mutable Ink ink_;  // reading may unpack a tile
};

}  // namespace turtle
