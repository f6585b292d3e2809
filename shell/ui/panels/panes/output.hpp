// The OutputPane shows the end of the language's log, up to the current step.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

class OutputPane {
 public:
  // Returns the kind of log to save, when the user asks for that.
  std::optional<LogKind> draw(Look& look, const Runner& runner, const Clock& clock);
  // Whether the last draw() left work to do; asking resets it.
  bool takeBusy() { return std::exchange(busy_, false); }

 private:
  std::optional<LogKind> drawTools(Look& look, const Runner& runner, ImVec2 corner);
  LogKind kind(const Runner& runner) const;
  bool refresh(const Runner& runner, const Clock& clock);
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
