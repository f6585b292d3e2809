// The interface's controls. Each draws itself at ImGui's cursor and adds itself to Controls. All text is shown as it
// is: never as a format string, and "##" means nothing in it.
#pragma once

#include <imgui.h>

#include <span>
#include <string>
#include <string_view>

#include "shell/ui/look/controls.hpp"
#include "shell/ui/look/icons.hpp"
#include "shell/ui/look/theme.hpp"

namespace turtle::ui {

// What every pane draws with.
struct Look {
  Theme theme;
  Controls controls;
};

enum class Emphasis : uint8_t { Quiet, Filled, Accent };

struct Button {
  std::string_view id;
  std::string_view label;  // always read to screen readers, and the tooltip when it is not shown
  Icon icon = Icon::None;
  bool showLabel = true;
  ImGuiKeyChord shortcut = 0;  // named in the tooltip; the caller handles the key
  Emphasis emphasis = Emphasis::Quiet;
  bool enabled = true;
};

bool button(Look& look, const Button& spec);
float buttonWidth(const Look& look, const Button& spec);
bool iconButton(Look& look, std::string_view id, Icon icon, std::string_view label, ImGuiKeyChord shortcut = 0,
                bool enabled = true);
// A button that stays lit while `on`. These return true when the value changed.
bool toggle(Look& look, const Button& spec, bool& on);
bool textField(Look& look, std::string_view id, std::string_view label, std::string& text, float width,
               ImGuiInputTextFlags flags = 0);
// `details`, if given, has a line to show beside each choice.
bool select(Look& look, std::string_view id, std::string_view label, std::span<const std::string_view> choices,
            size_t& chosen, float width, std::span<const std::string_view> details = {});

void text(std::string_view words, ImU32 color);
void wrappedText(std::string_view words, ImU32 color);
// For the last item, when the pointer rests on it.
void tooltip(const Look& look, std::string_view words, ImGuiKeyChord shortcut = 0);
// "Ctrl+Enter", or its Mac spelling. Write shortcuts with ImGuiMod_Shortcut, which is Cmd on a Mac.
std::string shortcutName(const Theme& theme, ImGuiKeyChord chord);
// Whether exactly this chord was pressed, or repeats, in this frame.
bool pressed(ImGuiKeyChord chord);

}  // namespace turtle::ui
