// The toolbar: the logo, the choice of language, and as many actions as there is room for.
#include <cmath>

#include "core/languages/registry.hpp"
#include "shell/ui/panels/bars/bars.hpp"
#include "shell/ui/picture/turtles.hpp"

namespace turtle::ui {
namespace {

constexpr float kToolGap = 4;
constexpr float kLanguageWidth = 92;
constexpr float kLogoWidth = 38;
constexpr std::string_view kProductName = "Turtle Playground";

enum class Side : uint8_t { Left, Right };
constexpr int kAtOnce = 0;
constexpr int kNever = 99;

// The narrower the window, the higher the level: first labels are hidden, then tools move to the More menu.
struct Tool {
  ActionId id;
  int hideLabelAt = kAtOnce;
  int moveToMenuAt = kNever;
  Side side = Side::Right;
};

constexpr int kHideNameAt = 2;
constexpr int kHideLogoAt = 6;
constexpr int kTightestLevel = 10;

std::vector<Tool> toolsFor(const Launch& launch) {
  if (launch.mode() == UiMode::Player) {
    return {{.id = ActionId::Reset, .hideLabelAt = 8},
            {.id = ActionId::Download},
            {.id = ActionId::OpenFull, .hideLabelAt = 7}};
  }
  std::vector<Tool> tools;
  if (launch.editable()) {
    tools = {{.id = ActionId::Examples, .hideLabelAt = 5, .moveToMenuAt = 9, .side = Side::Left},
             {.id = ActionId::Options, .hideLabelAt = 3, .moveToMenuAt = 7, .side = Side::Left},
             {.id = ActionId::Open, .hideLabelAt = 3, .moveToMenuAt = 7},
             {.id = ActionId::Save, .hideLabelAt = 3, .moveToMenuAt = 6},
             {.id = ActionId::Drafts, .hideLabelAt = 1, .moveToMenuAt = 5}};
  }
  tools.push_back({.id = ActionId::Share, .hideLabelAt = 3, .moveToMenuAt = launch.embedded ? 6 : 7});
  if (launch.embedded)
    tools.insert(tools.end(), {{.id = ActionId::Reset, .hideLabelAt = 1}, {.id = ActionId::OpenFull}});
  tools.insert(tools.end(), {{.id = ActionId::Download, .hideLabelAt = 4},
                             {.id = ActionId::DownloadMenu, .moveToMenuAt = 8},
                             {.id = ActionId::Help, .hideLabelAt = 4, .moveToMenuAt = 10},
                             {.id = ActionId::More}});
  return tools;
}

Button toolButton(const Toolbar& bar, const Tool& tool, int level) {
  Button spec = bar.actions.buttonFor(tool.id);
  spec.showLabel = level < tool.hideLabelAt;
  const bool downloads = tool.id == ActionId::Download || tool.id == ActionId::DownloadMenu;
  if (downloads && bar.launch.mode() == UiMode::Full) spec.emphasis = Emphasis::Filled;
  return spec;
}

float brandWidth(const Toolbar& bar, int level) {
  ImGui::PushFont(bar.look.theme.bold);
  const float name = level < kHideNameAt && bar.launch.mode() == UiMode::Full ? textSize(kProductName).x + 16 : 0;
  ImGui::PopFont();
  return level < kHideLogoAt ? kLogoWidth + name : 0;
}

float widthOfTools(const Toolbar& bar, const std::vector<Tool>& tools, int level, bool rightOnly) {
  float width = 0;
  for (const Tool& tool : tools) {
    if (level >= tool.moveToMenuAt || (rightOnly && tool.side == Side::Left)) continue;
    width += buttonWidth(bar.look, toolButton(bar, tool, level)) + kToolGap;
  }
  return width - kToolGap;
}

void drawBrand(const Toolbar& bar, int level) {
  const float width = brandWidth(bar, level);
  if (width == 0) return;
  const Theme& theme = bar.look.theme;
  const ImVec2 middle = ImGui::GetCursorScreenPos() + ImVec2(0, theme.controlHeight() / 2);
  drawTurtle(*ImGui::GetWindowDrawList(), {middle + ImVec2(16, 1), -45, 27});
  if (width > kLogoWidth) drawTitle(theme, kProductName, middle.x + kLogoWidth, middle.y);
  ImGui::Dummy({width, theme.controlHeight()});
  ImGui::SameLine(0, 0);
}

void drawLanguageChoice(const Toolbar& bar) {
  const Theme& theme = bar.look.theme;
  if (bar.launch.mode() != UiMode::Full || !bar.launch.editable()) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const std::string_view name = bar.language.info().name;
    drawLabel(name, at.x + 4, at.y + theme.controlHeight() / 2, theme.colors.muted);
    return ImGui::Dummy({kLanguageWidth, theme.controlHeight()});
  }
  std::vector<std::string_view> names;
  std::vector<std::string_view> summaries;
  size_t chosen = 0;
  for (const Language* language : languages()) {
    if (language == &bar.language) chosen = names.size();
    names.push_back(language->info().name);
    summaries.push_back(language->info().summary);
  }
  if (select(bar.look, "format", "Language", names, chosen, kLanguageWidth, summaries)) {
    bar.actions.switchLanguage(*languages()[chosen]);
  }
}

// On the Download button that was just drawn without its label.
void drawStepBadge(const Theme& theme, std::optional<uint64_t> step) {
  if (!step) return;
  const uint64_t thousands = *step / 1000;
  const std::string words = thousands < 10     ? std::to_string(*step)
                            : thousands < 1000 ? std::to_string(thousands) + 'k'
                                               : std::to_string(thousands / 1000) + 'M';
  constexpr float kShrink = 0.75F;
  const ImVec2 size = textSize(words) * kShrink;
  const ImVec2 corner = ImFloor(ImGui::GetItemRectMax() - size - ImVec2(2, -1));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner - ImVec2(3, 0), corner + size + ImVec2(3, 0), theme.colors.accent, size.y / 2);
  list.AddText(nullptr, ImGui::GetFontSize() * kShrink, corner, theme.colors.onAccent, words.c_str());
}

}  // namespace

