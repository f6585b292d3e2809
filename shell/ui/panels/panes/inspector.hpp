// The Inspector shows the turtles and the machine's state, and marks what the last step changed. A press on a value
// goes to the step that last changed it, or watches it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shell/ui/panels/panes/value_chip.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

class Inspector {
 public:
  void draw(Look& look, Runner& runner);

 private:
  struct Group {
    std::string title;
    std::vector<ValueChip> chips;
    bool isStack = false;
  };

  void refresh(const Runner& runner);
  std::vector<Group> groupsToShow(const Runner& runner) const;
  // Along the bottom of `area`. Returns its top.
  float drawBar(Look& look, const Runner& runner, const ImRect& area);
  void drawRows(Look& look, const Player& player, const std::vector<Group>& groups, const ImRect& area);
  void drawStack(Look& look, const Player& player, const Group& stack, const ImRect& area);
  void place(Look& look, const Player& player, const ValueChip& chip, const ImRect& area, bool inStack);
  bool asksAgainAt(ImVec2 point, const Player& player, bool touch) const;
  void act(Player& player, bool touch);

  std::vector<StateGroup> now_;
  std::vector<ValueId> changed_;
  uint64_t generation_ = 0;
  uint64_t step_ = 0;
  bool marked_ = false;

  bool hex_ = false;
  bool choosingWatch_ = false;
  std::optional<NamedValue> toAsk_;  // what was pressed in this frame
  std::optional<NamedValue> toWatch_;
  ImVec2 askedAt_{-1, -1};
  bool revealAsked_ = false;
};

}  // namespace turtle::ui
