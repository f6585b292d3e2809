// PictureMessages draws one frame's cards over the picture: progress and the first error at the top, notices below.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/session/launch.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

// The button on an error's card.
enum class Remedy : uint8_t { None, Show, RaiseStepLimit, SwitchLanguage };

class PictureMessages {
 public:
  PictureMessages(Look& look, const ImRect& picture);

  // True when Stop is pressed.
  bool drawProgress(const std::string& progress);
  // The remedy whose button is pressed.
  Remedy drawError(const Runner& runner, const Launch& launch);
  void drawNotices(Notices& notices);

 private:
  Look& look_;
  ImRect picture_;
  ImVec2 next_;  // where the next card at the top goes
};

}  // namespace turtle::ui