void beginBar(const Theme& theme, const ImRect& area) {
  ImGui::GetWindowDrawList()->AddRectFilled(area.Min, area.Max, theme.colors.window);
  ImGui::SetCursorScreenPos(area.Min + ImVec2(kBarPadding, std::floor((area.GetHeight() - theme.controlHeight()) / 2)));
}

void drawToolbar(const Toolbar& bar, const ImRect& area) {
  const Theme& theme = bar.look.theme;
  beginBar(theme, area);
  ImGui::GetWindowDrawList()->AddRectFilled({area.Min.x, area.Max.y - 1}, area.Max, theme.colors.border);
  const float top = ImGui::GetCursorScreenPos().y;

  const std::vector<Tool> tools = toolsFor(bar.launch);
  const float room = area.GetWidth() - 2 * kBarPadding - kLanguageWidth - 2 * kToolGap;
  int level = 0;
  while (level < kTightestLevel && brandWidth(bar, level) + widthOfTools(bar, tools, level, false) > room) ++level;

  drawBrand(bar, level);
  drawLanguageChoice(bar);
  bar.actions.inMoreMenu.clear();
  bool onRight = false;
  for (const Tool& tool : tools) {
    if (level >= tool.moveToMenuAt) {
      bar.actions.inMoreMenu.push_back(tool.id);
      continue;
    }
    ImGui::SameLine(0, kToolGap);
    if (tool.side == Side::Right && !std::exchange(onRight, true)) {
      ImGui::SetCursorScreenPos({area.Max.x - kBarPadding - widthOfTools(bar, tools, level, true), top});
    }
    const Button spec = toolButton(bar, tool, level);
    bar.actions.drawButton(tool.id, spec);
    if (tool.id == ActionId::Download && !spec.showLabel) drawStepBadge(theme, bar.actions.downloadStep());
  }
}

}  // namespace turtle::ui
