// A chip is the button that shows one value in the inspector.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <optional>
#include <string>

#include "core/languages/common/machine.hpp"
#include "shell/ui/look/widgets.hpp"

namespace turtle::ui {

struct ValueChip {
  ValueId id;
  std::string name;
  std::string fullName;
  std::string text;
  std::string note;            // more about it, for the tooltip and screen readers
  std::optional<float> arrow;  // degrees clockwise from pointing right
  bool changed = false;
  bool watched = false;
  bool removable = false;  // it is in the list of watches
};

struct ChipStyle {
  std::string_view action;  // what a press does
  bool inviting = false;    // the user is about to choose one
  bool alignRight = false;
  bool moving = false;        // the value changes too often to be read out
  bool ignoresHover = false;  // a click here would go to another value
};

// This and drawChip() need the monospace font to be the current one.
float chipWidth(const ValueChip& chip);
// True when it is pressed.
bool drawChip(Look& look, const ValueChip& chip, const ChipStyle& style, const ImRect& area);

}  // namespace turtle::ui
