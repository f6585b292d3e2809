// A PictureWatch is a sink that passes everything on to another sink. Without drawing, it finds how much painting the
// picture needs, and how much of it can be seen.
#pragma once

#include "core/drawing/raster/paint_meter.hpp"
#include "core/languages/common/machine.hpp"
#include "core/playback/overhang.hpp"

namespace turtle {

class PictureWatch final : public Sink {
 public:
  PictureWatch(const World& world, Sink& next)
      : world_(world), next_(&next), overhang_(world), background_(world.background) {}

  // Runs `machine`, and stops it after the step that takes the painting past `pixelLimit`.
  void run(Machine& machine, uint64_t budget, double pixelLimit);
  double pixels() const { return meter_.total(); }

  // Says nothing about a program that draws nothing. `offCanvas` is the way to see what lies there.
  void warnIfInvisible(Diagnostics& warnings, const Remedy& offCanvas) const;

  void stroke(const Stroke& stroke) override;
  void clipped(const Stroke& whole) override;
  void clear() override;
  void background(Color color) override;

 private:
  // What is left since the last erasure, from worst to best.
  enum class Visibility : uint8_t { Nothing, OffCanvas, OneColor, ManyColors };

  void updateVisibility(const Stroke& stroke);
  void passOnStop() { stop = next_->stop || meter_.total() > pixelLimit_; }

  World world_;
  Sink* next_;
  PaintMeter meter_;
  double pixelLimit_ = 0;
  Visibility visibility_ = Visibility::Nothing;
  Stroke first_;  // the stroke that a warning points to
  Overhang overhang_;
  // A language that clips is often meant to, so it is warned less readily. No view can show what it cut off.
  bool isClipped_ = false;
  Color background_;
};

}  // namespace turtle
