#include "shell/ui/panels/bars/verdict_bar.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

constexpr float kVerdictLeft = 40;
constexpr float kVerdictPadding = 4;
constexpr float kRoomForShowButton = 520;
const Button kShowLine{.id = "goal-show", .label = "Show line", .emphasis = Emphasis::Filled};

bool offersLine(UiMode mode, float width) { return mode != UiMode::Canvas && width >= kRoomForShowButton; }

float wrapWidthOf(const Look& look, UiMode mode, float width) {
  const float right = offersLine(mode, width) ? buttonWidth(look, kShowLine) + 16 : 10;
  return std::max(40.0F, width - kVerdictLeft - right);
}

}  // namespace

float VerdictBar::height(const Look& look, UiMode mode) {
  if (!shown_) return 0;
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  if (std::exchange(width_, display.x) != display.x) height_ = 0;
  const float twoLines = std::max(look.theme.controlHeight(), 2 * ImGui::GetFontSize());
  const float needed = std::max(twoLines, textSize(words_, wrapWidthOf(look, mode, display.x)).y) + 2 * kVerdictPadding;
  height_ = std::max(height_, std::ceil(needed));
  return std::min(height_, std::round(display.y / 3));
}

void VerdictBar::draw(Look& look, Actions& actions, UiMode mode, const ImRect& area) const {
  const Palette& colors = look.theme.colors;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, area.Max, colors.window);
  if (icon_ == Icon::Check) list.AddRectFilled(area.Min, area.Max, colors.accentSoft);
  list.AddRectFilled({area.Min.x, area.Max.y - 1}, area.Max, colors.border);
  const ImU32 unmet = icon_ == Icon::Error ? colors.error : colors.warning;
  drawIcon(list, icon_, {area.Min.x + 22, area.GetCenter().y}, 18, icon_ == Icon::Check ? colors.accent : unmet);

  const float wrapWidth = wrapWidthOf(look, mode, area.GetWidth());
  const ImVec2 size = textSize(words_, wrapWidth);
  const ImVec2 at = area.Min + ImVec2(kVerdictLeft, std::max(0.0F, std::floor((area.GetHeight() - size.y) / 2)));
  list.PushClipRect(area.Min, area.Max, true);
  drawWrapped(list, at, words_, wrapWidth, colors.text);
  list.PopClipRect();
  addScreenReaderText(look, "goal", {}, words_, at, at + size);

  if (!span_ || !offersLine(mode, area.GetWidth())) return;
  ImGui::SetCursorScreenPos(
      {area.Max.x - 8 - buttonWidth(look, kShowLine), std::floor(area.GetCenter().y - look.theme.controlHeight() / 2)});
  if (button(look, kShowLine)) actions.showInEditor(*span_);
}

void VerdictBar::update(const Exercise* exercise, const Runner& runner, bool edited, bool wordIsUnfinished) {
  shown_ = exercise != nullptr;
  if (std::exchange(programSerial_, runner.programSerial()) != runner.programSerial()) height_ = 0;
  // A half-typed word is an error too, and its message waits for a pause.
  if (!shown_ || exercise->judging() || (wordIsUnfinished && !runner.textIsRunnable())) return;
  const Judgement& judgement = exercise->judgement();
  const bool isTask = !judgement.matches && !exercise->problem() && !edited;
  words_ = (isTask ? "Draw the faint picture. " : "") + judgement.reason;
  span_ = runner.firstError() == nullptr ? judgement.span : std::nullopt;
  icon_ = judgement.matches ? Icon::Check : Icon::Locate;
  if (exercise->problem()) icon_ = Icon::Error;
}

}  // namespace turtle::ui
