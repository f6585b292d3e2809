#include "shell/ui/panels/panes/panes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

constexpr std::array<std::string_view, 6> kPaneNames{"Problems", "Bits", "Reference", "Inspector", "Output", "Compare"};

size_t problemCount(const Panes::Context& context) {
  return context.problems.empty() ? 0 : context.problems.size() + context.runner.diagnostics()->omitted();
}

std::string paneName(Pane pane) { return std::string(kPaneNames[static_cast<size_t>(pane)]); }

std::string badgeOf(const Panes::Context& context, Pane pane) {
  const size_t count = pane == Pane::Problems ? problemCount(context) : 0;
  if (count == 0) return {};
  return count > 99 ? "99+" : formatCount(count);
}

float tabContentWidth(const Panes::Context& context, Pane pane) {
  const std::string badge = badgeOf(context, pane);
  return std::ceil(textSize(paneName(pane)).x + (badge.empty() ? 0 : textSize(badge).x + 16));
}

bool drawTab(const Panes::Context& context, Pane pane, bool chosen, ImVec2 size, float padding) {
  Look& look = context.look;
  const Palette& colors = look.theme.colors;
  const std::string name = paneName(pane);
  const std::string badge = badgeOf(context, pane);
  const Pressable tab = pressable(
      look,
      {"tab-" + lowerCase(name), Role::Tab, badge.empty() ? name : name + ' ' + badge, {}, {}, chosen ? "1" : "0"},
      size);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float middle = (tab.min.y + tab.max.y) / 2;
  const float badgeLeft = tab.max.x - padding - (badge.empty() ? 0 : textSize(badge).x + 10);
  drawLabel(name, tab.min.x + padding, middle, chosen || tab.hovered ? colors.text : colors.muted, badgeLeft);
  if (!badge.empty()) {
    const ImU32 color = context.runner.diagnostics()->hasErrors() ? colors.error : colors.warning;
    list.AddRectFilled({badgeLeft, middle - 9}, {tab.max.x - padding, middle + 9}, color, 9);
    drawLabel(badge, badgeLeft + 5, middle, colors.surface);
  }
  if (chosen) list.AddRectFilled({tab.min.x + padding, tab.max.y - 2}, tab.max - ImVec2(padding, 0), colors.accent);
  return tab.activated;
}

// `folds` is null where the group cannot be folded away.
void drawGroup(const Panes::Context& context, const ImRect& area, std::span<const Pane> panes, Pane& chosen,
               Splitters* folds, bool hasFoldButton) {
  Look& look = context.look;
  const Runner& runner = context.runner;
  const Theme& theme = look.theme;
  if (std::find(panes.begin(), panes.end(), chosen) == panes.end()) chosen = panes.front();
  const bool open = folds == nullptr || folds->panesOpen();
  const float row = tabsHeight(theme);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, {area.Max.x, area.Min.y + row}, theme.colors.window);
  list.AddRectFilled(area.Min, {area.Max.x, area.Min.y + 1}, theme.colors.border);
  if (area.Min.x > 0) list.AddRectFilled(area.Min - ImVec2(1, 0), {area.Min.x, area.Max.y}, theme.colors.border);

  float wanted = 0;
  for (const Pane pane : panes) wanted += tabContentWidth(context, pane);
  const auto count = static_cast<float>(panes.size());
  hasFoldButton = hasFoldButton && area.GetWidth() > wanted + 20 * count + theme.controlHeight() + 8;
  const float room = area.GetWidth() - 4;
  const float padding = std::floor(std::clamp((room - wanted) / count / 2, 3.0F, 10.0F));
  const float squeeze = std::min(1.0F, (room - 2 * padding * count) / wanted);

  ImGui::SetCursorScreenPos(area.Min + ImVec2(2, 1));
  for (const Pane pane : panes) {
    const ImVec2 size(std::floor(tabContentWidth(context, pane) * squeeze) + 2 * padding, row - 1);
    if (drawTab(context, pane, open && pane == chosen, size, padding)) {
      // Without the button, the chosen tab folds the panes.
      if (folds != nullptr) folds->setPanesOpen(!open || pane != chosen || area.GetWidth() >= 500);
      chosen = pane;
    }
    ImGui::SameLine(0, 0);
  }
  float right = area.Max.x - 6;
  if (hasFoldButton) {
    right -= theme.controlHeight();
    ImGui::SetCursorScreenPos({right, area.Min.y + 1});
    if (iconButton(look, "fold", open ? Icon::Down : Icon::Up, open ? "Hide the panes" : "Show the panes")) {
      folds->setPanesOpen(!open);
    }
  }
  if (!open || area.GetHeight() <= row) return;

  const std::string name = paneName(chosen) + std::string(runner.language().info().name);
  ImGui::SetCursorScreenPos({area.Min.x, area.Min.y + row});
  ImGui::BeginChild(name.c_str(), area.GetSize() - ImVec2(0, row), ImGuiChildFlags_AlwaysUseWindowPadding);
  context.drawContent(chosen);
  ImGui::EndChild();
}

}  // namespace

void Panes::draw(const Context& context, const Layout& layout, Splitters& splitters) {
  if (layout.textPanes.GetArea() <= 0) return;
  chooseTabs(context, splitters);
  std::vector<Pane> aboutText{Pane::Problems, Pane::Reference};
  if (context.runner.language().info().hasRawForm) aboutText.insert(aboutText.begin() + 1, Pane::Bits);
  std::vector<Pane> aboutRun{Pane::Inspector, Pane::Output};
  if (context.comparing) aboutRun.push_back(Pane::Compare);

  if (layout.runPanes.GetArea() <= 0) {
    aboutRun.insert(aboutRun.end(), aboutText.begin(), aboutText.end());
    drawGroup(context, layout.textPanes, aboutRun, onlyPane_, &splitters, true);
  } else {
    Splitters* folds = layout.textPanes.Max.y == layout.runPanes.Max.y ? &splitters : nullptr;
    drawGroup(context, layout.textPanes, aboutText, textPane_, folds, false);
    drawGroup(context, layout.runPanes, aboutRun, runPane_, folds, folds != nullptr);
  }
}

bool Panes::showsProblems(const Layout& layout, const Theme& theme) const {
  const Pane chosen = layout.runPanes.GetArea() > 0 ? textPane_ : onlyPane_;
  return chosen == Pane::Problems && layout.textPanes.GetHeight() > tabsHeight(theme);
}

void Panes::chooseTabs(const Context& context, Splitters& splitters) {
  const Runner& runner = context.runner;
  if (context.comparing && !hadComparison_) {
    runPane_ = onlyPane_ = Pane::Compare;
    splitters.setPanesOpen(true);
  }
  hadComparison_ = context.comparing;

  // The Problems tab is chosen when problems appear, and left again when they are fixed.
  if (!context.settled) return;
  const bool anotherProgram = std::exchange(programSerial_, runner.programSerial()) != runner.programSerial();
  const bool hasProblems = problemCount(context) > 0;
  if (std::exchange(hadProblems_, hasProblems) == hasProblems && !anotherProgram) return;
  if (hasProblems) {
    textPane_ = Pane::Problems;
    if (anotherProgram) onlyPane_ = Pane::Problems;
  } else if (anotherProgram || textPane_ == Pane::Problems) {
    textPane_ = runner.language().info().hasRawForm ? Pane::Bits : Pane::Reference;
  }
}

}  // namespace turtle::ui
