#include "shell/ui/look/modal.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <string>

namespace turtle::ui {
namespace {

constexpr ImGuiWindowFlags kBareWindow = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                         ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoSavedSettings;
constexpr float kScreenMargin = 8;

// Covers the screen, so that nothing under the dialog or menu gets the pointer. True when it is clicked.
bool drawBackdrop(bool dimmed) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(screen);
  ImGui::Begin("backdrop", nullptr, kBareWindow | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRectFullScreen();
  if (dimmed) list.AddRectFilled({0, 0}, screen, IM_COL32(6, 12, 10, 120));
  list.PopClipRect();
  const bool clicked = ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0);
  ImGui::End();
  return clicked;
}

void placeModal(const Modal& modal, const char* name) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const ImVec2 margin(kScreenMargin, kScreenMargin);
  const float width = std::min(modal.width, screen.x - 2 * kScreenMargin);
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - 2 * kScreenMargin});
  const ImGuiWindow* window = ImGui::FindWindowByName(name);
  const ImVec2 size(width, window != nullptr ? window->Size.y : 0);
  // A dialog's top is at a fixed height, so that its controls do not move when its content grows.
  const ImVec2 topRight = modal.menuCorner.value_or(ImFloor(ImVec2((screen.x + width) / 2, screen.y * 0.14F)));
  ImGui::SetNextWindowPos(ImMax(margin, ImMin(topRight - ImVec2(width, 0), screen - size - margin)));
}

}  // namespace

bool beginModal(Look& look, const Modal& modal) {
  const bool isMenu = modal.menuCorner.has_value();
  const bool listOpen = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  bool dismissed = (drawBackdrop(!isMenu) || ImGui::IsKeyPressed(ImGuiKey_Escape, false)) && !listOpen;

  const std::string name = "sheet-" + std::string(modal.id);
  placeModal(modal, name.c_str());
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, isMenu ? ImVec2(5, 5) : ImVec2(18, 14));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, isMenu ? 8.0F : 12.0F);
  ImGui::Begin(name.c_str(), nullptr, kBareWindow | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar(2);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, isMenu ? ImVec2(0, 0) : ImVec2(8, 8));
  if (!listOpen) ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());

  const ImRect box = ImGui::GetCurrentWindow()->Rect();
  if (look.controls.add({name, Role::Dialog, std::string(modal.title), box.Min, box.Max})) dismissed = true;
  if (isMenu) return !dismissed;

  const float height = look.theme.controlHeight();
  const ImVec2 start = ImGui::GetCursorScreenPos();
  drawTitle(look.theme, modal.title, start.x, start.y + height / 2);
  ImGui::SetCursorScreenPos(start + ImVec2(ImGui::GetContentRegionAvail().x - height, 0));
  return !iconButton(look, "close", Icon::Close, "Close", ImGuiKey_Escape) && !dismissed;
}

void endModal() {
  ImGui::PopStyleVar();
  ImGui::End();
}

bool menuItem(Look& look, const Button& spec) {
  const Palette& colors = look.theme.colors;
  Control control{.id = std::string(spec.id), .label = std::string(spec.label), .enabled = spec.enabled};
  const Pressable area =
      pressable(look, std::move(control), {ImGui::GetContentRegionAvail().x, look.theme.controlHeight()});
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float middle = (area.min.y + area.max.y) / 2;
  if (area.hovered) list.AddRectFilled(area.min, area.max, colors.hover, 6);
  drawIcon(list, spec.icon, {area.min.x + 17, middle}, 17, spec.enabled ? colors.muted : colors.faint);
  drawLabel(spec.label, area.min.x + 35, middle, spec.enabled ? colors.text : colors.faint, area.max.x - 6);
  if (spec.shortcut != 0 && !look.theme.touch) {
    const std::string keys = shortcutName(look.theme, spec.shortcut);
    drawLabel(keys, area.max.x - 10 - textSize(keys).x, middle, colors.muted);
  }
  return area.activated;
}

void menuDivider(const Look& look) {
  const ImVec2 start = ImGui::GetCursorScreenPos() + ImVec2(0, 4);
  ImGui::GetWindowDrawList()->AddRectFilled(start, start + ImVec2(ImGui::GetContentRegionAvail().x, 1),
                                            look.theme.colors.border);
  ImGui::Dummy({0, 9});
}

}  // namespace turtle::ui
