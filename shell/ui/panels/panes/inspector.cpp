#include "shell/ui/panels/panes/inspector.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/playback/values.hpp"
#include "core/source/text.hpp"
#include "shell/ui/session/narrator.hpp"

namespace turtle::ui {
namespace {

constexpr float kChipGap = 4;
constexpr float kTitleGap = 12;
constexpr float kMarkerWidth = 30;  // of the stack's top
constexpr float kRoomyBarWidth = 420;
// In less, a group's title goes above its values.
constexpr float kLeastWidthBesideTitles = 300;

float chipHeight(const Theme& theme) { return theme.touch ? 32 : 24; }

float widthOfRow(const Theme& theme, const std::vector<ValueChip>& chips) {
  ImGui::PushFont(theme.mono);
  float width = 0;
  for (const ValueChip& chip : chips) width += chipWidth(chip) + kChipGap;
  ImGui::PopFont();
  return width;
}

// One of two widths, so that the pane seldom changes its layout.
float widthOfStack(const Theme& theme, const std::vector<ValueChip>& chips, float paneWidth) {
  constexpr float kNarrow = 116;
  constexpr float kWide = 172;
  const float room = kNarrow - kMarkerWidth;
  ImGui::PushFont(theme.mono);
  const bool fits = std::all_of(chips.begin(), chips.end(), [&](const auto& chip) { return chipWidth(chip) <= room; });
  ImGui::PopFont();
  return (fits && paneWidth < 4 * kWide ? kNarrow : kWide) + ImGui::GetStyle().ScrollbarSize;
}

void describeHeading(ValueChip& chip, const TurtleState& turtle, const LanguageInfo& language) {
  chip.arrow = static_cast<float>(turtle.screenAngle);
  chip.note = concat({"facing ", directionName(turtle)});
  if (turtle.heading >= 0 && turtle.heading < language.fullTurn) return;
  chip.note += concat({", the same as ", formatNumber(turtle.heading), language.angleSuffix});
}

// Begins a part of the pane that scrolls by itself, and returns its top left corner.
ImVec2 beginScrolling(const char* id, const ImRect& area) {
  ImGui::SetCursorScreenPos(area.Min);
  ImGui::BeginChild(id, ImMax(area.GetSize(), ImVec2(1, 1)));
  return ImGui::GetCursorScreenPos();
}

void endScrolling(ImVec2 corner, float bottom) {
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy({1, bottom - corner.y});
  ImGui::EndChild();
}

}  // namespace

void Inspector::draw(Look& look, Runner& runner) {
  const Theme& theme = look.theme;
  if (!runner.textIsRunnable()) {
    return paragraph(look, "inspector", "The state shows here once the program runs.", theme.colors.muted);
  }
  refresh(runner);
  const std::vector<Group> groups = groupsToShow(runner);

  ImGuiWindow& pane = *ImGui::GetCurrentWindow();
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const ImRect whole(start - ImVec2(0, 2), {start.x + ImGui::GetContentRegionAvail().x, pane.InnerRect.Max.y - 2});
  ImRect rows = whole;
  const auto stack = std::find_if(groups.begin(), groups.end(), [](const Group& group) { return group.isStack; });
  const float stackWidth = stack == groups.end() ? 0 : widthOfStack(theme, stack->chips, whole.GetWidth());
  if (stackWidth > 0) rows.Max.x -= stackWidth + kTitleGap;
  // The stack has the pane's whole height, unless the bar then has too little width.
  const bool barUnderStack = rows.GetWidth() < kRoomyBarWidth;
  rows.Max.y = drawBar(look, runner, barUnderStack ? whole : rows);
  drawRows(look, runner.player, groups, rows);
  if (stack != groups.end()) {
    drawStack(look, runner.player, *stack,
              {whole.Max.x - stackWidth, whole.Min.y, whole.Max.x, barUnderStack ? rows.Max.y : whole.Max.y});
  }
  pane.DC.CursorMaxPos = start;  // the parts reach into the pane's padding, which must not make it scroll

  std::string spoken;
  for (const Group& group : groups) {
    if (runner.player.playing()) break;
    spoken += group.title + (group.isStack ? ", from the top:" : ":");
    for (const ValueChip& chip : group.chips) {
      spoken += concat({" ", chip.name, " ", chip.text, chip.note.empty() ? "" : " ", chip.note,
                        chip.changed ? " (changed)," : ","});
    }
    spoken.back() = '\n';
  }
  addScreenReaderText(look, "inspector", "Inspector", std::move(spoken), start, start + ImVec2(1, 1));
  act(runner.player, theme.touch);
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

  const LanguageInfo& language = runner.language().info();
  std::vector<StateGroup> before = std::exchange(now_, stateOf(player.machine(), language));
  changed_.clear();
  if (!marks) return;
  if (!isNextStep) before = stateOf(*player.timeline().machineAt(step_ - 1), language);
  for (const StateGroup& group : now_) {
    for (const StateValue& value : group.values) {
      const StateValue* old = findValue(before, value.id);
      if (old == nullptr || *old != value) changed_.push_back(value.id);
    }
  }
}

std::vector<Inspector::Group> Inspector::groupsToShow(const Runner& runner) const {
  const Player& player = runner.player;
  const auto changed = [&](ValueId id) { return std::find(changed_.begin(), changed_.end(), id) != changed_.end(); };
  std::vector<Group> groups;
  if (!player.watches().empty()) groups.push_back({"Watched"});
  for (const NamedValue& watch : player.watches()) {
    const StateValue* value = findValue(now_, watch.id);
    groups.back().chips.push_back({.id = watch.id,
                                   .name = watch.name,
                                   .fullName = watch.name,
                                   .text = value != nullptr ? valueText(*value, hex_) : "not here",
                                   .changed = changed(watch.id),
                                   .removable = true});
  }
  for (const StateGroup& group : now_) {
    groups.push_back({.title = group.title, .isStack = group.isStack});
    for (const StateValue& value : group.values) {
      ValueChip chip{value.id, value.name, value.fullName, valueText(value, hex_)};
      chip.changed = changed(value.id);
      chip.watched = player.isWatched(value.id);
      if (value.id.kind == TurtleHeading) {
        describeHeading(chip, player.machine().turtle(static_cast<size_t>(value.id.index)), runner.language().info());
      }
      groups.back().chips.push_back(std::move(chip));
    }
  }
  return groups;
}

float Inspector::drawBar(Look& look, const Runner& runner, const ImRect& area) {
  const Theme& theme = look.theme;
  const bool roomy = area.GetWidth() >= kRoomyBarWidth;
  const Button watch{
      .id = "watch", .label = roomy ? "Watch" : "Watch a value", .icon = Icon::Watch, .showLabel = roomy};
  const Button hex{.id = "hex-values", .label = "Hex"};
  const bool hasWords = std::any_of(now_.begin(), now_.end(), [](const StateGroup& group) {
    return !group.values.empty() && group.values.front().isWord;
  });
  const float buttonsLeft = area.Max.x - buttonWidth(look, watch) - (hasWords ? buttonWidth(look, hex) + 2 : 0);
  const float buttonsTop = area.Max.y - theme.controlHeight();
  ImGui::SetCursorScreenPos({buttonsLeft, buttonsTop});
  toggle(look, watch, choosingWatch_);
  if (hasWords) {
    ImGui::SameLine(0, 2);
    toggle(look, hex, hex_);
  }

  std::string words = choosingWatch_ ? "Choose the value to watch." : describeStop(runner, hex_);
  const bool isHint = words.empty();
  if (isHint && !runner.player.watches().empty()) {
    words = "Continue stops where a watched value changes.";
  } else if (isHint) {
    words = concat({theme.touch ? "Tap" : "Click", " a value to find its last change."});
  }
  const float width = std::max(40.0F, buttonsLeft - 8 - area.Min.x);
  const float height = std::min(textSize(words, width).y, std::max(theme.controlHeight(), area.GetHeight() / 2));
  const float top = std::min(buttonsTop, area.Max.y - height);
  const ImVec2 at(area.Min.x, std::floor((top + area.Max.y - height) / 2));
  drawWrapped(*ImGui::GetWindowDrawList(), at, words, width, isHint ? theme.colors.muted : theme.colors.text);
  addScreenReaderText(look, "inspector-answer", {}, words, at, at + ImVec2(width, height));
  return top;
}

void Inspector::drawRows(Look& look, const Player& player, const std::vector<Group>& groups, const ImRect& area) {
  const Theme& theme = look.theme;
  const ImVec2 start = beginScrolling("rows", area);
  const float width = ImGui::GetContentRegionAvail().x;
  const float right = start.x + width;
  const float height = chipHeight(theme);
  const float pitch = height + kChipGap;
  const bool titlesAbove = area.GetWidth() < kLeastWidthBesideTitles;
  float titleWidth = 0;
  for (const Group& group : groups) titleWidth = std::max(titleWidth, std::ceil(textSize(group.title).x) + kTitleGap);
  titleWidth = titlesAbove ? 0 : std::min(titleWidth, width / 3);

  const float secondColumn = start.x + std::floor(width * 0.58F);
  ImVec2 at = start;
  bool rowHasRoom = false;
  for (const Group& group : groups) {
    if (group.isStack) continue;
    // Two short groups share a row, so that a whole machine fits a laptop's pane.
    const float ownTitleWidth = std::ceil(textSize(group.title).x) + kTitleGap;
    const float rowWidth = widthOfRow(theme, group.chips);
    const bool beside = rowHasRoom && secondColumn + ownTitleWidth + rowWidth < right;
    const bool isWatchList = !group.chips.empty() && group.chips.front().removable;
    if (beside) at.y -= pitch;
    const float left = beside ? secondColumn + ownTitleWidth : start.x + titleWidth;
    rowHasRoom = !beside && !isWatchList && !titlesAbove && left + rowWidth + 8 < secondColumn;
    const float titleHeight = titlesAbove ? ImGui::GetFontSize() + 2 : height;
    drawLabel(group.title, beside ? secondColumn : start.x, at.y + titleHeight / 2, theme.colors.muted,
              titlesAbove ? right : left - 4);
    at = {left, titlesAbove ? at.y + titleHeight : at.y};

    ImGui::PushFont(theme.mono);
    for (const ValueChip& chip : group.chips) {
      const ImVec2 size(std::min(right - left, chipWidth(chip)), height);
      if (at.x + size.x > right) at = {left, at.y + pitch};
      place(look, player, chip, {at, at + size}, false);
      at.x += size.x + kChipGap;
    }
    ImGui::PopFont();
    at.y += pitch;
  }
  endScrolling(start, at.y - kChipGap);
}

void Inspector::drawStack(Look& look, const Player& player, const Group& stack, const ImRect& area) {
  const Theme& theme = look.theme;
  const float titleMiddle = area.Min.y + 10;
  const std::string count = stack.chips.empty() ? "empty" : countOf(stack.chips.size(), "value");
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min - ImVec2(8, 0), {area.Min.x - 7, area.Max.y - 4}, theme.colors.border);
  drawLabel(stack.title, area.Min.x, titleMiddle, theme.colors.muted);
  drawLabel(count, area.Max.x - textSize(count).x, titleMiddle, theme.colors.muted);

