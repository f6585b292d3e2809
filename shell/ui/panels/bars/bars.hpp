// The bars are the rows of controls around the editor and the picture. Each struct lists what its bar uses.
#pragma once

#include "shell/ui/actions/actions.hpp"
#include "shell/ui/picture/picture_view.hpp"
#include "shell/ui/session/launch.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

constexpr float kBarPadding = 8;

struct Toolbar {
  Look& look;
  Actions& actions;
  const Launch& launch;
  const Language& language;
};
void drawToolbar(const Toolbar& bar, const ImRect& area);

// The playback controls and the timeline.
struct Transport {
  Look& look;
  Actions& actions;
  const Launch& launch;
  Runner& runner;
};
void drawTransport(const Transport& bar, const ImRect& area);

// The canvas's size, the pointer's coordinates and the zoom; in a paused run, the finished picture's download too.
void drawPictureBar(const Look& look, Actions& actions, const PictureView& picture, const Options& options,
                    const ImRect& area);

// Fills a bar and puts ImGui's cursor where its first control goes.
void beginBar(const Theme& theme, const ImRect& area);

}  // namespace turtle::ui
