// Draws a dialog or a menu, which is modal: one is open at a time, it is drawn last, and it blocks what is under it.
//
//   if (!beginModal(look, {.id = "share", .title = "Share", .width = 520})) close();
//   ...
//   endModal();
#pragma once

#include <optional>
#include <string_view>

#include "shell/ui/look/widgets.hpp"

namespace turtle::ui {

struct Modal {
  std::string_view id;
  std::string_view title;
  float width = 0;
  std::optional<ImVec2> menuCorner;  // if set, it is a menu: no title, and its top right corner is here
};

// False when the user has dismissed it. endModal() follows either way.
bool beginModal(Look& look, const Modal& modal);
void endModal();

bool menuItem(Look& look, const Button& spec);
void menuDivider(const Look& look);

}  // namespace turtle::ui
