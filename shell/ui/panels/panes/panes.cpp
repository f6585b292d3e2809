#include "shell/ui/panels/panes/panes.hpp"

#include <algorithm>
#include <array>

#include "core/source/text.hpp"
#include "shell/ui/look/sheet.hpp"
#include "shell/ui/panels/panes/findings.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"

namespace turtle::ui {
namespace {

constexpr std::array<std::string_view, 6> kPaneNames{"Problems", "Bits", "Reference", "Inspector", "Output", "Compare"};

size_t problemCount(const Session& session) {
  const Diagnostics* diagnostics = session.diagnostics();
  return diagnostics == nullptr ? 0 : diagnostics->items().size() + diagnostics->omitted();
}

std::string paneName(Pane pane) { return std::string(kPaneNames[static_cast<size_t>(pane)]); }

std::string badgeOf(const Session& session, Pane pane) {
  const size_t count = pane == Pane::Problems ? problemCount(session) : 0;
  if (count == 0) return {};
  return count > 99 ? "99+" : formatCount(count);
}

float tabContentWidth(const Session& session, Pane pane) {
  const std::string badge = badgeOf(session, pane);
  return std::ceil(textSize(paneName(pane)).x + (badge.empty() ? 0 : textSize(badge).x + 16));
}

bool drawTab(Screen& screen, Pane pane, bool chosen, ImVec2 size, float padding) {
  const Palette& colors = screen.look.theme.colors;
  const std::string name = paneName(pane);
  const std::string badge = badgeOf(screen.session, pane);
  const Pressable tab = pressable(
      screen.look,
      {"tab-" + lowerCase(name), Role::Tab, badge.empty() ? name : name + ' ' + badge, {}, {}, chosen ? "1" : "0"},
      size);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float middle = (tab.min.y + tab.max.y) / 2;
  const float badgeLeft = tab.max.x - padding - (badge.empty() ? 0 : textSize(badge).x + 10);
  drawLabel(name, tab.min.x + padding, middle, chosen || tab.hovered ? colors.text : colors.muted, badgeLeft);
  if (!badge.empty()) {
    const ImU32 color = screen.session.diagnostics()->hasErrors() ? colors.error : colors.warning;
    list.AddRectFilled({badgeLeft, middle - 9}, {tab.max.x - padding, middle + 9}, color, 9);
    drawLabel(badge, badgeLeft + 5, middle, colors.surface);
  }
  if (chosen) list.AddRectFilled({tab.min.x + padding, tab.max.y - 2}, tab.max - ImVec2(padding, 0), colors.accent);
  return tab.activated;
}

}  // namespace

void Panes::draw(Screen& screen, const Layout& layout, Splitters& splitters) {
  busy_ = false;
  if (layout.textPanes.GetArea() <= 0) return;
  follow(screen.session, splitters);
  std::vector<Pane> aboutText{Pane::Problems, Pane::Reference};
  if (screen.session.language().info().hasRawForm) aboutText.insert(aboutText.begin() + 1, Pane::Bits);
  std::vector<Pane> aboutRun{Pane::Inspector, Pane::Output};
  if (screen.session.compared) aboutRun.push_back(Pane::Compare);

  if (layout.runPanes.GetArea() <= 0) {
    aboutRun.insert(aboutRun.end(), aboutText.begin(), aboutText.end());
    drawGroup(screen, layout.textPanes, aboutRun, onlyPane_, &splitters, true);
  } else {
    Splitters* folds = layout.textPanes.Min.y == layout.runPanes.Min.y ? &splitters : nullptr;
    drawGroup(screen, layout.textPanes, aboutText, textPane_, folds, false);
    drawGroup(screen, layout.runPanes, aboutRun, runPane_, folds, folds != nullptr);
  }
  busy_ = output_.takeBusy();
}

void Panes::follow(const Session& session, Splitters& splitters) {
  const bool compared = session.compared.has_value();
  if (compared && !hadComparison_) {
    runPane_ = onlyPane_ = Pane::Compare;
    splitters.setPanesOpen(true);
  }
  hadComparison_ = compared;

  // Problems come forward when they appear, and give way again when they are mended.
  if (!session.settled() || session.typing()) return;
  const bool anotherProgram = std::exchange(programSerial_, session.programSerial()) != session.programSerial();
  const bool hasProblems = problemCount(session) > 0;
  if (std::exchange(hadProblems_, hasProblems) == hasProblems && !anotherProgram) return;
  if (hasProblems) {
    textPane_ = Pane::Problems;
    if (anotherProgram) onlyPane_ = Pane::Problems;
  } else if (anotherProgram || textPane_ == Pane::Problems) {
    textPane_ = session.language().info().hasRawForm ? Pane::Bits : Pane::Reference;
  }
}

void Panes::drawGroup(Screen& screen, const ImRect& area, std::span<const Pane> panes, Pane& chosen, Splitters* folds,
                      bool hasFoldButton) {
  const Theme& theme = screen.look.theme;
  if (std::find(panes.begin(), panes.end(), chosen) == panes.end()) chosen = panes.front();
  const bool open = folds == nullptr || folds->panesOpen();
  const float row = tabsHeight(theme);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.Min, {area.Max.x, area.Min.y + row}, theme.colors.window);
  list.AddRectFilled(area.Min, {area.Max.x, area.Min.y + 1}, theme.colors.border);
  if (area.Min.x > 0) list.AddRectFilled(area.Min - ImVec2(1, 0), {area.Min.x, area.Max.y}, theme.colors.border);

  float wanted = 0;
  for (const Pane pane : panes) wanted += tabContentWidth(screen.session, pane);
  const auto count = static_cast<float>(panes.size());
  hasFoldButton = hasFoldButton && area.GetWidth() > wanted + 20 * count + theme.controlHeight() + 8;
  const float room = area.GetWidth() - 4;
  const float padding = std::floor(std::clamp((room - wanted) / count / 2, 3.0F, 10.0F));
  const float squeeze = std::min(1.0F, (room - 2 * padding * count) / wanted);

  ImGui::SetCursorScreenPos(area.Min + ImVec2(2, 1));
  for (const Pane pane : panes) {
    const ImVec2 size(std::floor(tabContentWidth(screen.session, pane) * squeeze) + 2 * padding, row - 1);
    if (drawTab(screen, pane, open && pane == chosen, size, padding)) {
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
    if (iconButton(screen.look, "fold", open ? Icon::Down : Icon::Up, open ? "Hide the panes" : "Show the panes")) {
      folds->setPanesOpen(!open);
    }
  }
  if (!open || area.GetHeight() <= row) return;

  const std::string name = paneName(chosen) + std::string(screen.session.language().info().name);
  ImGui::SetCursorScreenPos({area.Min.x, area.Min.y + row});
  ImGui::BeginChild(name.c_str(), area.GetSize() - ImVec2(0, row), ImGuiChildFlags_AlwaysUseWindowPadding);
  drawContent(screen, chosen);
  ImGui::EndChild();
}

void Panes::drawContent(Screen& screen, Pane pane) {
  switch (pane) {
    case Pane::Problems:
      return drawProblems(screen);
    case Pane::Bits:
      return drawBitInspector(screen.look, screen.session.document(), screen.editorContext());
    case Pane::Reference:
      return drawReference(screen.look, screen.session.language());
    case Pane::Inspector:
      return inspector_.draw(screen);
    case Pane::Output:
      return output_.draw(screen);
    case Pane::Compare:
      return drawComparison(screen);
  }
}

}  // namespace turtle::ui
