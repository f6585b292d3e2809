// One table of what the user can do. Buttons, menus, tooltips, shortcuts and the list of keys all read it.
#pragma once

#include <span>
#include <string_view>

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

struct Action {
  std::string_view id;
  std::string_view label;
  Icon icon = Icon::None;
  ImGuiKeyChord shortcut = 0;
  ImGuiKeyChord plainKey = 0;  // works too, outside the editor
  bool (*enabled)(const Screen&) = nullptr;
  void (*run)(Screen&) = nullptr;
};

std::span<const Action> actions();
const Action& action(std::string_view id);

// The action as a button, with an icon alone.
Button buttonFor(const Screen& screen, std::string_view id);
// Draws the button, and runs its action when it is pressed.
void actionButton(Screen& screen, const Button& spec);
void actionMenuItem(Screen& screen, std::string_view id);

ImGuiKeyChord languageShortcut(const Theme& theme, size_t index);
void switchLanguage(Screen& screen, const Language& language);

void handleShortcuts(Screen& screen);
bool isShortcut(const Screen& screen, ImGuiKeyChord chord);

}  // namespace turtle::ui
