#include "shell/ui/panels/panes/value_chip.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

constexpr float kChipPadding = 7;
constexpr float kChipRounding = 5;
constexpr float kSymbolWidth = 18;
constexpr std::string_view kChipIdPrefix = "value-";

void drawArrow(ImDrawList& list, ImVec2 centre, float degrees, ImU32 color) {
  const float radians = degrees * std::numbers::pi_v<float> / 180;
  const ImVec2 ahead(std::cos(radians), std::sin(radians));
  const ImVec2 side(-ahead.y * 3.5F, ahead.x * 3.5F);
  const ImVec2 neck = centre + ahead;
  sharpenCurves(list);
  list.PathLineTo(centre - ahead * 6);
  list.PathLineTo(neck + ahead);
  list.PathStroke(color, 0, 1.5F);
  list.AddTriangleFilled(centre + ahead * 7, neck + side, neck - side, color);
}

void paintChip(const Palette& colors, const ValueChip& chip, const ChipStyle& style, const ImRect& area, bool hovered) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, area.Max, chip.changed ? colors.changed : withAlpha(colors.field, 0.6F), kChipRounding);
  if (hovered) list.AddRectFilled(area.Min, area.Max, colors.hover, kChipRounding);
  if (chip.watched || style.inviting) {
    list.AddRect(area.Min, area.Max, withAlpha(colors.accent, chip.watched ? 1 : 0.45F), kChipRounding);
  } else if (chip.changed) {
    list.AddRect(area.Min, area.Max, colors.warning, kChipRounding);
  }

  const float middle = area.GetCenter().y;
  float left = area.Min.x + kChipPadding;
  float right = area.Max.x - kChipPadding;
  if (chip.watched) {
    drawIcon(list, Icon::Watch, {left + 6, middle}, 16, colors.accent);
    left += kSymbolWidth;
  }
  if (chip.arrow) drawArrow(list, {right - 6, middle}, *chip.arrow, colors.text);
  if (chip.removable) drawIcon(list, Icon::Close, {right - 6, middle}, 14, colors.text);
  if (chip.arrow || chip.removable) right -= kSymbolWidth;

  // Where there is no room for both, the name is cut before the value.
  const float textWidth = textSize(chip.text).x;
  const float nameWidth = std::min(textSize(chip.name).x, std::max(right - left - textWidth - kChipPadding, 40.0F));
  drawLabel(chip.name, left, middle, chip.changed ? colors.text : colors.muted, left + nameWidth);
  left += nameWidth + kChipPadding;
  if (style.alignRight) left = std::max(left, right - textWidth);
  drawLabel(chip.text, left, middle, colors.text, right);
}

}  // namespace

float chipWidth(const ValueChip& chip) {
  const float symbols = (chip.watched ? kSymbolWidth : 0) + (chip.arrow || chip.removable ? kSymbolWidth : 0);
  return std::ceil(textSize(chip.name).x + textSize(chip.text).x) + symbols + 3 * kChipPadding;
}

bool drawChip(Look& look, const ValueChip& chip, const ChipStyle& style, const ImRect& area) {
  std::string id = concat({kChipIdPrefix, chip.removable ? "watched-" : "", chip.fullName});
  std::replace(id.begin(), id.end(), ' ', '-');
  // A control that is scrolled out of view would lie over others. Tab needs the next row, though, to scroll to it.
  const bool tabbing = look.controls.focused.starts_with(kChipIdPrefix);
  ImRect reachable = ImGui::GetCurrentWindow()->InnerRect;
  if (tabbing) reachable.Expand({0, 2 * area.GetHeight()});
  if (!reachable.Overlaps(area) && look.controls.focused != id) return false;
  ImRect button = area;
  if (!tabbing) button.ClipWith(reachable);

  const std::string words = style.moving ? chip.fullName
                                         : concat({chip.fullName, ": ", chip.text, chip.note.empty() ? "" : ", ",
                                                   chip.note, chip.watched ? ", watched" : ""});
  const std::string label = concat({words, ". ", style.action});
  ImGui::SetCursorScreenPos(button.Min);
  const Pressable pressable = ui::pressable(look, {std::move(id), Role::Button, label}, button.GetSize());
  if (!style.ignoresHover) tooltip(look, label);
  paintChip(look.theme.colors, chip, style, area, pressable.hovered && !style.ignoresHover);
  return pressable.activated;
}

}  // namespace turtle::ui
