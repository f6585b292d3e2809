// Stands between a machine and a sink, and judges the picture without drawing it: how much painting it asks for, and
// whether any of it can be seen.
#pragma once

#include "core/drawing/raster/paint_meter.hpp"
#include "core/languages/common/machine.hpp"

namespace turtle {

class PictureWatch final : public Sink {
 public:
  PictureWatch(const World& world, Sink& next) : world_(world), next_(&next), background_(world.background) {}

  // Runs `machine`, and stops it after the step that takes the painting past `pixelLimit`.
  void run(Machine& machine, uint64_t budget, double pixelLimit);
  double pixels() const { return meter_.total(); }

  // Says nothing about a program that draws nothing.
  void warnIfUnseen(Diagnostics& warnings) const;

  void stroke(const Stroke& stroke) override;
  void clear() override;
  void background(Color color) override;

 private:
  // What is left since the last erasure, from worst to best.
  enum class Sight : uint8_t { Nothing, OffCanvas, OneColor, ManyColors };

  void look(const Stroke& stroke);
  void passOnStop() { stop = next_->stop || meter_.total() > pixelLimit_; }

  World world_;
  Sink* next_;
  PaintMeter meter_;
  double pixelLimit_ = 0;
  Sight sight_ = Sight::Nothing;
  Stroke first_;  // the first stroke to earn sight_
  Color background_;
};

}  // namespace turtle
