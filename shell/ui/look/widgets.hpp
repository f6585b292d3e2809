// These are the interface's widgets. Each draws itself at ImGui's cursor and adds itself to Controls. All text is shown
// as it is: never as a format string, and "##" means nothing in it. Draw a user's text only through these, since ImGui
// alone lacks the letters of many scripts.
#pragma once

#include <imgui.h>

#include <cfloat>
#include <span>
#include <string>
#include <string_view>

#include "shell/ui/look/controls.hpp"
#include "shell/ui/look/icons.hpp"
#include "shell/ui/look/theme.hpp"

namespace turtle::ui {

// What every widget needs: the theme to draw with, and the list of controls to add itself to.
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
// A button that stays highlighted while `on`. These return true when the value changed.
bool toggle(Look& look, const Button& spec, bool& on);
bool textField(Look& look, std::string_view id, std::string_view label, std::string& text, float width,
               ImGuiInputTextFlags flags = 0);
// `details`, if given, has a line to show beside each choice.
bool select(Look& look, std::string_view id, std::string_view label, std::span<const std::string_view> choices,
            size_t& chosen, float width, std::span<const std::string_view> details = {});

struct Slider {
  std::string_view id;
  std::string_view label;
  std::string_view valueText;
  double maximum = 0;
  float width = 0;
  std::span<const ImU32> track;  // if not empty, the colours along it, evenly spaced, in place of the line
  ImU32 knob = 0;                // the colour inside the knob, with a track
};

// Chooses a whole number from 0 to the maximum.
bool slider(Look& look, const Slider& spec, double& value);
inline float sliderHeight(const Theme& theme) { return theme.touch ? 36.0F : 24.0F; }
inline float sliderKnobRadius(const Theme& theme) { return theme.touch ? 10.0F : 7.0F; }
bool checkbox(Look& look, std::string_view id, std::string_view label, bool& on);

// A clickable area, for a control that does its own drawing.
struct Pressable {
  ImVec2 min;
  ImVec2 max;
  bool hovered = false;
  bool activated = false;  // by a click or by the host
};

Pressable pressable(Look& look, Control control, ImVec2 size);
// Gives screen readers the words of something drawn by other means.
void addScreenReaderText(Look& look, std::string_view id, std::string_view label, std::string words, ImVec2 min,
                         ImVec2 max);

ImVec2 textSize(std::string_view words, float wrapWidth = -1);
// One line at `left`, centred on `middle`, ending in an ellipsis if it would pass `right`.
void drawLabel(std::string_view words, float left, float middle, ImU32 color, float right = FLT_MAX);
// The same in bold.
void drawTitle(const Theme& theme, std::string_view words, float left, float middle, float right = FLT_MAX);
// From its top left corner, in lines of at most `width`; with 0, in lines of any length.
void drawWrapped(ImDrawList& list, ImVec2 corner, std::string_view words, float width, ImU32 color);
// Keeps the next item on the last one's line, `gap` after it, if `width` still fits there.
void sameLineIfRoom(float width, float gap = 12);
void text(std::string_view words, ImU32 color);
void wrappedText(std::string_view words, ImU32 color);
void heading(const Look& look, std::string_view words);
// Wrapped text that screen readers get too.
void paragraph(Look& look, std::string_view id, std::string_view words, ImU32 color);
// For the last item, when the pointer rests on it.
void tooltip(const Look& look, std::string_view words, ImGuiKeyChord shortcut = 0);
// "Ctrl+Enter", or its Mac spelling. Write shortcuts with ImGuiMod_Shortcut, which is Cmd on a Mac.
std::string shortcutName(const Theme& theme, ImGuiKeyChord chord);
// The keys that make the number at the caret larger, for hints. The editor's key map binds them.
inline ImGuiKeyChord increaseShortcut(const Theme& theme) {
  return ImGuiMod_Shortcut | (theme.mac ? ImGuiMod_Alt : 0) | ImGuiKey_UpArrow;
}
// The chord with ImGuiMod_Shortcut turned into this platform's key.
ImGuiKeyChord resolveShortcut(ImGuiKeyChord chord);
// Whether exactly this chord was pressed, or repeats, in this frame.
bool pressed(ImGuiKeyChord chord);

}  // namespace turtle::ui
