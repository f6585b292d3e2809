// The end of the language's log, up to the current step.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

class OutputPane {
 public:
  void draw(Screen& screen);
  // Whether the last draw() left work to do; asking resets it.
  bool takeBusy() { return std::exchange(busy_, false); }

 private:
  void drawTools(Screen& screen, ImVec2 corner);
  LogKind kind(const Session& session) const;
  bool refresh(const Session& session);
  void wrap(size_t columns);

  std::unique_ptr<LogExcerpt> job_;
  uint64_t generation_ = 0;
  uint64_t step_ = 0;
  LogKind shownKind_ = LogKind::Main;
  bool stack_ = false;
  bool busy_ = false;
  std::string text_;
  std::vector<std::string_view> rows_;
  size_t columns_ = 0;
};

}  // namespace turtle::ui
