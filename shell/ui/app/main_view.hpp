// One frame of the whole screen.
#pragma once

#include "shell/ui/panels/bars/verdict_bar.hpp"
#include "shell/ui/panels/dialogs/overlays.hpp"
#include "shell/ui/panels/layout.hpp"
#include "shell/ui/panels/panes/panes.hpp"

namespace turtle::ui {

class MainView {
 public:
  void draw(Screen& screen);
  double secondsUntilNextFrame(const Screen& screen) const;

 private:
  void drawPicture(Screen& screen, const ImRect& area);
  uint32_t litLine(const Screen& screen) const;

  Splitters splitters_;
  VerdictBar verdictBar_;
  Panes panes_;
  Overlays overlays_;
  uint64_t pickedStep_ = 0;
  uint64_t pickedGeneration_ = 0;
};

}  // namespace turtle::ui
