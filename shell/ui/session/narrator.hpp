// The Narrator tells a screen reader where the run has stopped and what is wrong with the text.
#pragma once

#include <string>

#include "shell/ui/session/session.hpp"

namespace turtle::ui {

// "Step 3 of 9, line 2: forward 100. The turtle is at ..."
std::string describeStep(const Runner& runner);
// Why the run has stopped here: "Stopped before line 7." or "r1 changed from 4 to 5 on line 6." It may be empty.
std::string describeStop(const Runner& runner, bool hex = false);
// "Line 3: ..."
std::string describeProblem(const Runner& runner, const Diagnostic& problem);

class Narrator {
 public:
  void update(Session& session);

 private:
  std::string error_;
  std::string verdict_;
  std::string step_;
};

}  // namespace turtle::ui
