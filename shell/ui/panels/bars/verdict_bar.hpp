// The VerdictBar shows an exercise's verdict, in a row of its own under the toolbar, where it hides nothing of the
// picture.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <optional>
#include <string>

#include "core/link/link.hpp"
#include "shell/ui/actions/actions.hpp"
#include "shell/ui/session/exercise.hpp"

namespace turtle::ui {

class VerdictBar {
 public:
  // Takes over the newest verdict. `edited` says that the learner has begun.
  void update(const Exercise* exercise, const Runner& runner, bool edited, bool wordIsUnfinished);
  // 0 without an exercise. It only grows while a program is edited, so that the editor does not jump at each key.
  float height(const Look& look, UiMode mode);
  void draw(Look& look, Actions& actions, UiMode mode, const ImRect& area) const;

 private:
  std::string words_;
  std::optional<Span> span_;
  Icon icon_ = Icon::Locate;
  float height_ = 0;
  float width_ = 0;
  uint64_t programSerial_ = 0;
  bool shown_ = false;
};

}  // namespace turtle::ui
