// The SharpLayer draws a smooth picture again at the screen's own resolution. Until it is ready, the timeline's canvas
// is shown.
#pragma once

#include <memory>

#include "core/playback/render.hpp"
#include "shell/ui/picture/pixel_layer.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

class SharpLayer {
 public:
  SharpLayer(Window& window, const Clock& clock) : clock_(clock), texture_(window) {}

  // Waiting: it starts once the typing, scrubbing or panning pauses.
  enum class Progress : uint8_t { Current, Behind, Waiting, Skipped };

  // A `reduced` picture gains little by it, so there a heavy drawing is skipped.
  Progress update(const View& view, const Runner& runner, bool reduced);
  void release() { render_.reset(); }
  // Whether the texture holds a picture for this view, though perhaps of another step.
  bool covers(const View& view) const { return uploaded_ && view == view_ && texture_.id() != nullptr; }
  void draw() const;

 private:
  void upload();

  const Clock& clock_;
  Texture texture_;
  std::unique_ptr<Render> render_;
  View view_;
  uint64_t generation_ = 0;
  uint64_t stepLimit_ = 0;
  uint64_t wantedStep_ = 0;
  double wantedSince_ = 0;
  int slices_ = 0;                 // spent on reaching the wanted step
  uint64_t slowFrom_ = kLastStep;  // a step known to take more than a few
  bool uploaded_ = false;
};

}  // namespace turtle::ui
