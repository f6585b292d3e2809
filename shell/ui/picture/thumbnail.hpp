// A Thumbnail is a small picture of a program, cropped to what it draws.
#pragma once

#include <memory>

#include "core/playback/render.hpp"
#include "core/playback/timeline.hpp"
#include "shell/ui/window/window.hpp"

namespace turtle::ui {

class Thumbnail {
 public:
  // The size is in device pixels.
  Thumbnail(Window& window, std::shared_ptr<const Compilation> compilation, int width, int height);

  // True once it is drawn.
  bool work(const HasTime& hasTime);
  void draw(ImVec2 min, ImVec2 max, float rounding);

 private:
  World croppedWorld() const;

  Texture texture_;
  std::unique_ptr<Timeline> dryRun_;
  std::unique_ptr<Render> render_;
  Image image_;
};

}  // namespace turtle::ui
