#include "shell/ui/panels/panes/findings.hpp"

#include <algorithm>

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

bool drawProblem(Look& look, size_t index, const Diagnostic& problem, Place place) {
  constexpr float kInset = 5;
  const Palette& colors = look.theme.colors;
  const bool isError = problem.severity == Severity::Error;
  const std::string where = formatNumber(place.line) + ':' + formatNumber(place.column);
  const float indent = 30 + std::max(38.0F, textSize(where).x + 10);
  const float width = ImGui::GetContentRegionAvail().x;
  const float wrapWidth = std::max(40.0F, width - indent - kInset);
  const std::string spoken = std::string(isError ? "Error" : "Warning") + " on line " + formatNumber(place.line) +
                             ", column " + formatNumber(place.column) + ": " + problem.message;
  const Pressable row = pressable(look, {"problem-" + formatCount(index), Role::Button, spoken},
                                  {width, textSize(problem.message, wrapWidth).y + 2 * kInset});

  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (row.hovered) list.AddRectFilled(row.min, row.max, colors.hover, 6);
  const float middle = row.min.y + kInset + ImGui::GetFontSize() / 2;
  drawIcon(list, isError ? Icon::Error : Icon::Warning, {row.min.x + 13, middle}, 17,
           isError ? colors.error : colors.warning);
  drawLabel(where, row.min.x + 30, middle, colors.muted);
  drawWrapped(list, row.min + ImVec2(indent, kInset), problem.message, wrapWidth, colors.text);
  return row.activated;
}

}  // namespace

void drawProblems(Look& look, Actions& actions, const Runner& runner) {
  const Diagnostics* diagnostics = runner.diagnostics();
  if (diagnostics == nullptr || diagnostics->items().empty()) {
    return paragraph(look, "problems", diagnostics == nullptr ? "Checking…" : "No problems.", look.theme.colors.muted);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  size_t index = 0;
  for (const Diagnostic& problem : diagnostics->items()) {
    if (drawProblem(look, index++, problem, runner.compilation()->source.place(problem.span.begin))) {
      actions.showInEditor(problem.span);
    }
  }
  ImGui::PopStyleVar();
  if (diagnostics->omitted() > 0) {
    paragraph(look, "problems", "and " + formatCount(diagnostics->omitted()) + " more", look.theme.colors.muted);
  }
}

void drawComparison(Look& look, Comparer& comparer, Runner& runner, bool& showsDifferences) {
  if (!comparer.isOpen()) return;
  const Verdict* verdict = comparer.verdict();

  if (verdict && verdict->step && runner.textIsRunnable()) {
    const std::string label = "Go to step " + formatCount(*verdict->step);
    if (button(look, {.id = "compare-step", .label = label, .emphasis = Emphasis::Accent}))
      runner.player.seek(*verdict->step);
    ImGui::SameLine();
  }
  if (verdict && !verdict->same && verdict->overlay) {
    checkbox(look, "compare-overlay", "Show differences", showsDifferences);
    ImGui::SameLine();
  }
  const bool done = button(look, {.id = "compare-close", .label = "Done", .emphasis = Emphasis::Filled});

  std::string findings = printable(comparer.fileName()) + ':';
  if (!verdict) findings += runner.textIsRunnable() ? " comparing…" : " it is compared once the program has no errors.";
  for (size_t index = 0; verdict && index < verdict->findings.size(); ++index) {
    findings += (index == 0 ? ' ' : '\n') + verdict->findings[index];
  }
  paragraph(look, "comparison", findings, verdict && verdict->same ? look.theme.colors.accent : look.theme.colors.text);
  if (verdict && !verdict->same && verdict->overlay && showsDifferences) {
    paragraph(look, "compare-legend", kOverlayLegend, look.theme.colors.muted);
  }
  if (done) comparer.close();
}

}  // namespace turtle::ui
