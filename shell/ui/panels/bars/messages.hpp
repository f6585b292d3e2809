// A Message is one row of the strip that shows progress, problems and notices. The strip has room of its own at the
// foot of the editor, so that it never covers the picture.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <functional>
#include <span>
#include <string>

#include "shell/ui/look/widgets.hpp"

namespace turtle::ui {

struct Message {
  std::string id;
  std::string words;
  Icon icon = Icon::None;
  ImU32 color = 0;      // of the icon, and faintly of the row
  std::string offer;    // the label of a button
  std::string refusal;  // of one that dismisses it, in place of the cross
  std::function<void()> accept;
  std::function<void()> dismiss;  // if it can be
};

// Where the strip goes at the foot of `area`. It scrolls if it would leave too little of the area.
ImRect placeMessages(const Look& look, std::span<const Message> messages, const ImRect& area);
void drawMessages(Look& look, std::span<const Message> messages, const ImRect& strip);

}  // namespace turtle::ui
