// ShownFrame remembers the frame on screen, so that an equal one is not drawn again. A change is followed by three
// frames, and without a graphics card each costs far more to draw than to lay out.
#pragma once

#include <imgui.h>

#include <string>

namespace turtle::ui {

class ShownFrame {
 public:
  // False if it is the one on screen already.
  bool replaceWith(const ImDrawData& drawing, ImU32 background);
  // For a change that a draw list does not show, such as new pixels in a texture.
  void invalidate() { shown_.clear(); }

 private:
  std::string shown_;
  std::string next_;
};

}  // namespace turtle::ui
