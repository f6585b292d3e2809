#include "shell/ui/look/widgets.hpp"

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/source/text.hpp"
#include "shell/ui/look/mixed_text.hpp"

namespace turtle::ui {
namespace {

constexpr float kIconSize = 18;
constexpr float kButtonPadding = 10;
constexpr float kIconGap = 7;
constexpr float kRounding = 6;

Control makeControl(std::string_view id, Role role, std::string_view label, std::string value = {}) {
  return {.id = std::string(id), .role = role, .label = std::string(label), .value = std::move(value)};
}

// Adds ImGui's last item to the controls, and draws the focus ring round it if it has the focus.
std::optional<std::string> addLastItem(Look& look, Control control) {
  control.min = ImGui::GetItemRectMin();
  control.max = ImGui::GetItemRectMax();
  if (look.controls.focused == control.id) {
    if (look.controls.takeFocusMove()) ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
    ImGui::GetForegroundDrawList()->AddRect(control.min - ImVec2(2, 2), control.max + ImVec2(2, 2),
                                            look.theme.colors.accent, kRounding + 2, 0, 2);
  }
  return look.controls.add(std::move(control));
}

bool invisibleButton(std::string_view id, ImVec2 size) {
  ImGui::PushID(id.data(), id.data() + id.size());
  const bool clicked = ImGui::InvisibleButton("", ImMax(size, ImVec2(1, 1)));
  ImGui::PopID();
  return clicked;
}

bool drawButton(Look& look, const Button& spec, Control control, bool on) {
  const Palette& colors = look.theme.colors;
  control.enabled = spec.enabled;
  const Pressable area = pressable(look, std::move(control), {buttonWidth(look, spec), look.theme.controlHeight()});
  ImDrawList& list = *ImGui::GetWindowDrawList();

  const bool accent = spec.emphasis == Emphasis::Accent && spec.enabled;
  if (accent) {
    list.AddRectFilled(area.min, area.max, colors.accent, kRounding);
  } else if (on || spec.emphasis != Emphasis::Quiet) {
    list.AddRectFilled(area.min, area.max, on ? colors.accentSoft : colors.field, kRounding);
  }
  if (area.hovered) list.AddRectFilled(area.min, area.max, colors.hover, kRounding);

  ImU32 foreground = on ? colors.accent : colors.text;
  if (accent) foreground = colors.onAccent;
  if (!spec.enabled) foreground = withAlpha(colors.faint, 0.75F);
  const ImVec2 middle = (area.min + area.max) / 2;
  float left = area.min.x + kButtonPadding;
  if (spec.icon != Icon::None) {
    drawIcon(list, spec.icon, spec.showLabel ? ImVec2(left + kIconSize / 2, middle.y) : middle, kIconSize, foreground);
    left += kIconSize + kIconGap;
  }
  if (spec.showLabel) drawLabel(spec.label, left, middle.y, foreground);
  if (!spec.showLabel || spec.shortcut != 0) tooltip(look, spec.label, spec.shortcut);
  return area.activated;
}

// The first and last colours are centred `inset` from the ends, where a slider's knob stops.
void drawColorTrack(ImDrawList& list, const Palette& colors, ImRect box, float inset, std::span<const ImU32> track) {
  const size_t last = track.size() - 1;
  const auto edge = [&](size_t index) {
    return std::round(
        ImLerp(box.Min.x + inset, box.Max.x - inset, (static_cast<float>(index) - 0.5F) / static_cast<float>(last)));
  };
  for (size_t index = 0; index <= last; ++index) {
    const ImDrawFlags corners = index == 0      ? ImDrawFlags_RoundCornersLeft
                                : index == last ? ImDrawFlags_RoundCornersRight
                                                : ImDrawFlags_RoundCornersNone;
    // The rounded ends have soft edges, which must overlap their neighbours.
    const float left = index == 0 ? box.Min.x : edge(index) - (index == last ? 1.0F : 0.0F);
    const float right = index == last ? box.Max.x : edge(index + 1) + (index == 0 ? 1.0F : 0.0F);
    list.AddRectFilled({left, box.Min.y}, {right, box.Max.y}, track[index], kRounding, corners);
  }
  list.AddRect(box.Min, box.Max, colors.border, kRounding);
}

// The open list of a select. It is only for the pointer: keyboards and screen readers use the host's own.
void drawChoices(Look& look, std::span<const std::string_view> choices, std::span<const std::string_view> details,
                 float minWidth, size_t& chosen) {
  const Palette& colors = look.theme.colors;
  float nameWidth = 0;
  float detailWidth = 0;
  for (const std::string_view choice : choices) nameWidth = std::max(nameWidth, textSize(choice).x);
  for (const std::string_view detail : details) detailWidth = std::max(detailWidth, textSize(detail).x + 16);
  const float width =
      std::min(std::max(minWidth, nameWidth + detailWidth + 2 * kButtonPadding), ImGui::GetIO().DisplaySize.x - 20);

  for (size_t index = 0; index < choices.size(); ++index) {
    if (invisibleButton(choices[index], {width, look.theme.controlHeight()})) {
      chosen = index;
      ImGui::CloseCurrentPopup();
    }
    const ImRect row(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
    if (index == chosen || ImGui::IsItemHovered()) {
      ImGui::GetWindowDrawList()->AddRectFilled(row.Min, row.Max, index == chosen ? colors.accentSoft : colors.hover,
                                                kRounding);
    }
    const float left = row.Min.x + kButtonPadding;
    drawLabel(choices[index], left, row.GetCenter().y, colors.text);
    if (index < details.size()) {
      drawLabel(details[index], left + nameWidth + 16, row.GetCenter().y, colors.muted, row.Max.x - 4);
    }
  }
}

size_t fittingBytes(std::string_view words, float width) {
  if (MixedText::isNeededFor(words)) return MixedText(words).fittingBytes(width);
  const char* end = words.data() + words.size();
  ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), width, 0, words.data(), end, &end);
  return static_cast<size_t>(end - words.data());
}

// Draws the text, the selection and the caret of ImGui's last field, in the place of ImGui, which lacks their widths.
void drawMixedField(const Palette& colors, std::string_view words) {
  const MixedText mixed(words);
  const ImRect box(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  const ImVec2 padding = ImGui::GetStyle().FramePadding;
  ImVec2 corner = box.Min + padding;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(box.Min + ImVec2(2, 0), box.Max - ImVec2(2, 0), true);
  if (ImGuiInputTextState* field = ImGui::IsItemActive() ? ImGui::GetInputTextState(ImGui::GetItemID()) : nullptr) {
    const auto offsetOf = [&](int index) {
      return static_cast<uint32_t>(ImTextCountUtf8BytesFromStr(field->TextW.Data, field->TextW.Data + index));
    };
    auto& edit = field->Stb;
    const bool fits = mixed.size().x <= box.GetWidth() - 2 * padding.x;
    if (fits && ImGui::IsMouseDown(ImGuiMouseButton_Left) && ImGui::GetIO().MouseClickedLastCount[0] == 1) {
      const auto indexAt = [&](float x) {
        return ImTextCountCharsFromUtf8(words.data(), words.data() + mixed.offsetAt(x - corner.x));
      };
      edit.select_start = indexAt(ImGui::GetIO().MouseClickedPos[0].x);
      edit.select_end = edit.cursor = indexAt(ImGui::GetMousePos().x);
    }
    const float caret = mixed.caretX(offsetOf(edit.cursor));
    corner.x -= std::max(0.0F, caret + 2 * padding.x - box.GetWidth());
    mixed.highlight(list, corner, {offsetOf(edit.select_start), offsetOf(edit.select_end)}, colors.selection);
    list.AddRectFilled(corner + ImVec2(caret, 0), corner + ImVec2(caret + 1, ImGui::GetFontSize()), colors.text);
  }
  mixed.draw(list, corner, colors.text);
  list.PopClipRect();
}

std::string_view keyName(ImGuiKey key) {
  static constexpr std::pair<ImGuiKey, const char*> kShortNames[] = {
      {ImGuiKey_Period, "."},    {ImGuiKey_Comma, ","},     {ImGuiKey_Slash, "/"},      {ImGuiKey_Equal, "="},
      {ImGuiKey_Minus, "−"},     {ImGuiKey_LeftArrow, "←"}, {ImGuiKey_RightArrow, "→"}, {ImGuiKey_UpArrow, "↑"},
      {ImGuiKey_DownArrow, "↓"}, {ImGuiKey_Escape, "Esc"},
  };
  for (const auto& [named, name] : kShortNames) {
    if (named == key) return name;
  }
  return ImGui::GetKeyName(key);
}

}  // namespace

Pressable pressable(Look& look, Control control, ImVec2 size) {
  const bool enabled = control.enabled;
  const bool clicked = invisibleButton(control.id, size);
  Pressable area{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  area.hovered = enabled && ImGui::IsItemHovered() && (!look.theme.touch || ImGui::IsItemActive());
  if (area.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  area.activated = addLastItem(look, std::move(control)).has_value() || (clicked && enabled);
  return area;
}

void addScreenReaderText(Look& look, std::string_view id, std::string_view label, std::string words, ImVec2 min,
                         ImVec2 max) {
  look.controls.add({std::string(id), Role::Text, std::string(label), min, max, std::move(words)});
}

float buttonWidth(const Look& look, const Button& spec) {
  if (!spec.showLabel) return look.theme.controlHeight();
  const float icon = spec.icon == Icon::None ? 0 : kIconSize + kIconGap;
  return std::max(look.theme.controlHeight(), std::ceil(textSize(spec.label).x) + icon + 2 * kButtonPadding);
}

bool button(Look& look, const Button& spec) {
  return drawButton(look, spec, makeControl(spec.id, Role::Button, spec.label), /*on=*/false);
}

bool iconButton(Look& look, std::string_view id, Icon icon, std::string_view label, ImGuiKeyChord shortcut,
                bool enabled) {
  return button(look,
                {.id = id, .label = label, .icon = icon, .showLabel = false, .shortcut = shortcut, .enabled = enabled});
}

bool toggle(Look& look, const Button& spec, bool& on) {
  const bool changed = drawButton(look, spec, makeControl(spec.id, Role::Toggle, spec.label, on ? "1" : "0"), on);
  if (changed) on = !on;
  return changed;
}

bool checkbox(Look& look, std::string_view id, std::string_view label, bool& on) {
  constexpr float kBox = 18;
  const Palette& colors = look.theme.colors;
  const Pressable area = pressable(look, makeControl(id, Role::Toggle, label, on ? "1" : "0"),
                                   {kBox + kIconGap + textSize(label).x + 6, look.theme.controlHeight()});
  if (area.activated) on = !on;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 half(kBox / 2, kBox / 2);
  const ImVec2 centre(area.min.x + half.x, (area.min.y + area.max.y) / 2);
  if (on) {
    list.AddRectFilled(centre - half, centre + half, colors.accent, 4);
    drawIcon(list, Icon::Check, centre, 15, colors.onAccent);
  } else {
    list.AddRect(centre - half, centre + half, area.hovered ? colors.text : colors.faint, 4, 0, 1.5F);
  }
  drawLabel(label, area.min.x + kBox + kIconGap, centre.y, colors.text);
  return area.activated;
}

bool textField(Look& look, std::string_view id, std::string_view label, std::string& text, float width,
               ImGuiInputTextFlags flags) {
  ImGui::PushID(id.data(), id.data() + id.size());
  ImGui::SetNextItemWidth(width);
  if (look.controls.typeInto == id) {
    look.controls.typeInto.clear();
    ImGui::SetKeyboardFocusHere();
  }
  const float threeLines = 3 * ImGui::GetFontSize() + ImGui::GetStyle().FramePadding.y + 2;
  const bool multiline = text.find('\n') != std::string::npos;
  const bool mixed = !multiline && MixedText::isNeededFor(text);
  if (mixed) {
    for (const ImGuiCol hidden : {ImGuiCol_Text, ImGuiCol_TextSelectedBg}) ImGui::PushStyleColor(hidden, 0U);
  }
  bool changed = multiline ? ImGui::InputTextMultiline("##field", &text, {width, threeLines}, flags)
                           : ImGui::InputTextWithHint("##field", std::string(label).c_str(), &text, flags);
  if (mixed) {
    ImGui::PopStyleColor(2);
    drawMixedField(look.theme.colors, text);
  }
  ImGui::PopID();
  if (ImGui::IsItemActive()) {
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), look.theme.colors.accent,
                                        kRounding, 0, 1.5F);
  }
  const auto requested = addLastItem(look, makeControl(id, Role::TextField, label, text));
  if (requested && (flags & ImGuiInputTextFlags_ReadOnly) == 0) {
    if (ImGui::IsItemActive()) ImGui::ClearActiveID();  // an active field would write its own copy back
    text = *requested;
    changed = true;
  }
  return changed;
}

bool select(Look& look, std::string_view id, std::string_view label, std::span<const std::string_view> choices,
            size_t& chosen, float width, std::span<const std::string_view> details) {
  assert(chosen < choices.size());
  const Palette& colors = look.theme.colors;
  const size_t before = chosen;
  const std::string popup(id);
  if (invisibleButton(id, {width, look.theme.controlHeight()})) ImGui::OpenPopup(popup.c_str());
  const ImRect box(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  Control control = makeControl(id, Role::Select, label, std::string(choices[chosen]));
  control.choices.assign(choices.begin(), choices.end());
  if (const auto requested = addLastItem(look, std::move(control))) {
    const auto match = std::find(choices.begin(), choices.end(), *requested);
    if (match != choices.end()) chosen = static_cast<size_t>(match - choices.begin());
  }

  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(box.Min, box.Max, colors.field, kRounding);
  if (ImGui::IsItemHovered()) list.AddRectFilled(box.Min, box.Max, colors.hover, kRounding);
  drawLabel(choices[chosen], box.Min.x + kButtonPadding, box.GetCenter().y, colors.text, box.Max.x - 22);
  drawIcon(list, Icon::Down, {box.Max.x - 14, box.GetCenter().y}, 16, colors.muted);
  tooltip(look, label);

  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {4, 4});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  if (ImGui::BeginPopup(popup.c_str(), ImGuiWindowFlags_NoMove)) {
    const ImVec2 room = ImGui::GetIO().DisplaySize - ImGui::GetWindowSize() - ImVec2(4, 4);
    ImGui::SetWindowPos(ImMax(ImMin(ImVec2(box.Min.x, box.Max.y + 4), room), ImVec2(0, 0)));
    drawChoices(look, choices, details, width - 8, chosen);
    if (ImGui::IsKeyPressed(ImGuiKey_Escape)) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar(2);
  return chosen != before;
}

bool slider(Look& look, const Slider& spec, double& value) {
  assert(spec.maximum >= 0);
  const Palette& colors = look.theme.colors;
  const float knob = sliderKnobRadius(look.theme);
  const double before = value;
  invisibleButton(spec.id, {spec.width, sliderHeight(look.theme)});
  const ImRect box(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  const float left = box.Min.x + knob;
  const float length = std::max(1.0F, box.GetWidth() - 2 * knob);
  if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
    value = std::round(ImSaturate((ImGui::GetMousePos().x - left) / length) * spec.maximum);
  }

  Control control = makeControl(spec.id, Role::Slider, spec.label, formatNumber(value, 0));
  control.valueText = spec.valueText;
  control.maximum = spec.maximum;
  if (const auto requested = addLastItem(look, std::move(control))) {
    value = std::clamp(std::round(parseNumber(*requested).value_or(value)), 0.0, spec.maximum);
  }

  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float fraction = spec.maximum > 0 ? ImSaturate(static_cast<float>(value / spec.maximum)) : 0;
  const ImVec2 at(left + length * fraction, box.GetCenter().y);
  if (spec.track.size() > 1) {
    drawColorTrack(list, colors, {box.Min.x, at.y - 6, box.Max.x, at.y + 6}, knob, spec.track);
    list.AddCircleFilled(at, knob + 2, colors.muted, 24);
    list.AddCircleFilled(at, knob + 1, IM_COL32_WHITE, 24);
    list.AddCircleFilled(at, knob - 1.5F, spec.knob, 24);
    return value != before;
  }
  list.AddRectFilled({left, at.y - 2}, {left + length, at.y + 2}, colors.border, 2);
  list.AddRectFilled({left, at.y - 2}, {at.x, at.y + 2}, colors.accent, 2);
  if (ImGui::IsItemHovered() || ImGui::IsItemActive()) list.AddCircleFilled(at, knob + 4, colors.accentSoft, 24);
  list.AddCircleFilled(at, knob, spec.maximum > 0 ? colors.accent : colors.faint, 24);
  return value != before;
}

ImVec2 textSize(std::string_view words, float wrapWidth) {
  if (words.empty()) return {0, ImGui::GetFontSize()};
  if (MixedText::isNeededFor(words)) return MixedText(words, wrapWidth).size();
  return ImGui::CalcTextSize(words.data(), words.data() + words.size(), false, wrapWidth);
}

void drawLabel(std::string_view words, float left, float middle, ImU32 color, float right) {
  if (words.empty()) return;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 at(left, std::round(middle - ImGui::GetFontSize() / 2));
  if (left + textSize(words).x > right + 1) {
    constexpr std::string_view kEllipsis = "…";
    words = words.substr(0, fittingBytes(words, std::max(1.0F, right - left - textSize(kEllipsis).x)));
    drawWrapped(list, at + ImVec2(textSize(words).x, 0), kEllipsis, 0, color);
  }
  drawWrapped(list, at, words, 0, color);
}

void drawTitle(const Theme& theme, std::string_view words, float left, float middle, float right) {
  ImGui::PushFont(theme.bold);
  drawLabel(words, left, middle, theme.colors.text, right);
  ImGui::PopFont();
}

void drawWrapped(ImDrawList& list, ImVec2 corner, std::string_view words, float width, ImU32 color) {
  if (MixedText::isNeededFor(words)) return MixedText(words, width).draw(list, corner, color);
  list.AddText(nullptr, 0, corner, color, words.data(), words.data() + words.size(), width);
}

void sameLineIfRoom(float width, float gap) {
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  if (ImGui::GetItemRectMax().x + gap + width <= right) ImGui::SameLine(0, gap);
}

void text(std::string_view words, ImU32 color) {
  if (MixedText::isNeededFor(words)) {
    const ImGuiWindowTempData& cursor = ImGui::GetCurrentWindow()->DC;
    const MixedText mixed(words, ImGui::CalcWrapWidthForPos(cursor.CursorPos, cursor.TextWrapPos));
    const ImVec2 corner = cursor.CursorPos + ImVec2(0, cursor.CurrLineTextBaseOffset);
    ImGui::ItemSize(mixed.size(), 0);
    if (ImGui::ItemAdd({corner, corner + mixed.size()}, 0)) mixed.draw(*ImGui::GetWindowDrawList(), corner, color);
    return;
  }
  ImGui::PushStyleColor(ImGuiCol_Text, color);
  ImGui::TextEx(words.data(), words.data() + words.size());
  ImGui::PopStyleColor();
}

void wrappedText(std::string_view words, ImU32 color) {
  ImGui::PushTextWrapPos(0);
  text(words, color);
  ImGui::PopTextWrapPos();
}

void heading(const Look& look, std::string_view words) {
  ImGui::PushFont(look.theme.bold);
  text(words, look.theme.colors.text);
  ImGui::PopFont();
}

void paragraph(Look& look, std::string_view id, std::string_view words, ImU32 color) {
  wrappedText(words, color);
  addScreenReaderText(look, id, {}, std::string(words), ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
}

void tooltip(const Look& look, std::string_view words, ImGuiKeyChord shortcut) {
  if (look.theme.touch || ImGui::IsItemActive() || !ImGui::IsItemHovered(ImGuiHoveredFlags_DelayNormal)) return;
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {9, 6});
  ImGui::PushFont(look.theme.text);
  if (ImGui::BeginTooltip()) {
    ImGui::PushTextWrapPos(std::min(380.0F, ImGui::GetIO().DisplaySize.x - 24));
    text(words, look.theme.colors.text);
    ImGui::PopTextWrapPos();
    if (shortcut != 0) {
      ImGui::SameLine(0, 10);
      text(shortcutName(look.theme, shortcut), look.theme.colors.muted);
    }
    ImGui::EndTooltip();
  }
  ImGui::PopFont();
  ImGui::PopStyleVar();
}

std::string shortcutName(const Theme& theme, ImGuiKeyChord chord) {
  std::string name;
  if ((chord & (ImGuiMod_Shortcut | ImGuiMod_Super)) != 0) name += theme.mac ? "⌘" : "Ctrl+";
  if ((chord & ImGuiMod_Ctrl) != 0) name += "Ctrl+";
  if ((chord & ImGuiMod_Alt) != 0) name += theme.mac ? "⌥" : "Alt+";
  if ((chord & ImGuiMod_Shift) != 0) name += theme.mac ? "⇧" : "Shift+";
  return name.append(keyName(static_cast<ImGuiKey>(chord & ~ImGuiMod_Mask_)));
}

ImGuiKeyChord resolveShortcut(ImGuiKeyChord chord) {
  return (chord & ImGuiMod_Shortcut) != 0 ? ImGui::ConvertShortcutMod(chord) : chord;
}

bool pressed(ImGuiKeyChord chord) {
  const ImGuiKeyChord resolved = resolveShortcut(chord);
  return ImGui::GetIO().KeyMods == (resolved & ImGuiMod_Mask_) &&
         ImGui::IsKeyPressed(static_cast<ImGuiKey>(resolved & ~ImGuiMod_Mask_));
}

}  // namespace turtle::ui
