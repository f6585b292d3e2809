// Dialogs and menus. One is open at a time, and it is drawn last:
//
//   if (!beginSheet(look, {"share", "Share", 520})) close();
//   ...
//   endSheet();
#pragma once

#include <optional>
#include <string_view>

#include "shell/ui/look/widgets.hpp"

namespace turtle::ui {

struct Sheet {
  std::string_view id;
  std::string_view title;
  float width = 0;
  std::optional<ImVec2> menuCorner;  // a menu hangs from its top right corner, without a title
};

// False when the user has dismissed it. endSheet() follows either way.
bool beginSheet(Look& look, const Sheet& sheet);
void endSheet();

bool menuItem(Look& look, const Button& spec);
void menuDivider(const Look& look);
void heading(const Look& look, std::string_view words);
// Wrapped text that screen readers get too.
void paragraph(Look& look, std::string_view id, std::string_view words, ImU32 color);

}  // namespace turtle::ui
