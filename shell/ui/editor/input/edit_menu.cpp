#include "shell/ui/editor/input/edit_menu.hpp"

#include <algorithm>
#include <vector>

#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/look/modal.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kMenuWidth = 210;
constexpr float kBarInset = 4;
constexpr float kBarMargin = 6;
constexpr float kHandleRoom = 24;  // under a selection, where a finger takes its handles

struct Item {
  Button button;
  ClipboardCommand command = ClipboardCommand::None;  // None is Select all
};

// The menu greys out what cannot be done just now, and the bar leaves it out.
std::vector<Item> itemsOf(const InputFrame& frame, bool forBar) {
  const Selection selection = frame.document.selection();
  std::vector<Item> items;
  const auto add = [&](std::string_view id, std::string_view label, ImGuiKey key, bool enabled,
                       ClipboardCommand command) {
    if (forBar && !enabled) return;
    items.push_back(
        {{.id = id, .label = label, .shortcut = forBar ? 0 : ImGuiMod_Shortcut | key, .enabled = enabled}, command});
  };
  const bool editable = !frame.context.readonly;
  if (editable) add("edit-cut", "Cut", ImGuiKey_X, !selection.empty(), ClipboardCommand::Cut);
  add("edit-copy", "Copy", ImGuiKey_C, !selection.empty(), ClipboardCommand::Copy);
  if (editable) add("edit-paste", "Paste", ImGuiKey_V, true, ClipboardCommand::Paste);
  add("edit-select-all", "Select all", ImGuiKey_A, frame.document.size() > 0, ClipboardCommand::None);
  return items;
}

void beginBar(const Palette& colors, const ImRect& box) {
  ImGui::SetNextWindowPos(box.Min);
  ImGui::SetNextWindowSize(box.GetSize());
  ImGui::Begin("edit-bar", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoSavedSettings);
  ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  ImDrawList& list = *ImGui::GetWindowDrawList();
  sharpenCurves(list);
  ImGui::PushClipRect({0, 0}, ImGui::GetIO().DisplaySize, false);
  paintCard(list, colors, box);
  ImGui::SetCursorScreenPos(box.Min + ImVec2(kBarInset, 0));
}

void endBar() {
  ImGui::PopClipRect();
  ImGui::End();
}

}  // namespace

void EditMenu::openMenu(ImVec2 corner) {
  form_ = Form::Menu;
  corner_ = corner + ImVec2(kMenuWidth + 2, 2);
}

void EditMenu::placeBar(const InputFrame& frame, bool moves) {
  bar_ = {};
  if (!isBar() || moves) return;
  const Viewport& viewport = frame.viewport;
  const ImRect& bounds = viewport.grid.bounds;
  const Selection selection = frame.document.selection();
  const ImVec2 first = viewport.pointOf(selection.empty() ? viewport.caret() : Position{selection.begin()});
  const ImVec2 last = selection.empty() ? first : viewport.pointOf({.offset = selection.end(), .upstream = true});
  const float bottom = last.y + viewport.grid.rowHeight;
  const std::vector<Item> items = itemsOf(frame, /*forBar=*/true);
  if (items.empty() || bottom < bounds.Min.y || first.y > bounds.Max.y) return;

  ImVec2 size(2 * kBarInset, frame.look.theme.controlHeight());
  for (const Item& item : items) size.x += buttonWidth(frame.look, item.button);
  ImVec2 at((first.y == last.y ? (first.x + last.x) / 2 : bounds.GetCenter().x) - size.x / 2,
            first.y - kBarMargin - size.y);
  if (at.y < bounds.Min.y) at.y = std::min(bottom + kHandleRoom, bounds.Max.y - size.y - kBarMargin);
  at.x = std::max(bounds.Min.x + kBarMargin, std::min(at.x, bounds.Max.x - kBarMargin - size.x));
  at = ImFloor(ImMax({0, 0}, ImMin(at, ImGui::GetIO().DisplaySize - size)));
  bar_ = {at, at + size};
}

ClipboardCommand EditMenu::draw(const InputFrame& frame) {
  const bool asBar = isBar();
  if (asBar ? bar_.GetWidth() == 0 : !isMenu()) return ClipboardCommand::None;
  Look& look = frame.look;
  bool stays = true;
  if (asBar) {
    beginBar(look.theme.colors, bar_);
  } else {
    stays = beginModal(look, {.id = "edit", .title = "Edit", .width = kMenuWidth, .menuCorner = corner_});
  }
  ClipboardCommand chosen = ClipboardCommand::None;
  for (const Item& item : itemsOf(frame, asBar)) {
    if (asBar ? button(look, item.button) : menuItem(look, item.button)) {
      chosen = item.command;
      if (chosen == ClipboardCommand::None) frame.document.select({0, frame.document.size()});
      stays = asBar && chosen == ClipboardCommand::None;
    }
    if (asBar) ImGui::SameLine(0, 0);
  }
  asBar ? endBar() : endModal();
  if (!stays) close();
  return chosen;
}

}  // namespace turtle::ui::editing
