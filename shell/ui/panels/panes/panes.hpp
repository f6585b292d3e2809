// Panes are the tabbed areas under the editor and the picture. This draws the tabs, and chooses which pane each shows.
#pragma once

#include <functional>
#include <vector>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/panels/layout.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

enum class Pane : uint8_t { Problems, Bits, Reference, Inspector, Output, Compare };

class Panes {
 public:
  struct Context {
    Look& look;
    const Runner& runner;
    std::vector<const Diagnostic*> problems;
    bool comparing;
    bool settled;  // no work is under way and no word is half typed, so the list of problems is complete
    std::function<void(Pane)> drawContent;
  };
  void draw(const Context& context, const Layout& layout, Splitters& splitters);
  bool showsProblems(const Layout& layout, const Theme& theme) const;

 private:
  void chooseTabs(const Context& context, Splitters& splitters);

  Pane textPane_ = Pane::Reference;
  Pane runPane_ = Pane::Inspector;
  Pane onlyPane_ = Pane::Inspector;
  uint64_t programSerial_ = 0;
  bool hadProblems_ = false;
  bool hadComparison_ = false;
};

}  // namespace turtle::ui
