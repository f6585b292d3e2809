#include "shell/ui/panels/panes/inspector.hpp"

#include <algorithm>
#include <cmath>

#include "core/playback/values.hpp"
#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

constexpr float kChipHeight = 24;
constexpr float kRowPitch = 30;
constexpr float kChipPadding = 7;

bool changedSince(const std::vector<StateGroup>& before, const StateGroup& group, const StateValue& value) {
  return !before.empty() && std::none_of(before.begin(), before.end(), [&](const StateGroup& old) {
    return old.title == group.title && std::find(old.values.begin(), old.values.end(), value) != old.values.end();
  });
}

float chipWidth(const StateValue& value) {
  const float nameWidth = value.name.empty() ? 0 : textSize(value.name).x + kChipPadding;
  return std::ceil(nameWidth + textSize(value.value).x) + 2 * kChipPadding;
}

float rowWidth(const Theme& theme, const StateGroup& group) {
  ImGui::PushFont(theme.mono);
  float width = 0;
  for (const StateValue& value : group.values) width += chipWidth(value) + 4;
  ImGui::PopFont();
  return width;
}

// Draws at `at`, or on a new row if it would pass `right`, and moves `at` on.
void drawChip(const Theme& theme, const StateValue& value, bool changed, float left, float right, ImVec2& at) {
  const float nameWidth = value.name.empty() ? 0 : textSize(value.name).x + kChipPadding;
  const float width = std::min(right - left, chipWidth(value));
  if (at.x + width > right) at = {left, at.y + kChipHeight + 4};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 end = at + ImVec2(width, kChipHeight);
  list.AddRectFilled(at, end, changed ? theme.colors.changed : withAlpha(theme.colors.field, 0.6F), 5);
  if (changed) list.AddRect(at, end, theme.colors.warning, 5);
  const float middle = at.y + kChipHeight / 2;
  drawLabel(value.name, at.x + kChipPadding, middle, changed ? theme.colors.text : theme.colors.muted, end.x);
  drawLabel(value.value, at.x + kChipPadding + nameWidth, middle, theme.colors.text, end.x);
  at.x = end.x + 4;
}

}  // namespace

void Inspector::draw(Look& look, const Runner& runner) {
  const Theme& theme = look.theme;
  if (!runner.textIsRunnable()) {
    return paragraph(look, "inspector", "The state shows here once the program runs.", theme.colors.muted);
  }
  refresh(runner);

  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  float titleWidth = 0;
  for (const StateGroup& group : now_) titleWidth = std::max(titleWidth, std::ceil(textSize(group.title).x) + 14);
  titleWidth = std::min(titleWidth, width / 3);
  const float secondColumn = start.x + std::floor(width * 0.58F);
  std::string spoken;
  ImVec2 at = start;
  bool rowHasRoom = false;
  for (const StateGroup& group : now_) {
    // Two short groups share a row, so that a whole machine fits a laptop's pane.
    const bool beside =
        rowHasRoom && secondColumn + textSize(group.title).x + 14 + rowWidth(theme, group) + 30 < start.x + width;
    if (beside) at.y -= kRowPitch;
    const float titleLeft = beside ? secondColumn : start.x;
    const float left = titleLeft + (beside ? std::ceil(textSize(group.title).x) + 14 : titleWidth);
    rowHasRoom = !beside && left + rowWidth(theme, group) + 8 < secondColumn;
    drawLabel(group.title, titleLeft, at.y + kChipHeight / 2, theme.colors.muted, left - 4);
    at.x = left;
    if (group.values.empty()) drawLabel("empty", left + 2, at.y + kChipHeight / 2, theme.colors.faint);
    spoken += group.title + ':';
    ImGui::PushFont(theme.mono);
    for (const StateValue& value : group.values) {
      const bool changed = changedSince(before_, group, value);
      drawChip(theme, value, changed, left, start.x + width, at);
      spoken += ' ' + value.name + ' ' + value.value + (changed ? " (changed)," : ",");
    }
    ImGui::PopFont();
    spoken.back() = '\n';
    at.y += kRowPitch;
  }
  ImGui::Dummy({width, std::max(0.0F, at.y - start.y - kRowPitch + kChipHeight)});
  if (runner.player.playing()) spoken.clear();
  addScreenReaderText(look, "inspector", "Inspector", std::move(spoken), ImGui::GetItemRectMin(),
                      ImGui::GetItemRectMax());
}

void Inspector::refresh(const Runner& runner) {
  const Player& player = runner.player;
  const bool marks =
      player.step() > 0 && !player.previewing() && player.arrived() && (player.animation() || !player.playing());
  if (generation_ == player.generation() && step_ == player.step() && marked_ == marks) return;
  const bool isNextStep = generation_ == player.generation() && step_ + 1 == player.step();
  generation_ = player.generation();
  step_ = player.step();
  marked_ = marks;

  if (!marks) {
    before_.clear();
  } else if (isNextStep) {
    before_ = std::move(now_);
  } else {
    Sink nowhere;
    const std::unique_ptr<Machine> machine = player.timeline().machineBefore(step_ - 1);
    machine->run(step_ - 1 - machine->steps(), nowhere);
    before_ = stateOf(*machine, runner.language().info());
  }
  now_ = stateOf(player.machine(), runner.language().info());
}

}  // namespace turtle::ui
