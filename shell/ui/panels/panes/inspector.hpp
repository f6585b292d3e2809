// The Inspector shows the turtles and the machine's state, and marks what the last step changed.
#pragma once

#include <vector>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

class Inspector {
 public:
  void draw(Look& look, const Runner& runner);

 private:
  void refresh(const Runner& runner);

  std::vector<StateGroup> now_;
  std::vector<StateGroup> before_;  // empty when there is nothing to mark
  uint64_t generation_ = 0;
  uint64_t step_ = 0;
  bool marked_ = false;
};

}  // namespace turtle::ui
