// The tabbed panes under the editor and the picture.
#pragma once

#include <span>

#include "shell/ui/panels/layout.hpp"
#include "shell/ui/panels/panes/inspector.hpp"
#include "shell/ui/panels/panes/output.hpp"

namespace turtle::ui {

enum class Pane : uint8_t { Problems, Bits, Reference, Inspector, Output, Compare };

class Panes {
 public:
  void draw(Screen& screen, const Layout& layout, Splitters& splitters);
  bool busy() const { return busy_; }

 private:
  void follow(const Session& session, Splitters& splitters);
  void drawGroup(Screen& screen, const ImRect& area, std::span<const Pane> panes, Pane& chosen, Splitters* folds,
                 bool hasFoldButton);
  void drawContent(Screen& screen, Pane pane);

  Pane textPane_ = Pane::Reference;
  Pane runPane_ = Pane::Inspector;
  Pane onlyPane_ = Pane::Inspector;
  Inspector inspector_;
  OutputPane output_;
  uint64_t programSerial_ = 0;
  bool hadProblems_ = false;
  bool hadComparison_ = false;
  bool busy_ = false;
};

}  // namespace turtle::ui
