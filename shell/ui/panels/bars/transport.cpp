// The transport bar: the buttons of playback and of the debugger, the timeline and the speed.
#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"
#include "shell/ui/panels/bars/bars.hpp"
#include "shell/ui/panels/bars/timeline_marks.hpp"
#include "shell/ui/panels/layout.hpp"
#include "shell/ui/session/narrator.hpp"

namespace turtle::ui {
namespace {

constexpr float kSideMargin = 10;
constexpr float kButtonGap = 2;
constexpr float kSpeedLabelWidth = 62;

std::string speedInWords(double speed) {
  if (speed == kInstant) return "Instant";
  if (speed >= 1e6) return formatNumber(speed / 1e6, 1) + "M /s";
  return speed >= 1e3 ? formatNumber(speed / 1e3, 1) + "k /s" : formatNumber(speed, 1) + " /s";
}

// The inspector has it in full.
std::string stopInBrief(const Runner& runner) {
  const StopReason& reason = runner.player.stopReason();
  if (!runner.textIsRunnable() || reason.asked) return {};
  if (!reason.changes.empty()) return reason.changes.front().value.name + " changed";
  return runner.player.atBreakpoint() && runner.player.arrived() ? "Before line " + formatCount(runner.nextLine()) : "";
}

void drawButtons(const Transport& bar, std::initializer_list<ActionId> ids) {
  for (const ActionId id : ids) {
    Button spec = bar.actions.buttonFor(id);
    if (id == ActionId::Play) spec.emphasis = Emphasis::Accent;
    bar.actions.drawButton(id, spec);
    ImGui::SameLine(0, kButtonGap);
  }
}

// Between `left` and `right`, with the count of steps after it if there is room.
void drawTimeline(const Transport& bar, float left, float right, float middle) {
  const Theme& theme = bar.look.theme;
  Player& player = bar.runner.player;
  const bool runs = bar.runner.textIsRunnable();
  const uint64_t steps = runs ? player.timeline().steps() : 0;
  const uint64_t step = runs ? player.target() : 0;
  const std::string total = formatCount(steps) + (runs && !player.timeline().dryRunEnded() ? "+" : "");

  // Room for the longest it can be, so that the track does not change length while it is dragged.
  const float labelWidth = 2 * textSize(std::string(total.size(), '0')).x + 22;
  if (right - left > 2.2F * labelWidth) {
    const std::string label = formatCount(step) + " / " + total;
    drawLabel(label, right - 2 - textSize(label).x, middle, theme.colors.muted);
    right -= labelWidth;
  }
  auto value = static_cast<double>(step);
  std::string words = "Step " + formatCount(step) + " of " + total;
  if (const std::string reason = describeStop(bar.runner); !reason.empty()) words += ". " + reason;
  ImGui::SetCursorScreenPos({left, middle - sliderHeight(theme) / 2});
  const bool moved = slider(bar.look, {"timeline", "Timeline", words, static_cast<double>(steps), right - left}, value);
  if (runs && !drawTimelineMarks(bar.look, player) && moved) player.seek(static_cast<uint64_t>(value));
}

void drawSpeed(const Transport& bar, float left, float right, float middle) {
  constexpr float kLongest = 130;
  constexpr float kShortest = 48;
  const Theme& theme = bar.look.theme;
  Player& player = bar.runner.player;
  const std::string words = speedInWords(player.speed());
  if (right - left >= kShortest + kSpeedLabelWidth) {
    drawLabel(words, right - 2 - textSize(words).x, middle, theme.colors.muted);
    right -= kSpeedLabelWidth;
  }
  const float width = std::min(kLongest, right - left);
  if (width < kShortest / 2) return;
  const std::string reason = stopInBrief(bar.runner);
  if (!reason.empty() && right - width - left > textSize(reason).x + 16) {
    drawLabel(reason, left + 8, middle, theme.colors.text);
  } else if (right - width - left > 60) {
    drawLabel("Speed", right - width - 6 - textSize("Speed").x, middle, theme.colors.muted);
  }
  auto index = static_cast<double>(std::lower_bound(kSpeeds.begin(), kSpeeds.end(), player.speed()) - kSpeeds.begin());
  const std::string spoken = player.speed() == kInstant ? words : formatNumber(player.speed()) + " steps a second";
  ImGui::SetCursorScreenPos({right - width, middle - sliderHeight(theme) / 2});
  if (slider(bar.look, {"speed", "Speed", spoken, kSpeeds.size() - 1.0, width}, index)) {
    player.setSpeed(kSpeeds[static_cast<size_t>(index)]);
  }
  tooltip(bar.look, "Speed: " + spoken);
}

void drawCanvasModeRow(const Transport& bar, const ImRect& area) {
  const float button = bar.look.theme.controlHeight() + kButtonGap;
  const float top = ImGui::GetCursorScreenPos().y;
  const float right = area.Max.x - kSideMargin + 4 - (bar.launch.embedded ? 2.0F : 1.0F) * button;
  drawButtons(bar, {ActionId::Play});
  drawTimeline(bar, ImGui::GetCursorScreenPos().x + 6, right - 6, area.GetCenter().y);
  ImGui::SetCursorScreenPos({right, top});
  if (bar.launch.embedded) drawButtons(bar, {ActionId::Reset});
  drawButtons(bar, {ActionId::OpenFull});
}

}  // namespace

void drawTransport(const Transport& bar, const ImRect& area) {
  const Theme& theme = bar.look.theme;
  beginBar(theme, area);
  if (bar.launch.mode() == UiMode::Canvas) return drawCanvasModeRow(bar, area);
  if (bar.launch.mode() == UiMode::Player && area.GetHeight() < transportHeight(theme)) {
    drawButtons(bar, {ActionId::StepBack, ActionId::Play, ActionId::Step});
    return drawTimeline(bar, ImGui::GetCursorScreenPos().x + 4, area.Max.x - kSideMargin, area.GetCenter().y);
  }

  const float left = area.Min.x + kSideMargin;
  const float right = area.Max.x - kSideMargin;
  const float top = area.Max.y - theme.controlHeight() - (theme.touch ? 4.0F : 7.0F);
  ImGui::SetCursorScreenPos({left, top});
  drawButtons(bar, {ActionId::Restart, ActionId::StepBack, ActionId::Play, ActionId::Step, ActionId::End});

  const float button = theme.controlHeight() + kButtonGap;
  const float room = right - ImGui::GetCursorScreenPos().x;
  if (bar.launch.mode() == UiMode::Full && room > 5 * button + 180) {
    const ImVec2 at = ImGui::GetCursorScreenPos() + ImVec2(7, 7);
    ImGui::GetWindowDrawList()->AddRectFilled(at, at + ImVec2(1, theme.controlHeight() - 14), theme.colors.border);
    ImGui::SameLine(0, 18);
    drawButtons(bar,
                {ActionId::Reverse, ActionId::Continue, ActionId::StepOver, ActionId::StepOut, ActionId::ToCursor});
  } else if (bar.launch.mode() == UiMode::Full && bar.runner.player.hasStops() && room > 2 * button) {
    // With something to continue to, these matter more than the speed.
    drawButtons(bar, {ActionId::Reverse, ActionId::Continue});
    room > 3 * button ? drawButtons(bar, {ActionId::DebugMenu}) : bar.actions.inMoreMenu.push_back(ActionId::DebugMenu);
  } else if (bar.launch.mode() == UiMode::Full && room > button + 120) {
    drawButtons(bar, {ActionId::DebugMenu});
  } else if (bar.launch.mode() == UiMode::Full) {
    bar.actions.inMoreMenu.emplace_back(ActionId::DebugMenu);
  }
  const float used = ImGui::GetCursorScreenPos().x;
  drawTimeline(bar, left, right, std::round((area.Min.y + top) / 2) + 1);
  drawSpeed(bar, used + 4, right, top + theme.controlHeight() / 2);
}

}  // namespace turtle::ui