  const ImVec2 start = beginScrolling("stack", {area.Min + ImVec2(0, 22), area.Max});
  const float right = start.x + ImGui::GetContentRegionAvail().x;
  const float height = chipHeight(theme) - 4;
  float top = start.y;
  ImGui::PushFont(theme.mono);
  for (const ValueChip& chip : stack.chips) {
    place(look, player, chip, {start.x + kMarkerWidth, top, right, top + height}, true);
    top += height + 2;
  }
  ImGui::PopFont();
  ImGui::PushFont(theme.bold);
  if (!stack.chips.empty()) drawLabel("top", start.x, start.y + height / 2, theme.colors.accent);
  ImGui::PopFont();
  endScrolling(start, top);
}

void Inspector::place(Look& look, const Player& player, const ValueChip& chip, const ImRect& area, bool inStack) {
  const std::optional<NamedValue>& asked = player.stopReason().asked;
  if (revealAsked_ && asked && asked->id == chip.id && !chip.removable && player.arrived()) {
    ImGui::ScrollToRect(ImGui::GetCurrentWindow(), area, ImGuiScrollFlags_KeepVisibleEdgeY);
    revealAsked_ = false;
  }
  const bool watches = choosingWatch_ || chip.removable;
  const ChipStyle style{
      .action = !watches                    ? "Go to the step that last changed it"
                : player.isWatched(chip.id) ? "Stop watching it"
                                            : "Watch it",
      .inviting = choosingWatch_,
      .alignRight = inStack,
      .moving = player.playing(),
      .ignoresHover = asksAgainAt(ImGui::GetMousePos(), player, look.theme.touch) && asked->id != chip.id};
  if (drawChip(look, chip, style, area)) (watches ? toWatch_ : toAsk_) = {chip.id, chip.fullName};
}

