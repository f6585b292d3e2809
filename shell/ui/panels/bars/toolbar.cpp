#include <algorithm>
#include <cmath>

#include "core/languages/registry.hpp"
#include "shell/ui/panels/actions.hpp"
#include "shell/ui/panels/bars/bars.hpp"
#include "shell/ui/picture/turtles.hpp"

namespace turtle::ui {
namespace {

constexpr float kToolGap = 4;
constexpr float kFormatWidth = 92;
constexpr float kLogoWidth = 38;
constexpr std::string_view kProductName = "Turtle Playground";

// As the window narrows, the level rises: labels go first, then the tools themselves move to the menu.
struct Tool {
  std::string_view id;
  int labelledBelow = 0;
  int shownBelow = 0;
  bool onRight = true;
};

constexpr int kNever = 0;
constexpr int kAlways = 99;
constexpr int kNameShownBelow = 2;
constexpr int kLogoShownBelow = 6;
constexpr int kTightestLevel = 10;

std::vector<Tool> toolsFor(const Screen& screen) {
  if (screen.mode() == UiMode::Player) {
    return {{"reset", 8, kAlways}, {"download", kNever, kAlways}, {"open-full", 7, kAlways}};
  }
  std::vector<Tool> tools;
  if (screen.editable()) {
    tools = {{"examples", 5, 9, false}, {"options", 3, 7, false}, {"open", 3, 7}, {"save", 3, 6}, {"drafts", 1, 5}};
  }
  tools.push_back({"share", 3, screen.session.embedded ? 6 : 8});
  if (screen.session.embedded) tools.insert(tools.end(), {{"reset", 1, kAlways}, {"open-full", kNever, kAlways}});
  tools.insert(tools.end(), {{"download", 4, kAlways}, {"download-menu", kNever, 8}, {"theme", kNever, 5}});
  tools.push_back({"more", kNever, kAlways});
  return tools;
}

Button toolButton(const Screen& screen, const Tool& tool, int level) {
  Button spec = buttonFor(screen, tool.id);
  spec.showLabel = level < tool.labelledBelow;
  if (tool.id.starts_with("download") && screen.mode() == UiMode::Full) spec.emphasis = Emphasis::Filled;
  return spec;
}

float brandWidth(const Screen& screen, int level) {
  ImGui::PushFont(screen.look.theme.bold);
  const float name = level < kNameShownBelow && screen.mode() == UiMode::Full ? textSize(kProductName).x + 16 : 0;
  ImGui::PopFont();
  return level < kLogoShownBelow ? kLogoWidth + name : 0;
}

float widthOfTools(const Screen& screen, const std::vector<Tool>& tools, int level, bool rightOnly) {
  float width = 0;
  for (const Tool& tool : tools) {
    if (level >= tool.shownBelow || (rightOnly && !tool.onRight)) continue;
    width += buttonWidth(screen.look, toolButton(screen, tool, level)) + kToolGap;
  }
  return width - kToolGap;
}

void drawBrand(const Screen& screen, int level) {
  const float width = brandWidth(screen, level);
  if (width == 0) return;
  const Theme& theme = screen.look.theme;
  const ImVec2 middle = ImGui::GetCursorScreenPos() + ImVec2(0, theme.controlHeight() / 2);
  drawTurtle(*ImGui::GetWindowDrawList(), {middle + ImVec2(16, 1), -45, 27});
  ImGui::PushFont(theme.bold);
  if (width > kLogoWidth) drawLabel(kProductName, middle.x + kLogoWidth, middle.y, theme.colors.text);
  ImGui::PopFont();
  ImGui::Dummy({width, theme.controlHeight()});
  ImGui::SameLine(0, 0);
}

void drawFormat(Screen& screen) {
  const Theme& theme = screen.look.theme;
  if (screen.mode() != UiMode::Full || !screen.editable()) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const std::string_view name = screen.session.language().info().name;
    drawLabel(name, at.x + 4, at.y + theme.controlHeight() / 2, theme.colors.muted);
    return ImGui::Dummy({kFormatWidth, theme.controlHeight()});
  }
  std::vector<std::string_view> names;
  std::vector<std::string_view> summaries;
  size_t chosen = 0;
  for (const Language* language : languages()) {
    if (language == &screen.session.language()) chosen = names.size();
    names.push_back(language->info().name);
    summaries.push_back(language->info().summary);
  }
  if (select(screen.look, "format", "Language", names, chosen, kFormatWidth, summaries)) {
    switchLanguage(screen, *languages()[chosen]);
  }
}

}  // namespace

void beginBar(const Theme& theme, const ImRect& area) {
  ImGui::GetWindowDrawList()->AddRectFilled(area.Min, area.Max, theme.colors.window);
  ImGui::SetCursorScreenPos(area.Min + ImVec2(kBarPadding, std::floor((area.GetHeight() - theme.controlHeight()) / 2)));
}

void drawToolbar(Screen& screen, const ImRect& area) {
  const Theme& theme = screen.look.theme;
  beginBar(theme, area);
  ImGui::GetWindowDrawList()->AddRectFilled({area.Min.x, area.Max.y - 1}, area.Max, theme.colors.border);
  const float top = ImGui::GetCursorScreenPos().y;

  const std::vector<Tool> tools = toolsFor(screen);
  const float room = area.GetWidth() - 2 * kBarPadding - kFormatWidth - 2 * kToolGap;
  int level = 0;
  while (level < kTightestLevel && brandWidth(screen, level) + widthOfTools(screen, tools, level, false) > room)
    ++level;

  drawBrand(screen, level);
  drawFormat(screen);
  screen.crowdedOut.clear();
  bool onRight = false;
  for (const Tool& tool : tools) {
    if (level >= tool.shownBelow) {
      screen.crowdedOut.push_back(tool.id);
      continue;
    }
    ImGui::SameLine(0, kToolGap);
    if (tool.onRight && !std::exchange(onRight, true)) {
      ImGui::SetCursorScreenPos({area.Max.x - kBarPadding - widthOfTools(screen, tools, level, true), top});
    }
    actionButton(screen, toolButton(screen, tool, level));
  }
}

}  // namespace turtle::ui
