// An exercise's verdict, in a row of its own under the toolbar, where it hides nothing of the picture.
#pragma once

#include <optional>
#include <string>

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

class VerdictBar {
 public:
  // 0 without an exercise. It only grows while a program is edited, so that the editor does not jump at each key.
  float height(const Screen& screen);
  void draw(Screen& screen, const ImRect& area);

 private:
  void follow(const Session& session);

  std::string words_;
  std::optional<Span> span_;
  Icon icon_ = Icon::Locate;
  float height_ = 0;
  float width_ = 0;
  uint64_t programSerial_ = 0;
};

}  // namespace turtle::ui