// The values move as their lengths change, so a second click on the same spot means the same value.
bool Inspector::asksAgainAt(ImVec2 point, const Player& player, bool touch) const {
  const float reach = touch ? 8 : 2;
  return player.stopReason().asked && !choosingWatch_ && ImLengthSqr(point - askedAt_) <= reach * reach;
}

void Inspector::act(Player& player, bool touch) {
  const ImGuiIO& io = ImGui::GetIO();
  const bool clicked = ImGui::IsMouseReleased(ImGuiMouseButton_Left) && io.MouseDragMaxDistanceSqr[0] < 64 &&
                       ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows);
  if (clicked && asksAgainAt(io.MouseClickedPos[0], player, touch)) {
    toAsk_ = player.stopReason().asked;
    toWatch_.reset();
  }
  if (io.MouseWheel != 0 || toWatch_) askedAt_ = {-1, -1};

  if (toWatch_) {
    player.toggleWatch(*std::exchange(toWatch_, std::nullopt));
    choosingWatch_ = false;
  }
  if (toAsk_) {
    player.showLastChange(*std::exchange(toAsk_, std::nullopt));
    askedAt_ = clicked ? io.MouseClickedPos[0] : ImVec2(-1, -1);
    revealAsked_ = true;
  }
}

}  // namespace turtle::ui
