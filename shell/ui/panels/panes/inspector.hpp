// The turtles and the machine's named state, with what the last step changed marked.
#pragma once

#include <vector>

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

class Inspector {
 public:
  void draw(Screen& screen);

 private:
  void refresh(const Session& session);

  std::vector<StateGroup> now_;
  std::vector<StateGroup> before_;  // empty when there is nothing to mark
  uint64_t generation_ = 0;
  uint64_t step_ = 0;
  bool marked_ = false;
};

}  // namespace turtle::ui
