#include "shell/ui/editor/view/suggestion_list.hpp"

#include <algorithm>

#include "shell/ui/look/widgets.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kListPadding = 4;
constexpr float kListWidth = 340;
constexpr size_t kListRows = 7;
constexpr size_t kFingerListRows = 3;  // they are taller, and must leave some text to tap on

}  // namespace

ImRect SuggestionList::rowBox(size_t index) const {
  const float y = box_.Min.y + kListPadding + static_cast<float>(index - first_) * rowHeight_;
  return {box_.Min.x + kListPadding, y, box_.Max.x - kListPadding, y + rowHeight_};
}

std::optional<size_t> SuggestionList::itemAt(ImVec2 point) const {
  for (size_t index = first_; index < first_ + shown_; ++index) {
    if (rowBox(index).Contains(point)) return index;
  }
  return std::nullopt;
}

void SuggestionList::draw(const PaintFrame& frame, const Completion& completion) {
  const Grid& grid = frame.viewport.grid;
  const ImVec2 word = completion.open() ? frame.viewport.pointOf({completion.word.begin}) : ImVec2();
  if (!completion.open() || !grid.bounds.Contains(word + ImVec2(0, grid.rowHeight / 2))) {
    *this = {};
    return;
  }
  const Theme& theme = frame.theme;
  rowHeight_ = theme.touch ? theme.controlHeight() : grid.rowHeight + 4;
  float width = 0;
  for (const Suggestion& item : completion.items) {
    constexpr float kRoomForHint = 80;
    width = std::max(width, item.instruction != nullptr
                                ? kListWidth
                                : static_cast<float>(cellsOf(item.word)) * grid.cell + kRoomForHint);
  }
  width = std::min(width, grid.bounds.GetWidth() - 2 * kListPadding);
  const float inset = kListPadding + 6;
  const InstructionInfo* instruction = completion.items[completion.chosen].instruction;
  float helpHeight = instruction != nullptr ? textSize(instruction->help, width - 2 * inset).y + 12 : 0;

  const float below = grid.bounds.Max.y - word.y - grid.rowHeight - 4 * kListPadding;
  const float above = word.y - grid.bounds.Min.y - 4 * kListPadding;
  shown_ = std::min(theme.touch ? kFingerListRows : kListRows, completion.items.size());
  const bool under = below >= static_cast<float>(shown_) * rowHeight_ + helpHeight || below >= above;
  const float room = under ? below : above;
  if (room < 2 * rowHeight_ + helpHeight) helpHeight = 0;
  shown_ = std::min(shown_, static_cast<size_t>(std::max(1.0F, (room - helpHeight) / rowHeight_)));
  first_ = std::clamp(first_, completion.chosen + 1 - std::min(shown_, completion.chosen + 1),
                      std::min(completion.chosen, completion.items.size() - shown_));
  const float height = static_cast<float>(shown_) * rowHeight_ + 2 * kListPadding + helpHeight;
  box_.Min = {std::max(grid.bounds.Min.x, std::min(word.x - inset, grid.bounds.Max.x - kListPadding - width)),
              under ? word.y + grid.rowHeight + 2 : word.y - 2 - height};
  box_.Max = box_.Min + ImVec2(width, height);

  ImDrawList& list = *ImGui::GetWindowDrawList();
  paintCard(list, theme.colors, box_);
  list.PushClipRect(box_.Min, box_.Max - ImVec2(kListPadding, 0), true);
  for (size_t index = first_; index < first_ + shown_; ++index) drawRow(frame, completion, index);
  list.PopClipRect();
  if (shown_ < completion.items.size()) {
    const float each = static_cast<float>(shown_) * rowHeight_ / static_cast<float>(completion.items.size());
    const ImVec2 corner(box_.Max.x - 4, box_.Min.y + kListPadding + static_cast<float>(first_) * each);
    list.AddRectFilled(corner, corner + ImVec2(2, static_cast<float>(shown_) * each), theme.colors.faint, 1);
  }
  if (instruction != nullptr && helpHeight > 0) {
    const float y = box_.Max.y - helpHeight;
    list.AddRectFilled({box_.Min.x, y}, {box_.Max.x, y + 1}, theme.colors.border);
    drawWrapped(list, {box_.Min.x + inset, y + 6}, instruction->help, width - 2 * inset, theme.colors.muted);
  }
}

void SuggestionList::drawRow(const PaintFrame& frame, const Completion& completion, size_t index) const {
  const Palette& colors = frame.theme.colors;
  const Grid& grid = frame.viewport.grid;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const Suggestion& item = completion.items[index];
  const ImRect row = rowBox(index);
  const bool chosen = index == completion.chosen;
  if (chosen || row.Contains(ImGui::GetIO().MousePos)) {
    list.AddRectFilled(row.Min, row.Max, chosen ? colors.accentSoft : colors.hover, 5);
  }
  ImVec2 at = row.Min + ImVec2(6, (rowHeight_ - grid.rowHeight) / 2);
  const auto write = [&](std::string_view words, ImU32 color) {
    paintCells(frame, list, at, words, color);
    at.x += static_cast<float>(cellsOf(words)) * grid.cell;
  };
  const std::string_view word = item.word;
  const size_t typed = completion.word.end - completion.word.begin;
  write(word.substr(0, typed), colors.accent);
  write(word.substr(typed), colors.text);
  write(" ", 0);
  if (item.instruction != nullptr) write(item.instruction->operands, colors.faint);
  const ImVec2 hint = ImGui::CalcTextSize("Tab");
  if (chosen && !frame.theme.touch && at.x + hint.x + 12 < row.Max.x) {
    list.AddText({row.Max.x - hint.x - 6, row.GetCenter().y - hint.y / 2}, colors.muted, "Tab");
  }
}

}  // namespace turtle::ui::editing
