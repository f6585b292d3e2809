// Rewrites a frame from points to device pixels, and moves its glyphs and plain rectangles onto whole pixels. Left to
// the renderer, a scale such as 1.5 would put every other letter between two pixels and blur it.
#pragma once

#include <imgui.h>

namespace turtle::ui {

void toDevicePixels(ImDrawData& drawing, float scale, const ImFontAtlas& fonts);

}  // namespace turtle::ui
