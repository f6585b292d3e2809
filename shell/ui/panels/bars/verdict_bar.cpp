#include "shell/ui/panels/bars/verdict_bar.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

constexpr float kVerdictLeft = 40;
constexpr float kVerdictPadding = 4;
constexpr float kRoomForShowButton = 520;
const Button kShowLine{"goal-show", "Show line", Icon::None, true, 0, Emphasis::Filled};

bool offersLine(const Screen& screen, float width) {
  return screen.mode() != UiMode::Canvas && width >= kRoomForShowButton;
}

float wrapWidthOf(const Screen& screen, float width) {
  const float right = offersLine(screen, width) ? buttonWidth(screen.look, kShowLine) + 16 : 10;
  return std::max(40.0F, width - kVerdictLeft - right);
}

}  // namespace

float VerdictBar::height(const Screen& screen) {
  if (screen.session.activeExercise() == nullptr) return 0;
  follow(screen.session);
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  if (width_ != display.x || programSerial_ != screen.session.programSerial()) height_ = 0;
  width_ = display.x;
  programSerial_ = screen.session.programSerial();
  const float twoLines = std::max(screen.look.theme.controlHeight(), 2 * ImGui::GetFontSize());
  const float needed = std::max(twoLines, textSize(words_, wrapWidthOf(screen, display.x)).y) + 2 * kVerdictPadding;
  height_ = std::max(height_, std::ceil(needed));
  return std::min(height_, std::round(display.y / 3));
}

void VerdictBar::draw(Screen& screen, const ImRect& area) {
  follow(screen.session);
  Look& look = screen.look;
  const Palette& colors = look.theme.colors;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, area.Max, colors.window);
  if (icon_ == Icon::Check) list.AddRectFilled(area.Min, area.Max, colors.accentSoft);
  list.AddRectFilled({area.Min.x, area.Max.y - 1}, area.Max, colors.border);
  const ImU32 unmet = icon_ == Icon::Error ? colors.error : colors.warning;
  drawIcon(list, icon_, {area.Min.x + 22, area.GetCenter().y}, 18, icon_ == Icon::Check ? colors.accent : unmet);

  const float wrapWidth = wrapWidthOf(screen, area.GetWidth());
  const ImVec2 size = textSize(words_, wrapWidth);
  const ImVec2 at = area.Min + ImVec2(kVerdictLeft, std::max(0.0F, std::floor((area.GetHeight() - size.y) / 2)));
  list.PushClipRect(area.Min, area.Max, true);
  list.AddText(nullptr, 0, at, colors.text, words_.data(), words_.data() + words_.size(), wrapWidth);
  list.PopClipRect();
  describe(look, "goal", {}, words_, at, at + size);

  if (!span_ || !offersLine(screen, area.GetWidth())) return;
  ImGui::SetCursorScreenPos(
      {area.Max.x - 8 - buttonWidth(look, kShowLine), std::floor(area.GetCenter().y - look.theme.controlHeight() / 2)});
  if (!button(look, kShowLine)) return;
  screen.goTo(*span_);
  screen.editor().setFocused(true);
}

void VerdictBar::follow(const Session& session) {
  const Exercise* exercise = session.activeExercise();
  // A half-typed word is an error too, and complaints about those wait.
  if (exercise == nullptr || session.judging() || (session.typing() && !session.runs())) return;
  const Judgement& judgement = exercise->judgement();
  const bool isTask = !judgement.matches && !exercise->problem() && !session.workspace.page().draft.edited;
  words_ = (isTask ? "Draw the faint picture. " : "") + judgement.reason;
  span_ = session.firstError() == nullptr ? judgement.span : std::nullopt;
  icon_ = judgement.matches ? Icon::Check : Icon::Locate;
  if (exercise->problem()) icon_ = Icon::Error;
}

}  // namespace turtle::ui
