// A smooth picture drawn again at the screen's own resolution. It trails the timeline, whose canvas shows meanwhile.
#pragma once

#include <memory>

#include "core/playback/render.hpp"
#include "shell/ui/picture/pixel_layer.hpp"
#include "shell/ui/session/player.hpp"

namespace turtle::ui {

class SharpLayer {
 public:
  explicit SharpLayer(Window& window) : texture_(window) {}

  // True when it shows the timeline's step.
  bool update(const View& view, const Player& player, const KeepGoing& keepGoing);
  void release() { render_.reset(); }
  // Whether the texture holds a picture for this view, though perhaps of another step.
  bool covers(const View& view) const { return uploaded_ && view == view_ && texture_.id() != nullptr; }
  void draw() const;

 private:
  Texture texture_;
  std::unique_ptr<Render> render_;
  View view_;
  uint64_t generation_ = 0;
  uint64_t stepLimit_ = 0;
  bool uploaded_ = false;
};

}  // namespace turtle::ui
