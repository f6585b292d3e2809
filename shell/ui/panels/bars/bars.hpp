// The rows of controls round the editor and the picture.
#pragma once

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

constexpr float kBarPadding = 8;

void drawToolbar(Screen& screen, const ImRect& area);
void drawTransport(Screen& screen, const ImRect& area);
// The canvas's size, the pointer's coordinates and the zoom.
void drawPictureBar(Screen& screen, const ImRect& area);
// What lies over the picture: an error, progress and the notices.
void drawPictureMessages(Screen& screen, const ImRect& picture, bool hasBar);

// Fills a bar and puts ImGui's cursor where its first control goes.
void beginBar(const Theme& theme, const ImRect& area);

}  // namespace turtle::ui
