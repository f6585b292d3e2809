#include "shell/ui/panels/panes/findings.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

enum class Reply : uint8_t { None, Show, Fix };

Reply drawProblem(Look& look, size_t index, const Diagnostic& problem, Place place, const std::string& fixLabel) {
  constexpr float kLeastTextWidth = 220;
  constexpr float kInset = 5;
  const Palette& colors = look.theme.colors;
  const bool isError = problem.severity == Severity::Error;
  const std::string where = formatNumber(place.line) + ':' + formatNumber(place.column);
  const float indent = 30 + std::max(38.0F, textSize(where).x + 10);
  const std::string id = "problem-" + formatCount(index);
  const std::string fixId = id + "-fix";
  const Button fix{.id = fixId, .label = fixLabel, .emphasis = Emphasis::Filled};
  const float fixWidth = fixLabel.empty() ? 0 : buttonWidth(look, fix) + kInset;
  const bool fixBelow = ImGui::GetContentRegionAvail().x - fixWidth - indent < kLeastTextWidth;
  const float width = ImGui::GetContentRegionAvail().x - (fixBelow ? 0 : fixWidth);
  // The first line of the text is level with a button beside it.
  const float inset =
      fixWidth > 0 && !fixBelow ? std::floor((look.theme.controlHeight() - ImGui::GetFontSize()) / 2) : kInset;
  const float wrapWidth = std::max(40.0F, width - indent - kInset);
  const std::string spoken = std::string(isError ? "Error" : "Warning") + " on line " + formatNumber(place.line) +
                             ", column " + formatNumber(place.column) + ": " + problem.message;
  const Pressable row =
      pressable(look, {id, Role::Button, spoken}, {width, textSize(problem.message, wrapWidth).y + 2 * inset});

  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (row.hovered) list.AddRectFilled(row.min, row.max, colors.hover, 6);
  const float middle = row.min.y + inset + ImGui::GetFontSize() / 2;
  drawIcon(list, isError ? Icon::Error : Icon::Warning, {row.min.x + 13, middle}, 17,
           isError ? colors.error : colors.warning);
  drawLabel(where, row.min.x + 30, middle, colors.muted);
  drawWrapped(list, row.min + ImVec2(indent, inset), problem.message, wrapWidth, colors.text);
  if (fixWidth > 0) {
    fixBelow ? ImGui::SetCursorScreenPos({row.min.x + indent, row.max.y}) : ImGui::SameLine(0, kInset);
    const bool fixed = button(look, fix);
    ImGui::Dummy({0, 3});
    if (fixed) return Reply::Fix;
  }
  return row.activated ? Reply::Show : Reply::None;
}

void drawFindings(Look& look, std::string_view id, const Verdict& verdict, size_t begin, size_t end, ImU32 color) {
  std::string words;
  for (size_t index = begin; index < end; ++index)
    words += concat({words.empty() ? "" : "\n", verdict.findings[index]});
  if (!words.empty()) paragraph(look, id, words, color);
}

}  // namespace

void drawProblems(Look& look, Actions& actions, const Runner& runner, std::span<const Diagnostic* const> problems) {
  const Diagnostics* diagnostics = runner.diagnostics();
  if (problems.empty()) {
    return paragraph(look, "problems", diagnostics == nullptr ? "Checking…" : "No problems.", look.theme.colors.muted);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  size_t index = 0;
  std::optional<Remedy> wanted;
  for (const Diagnostic* shown : problems) {
    const Diagnostic& problem = *shown;
    const Place place = runner.compilation()->source.place(problem.span.begin);
    const std::optional<Remedy> remedy = actions.offered(problem.remedy);
    const Reply reply = drawProblem(look, index++, problem, place, remedy ? remedyLabel(*remedy) : "");
    if (reply == Reply::Show) actions.showInEditor(problem.span);
    if (reply == Reply::Fix) wanted = remedy;
  }
  ImGui::PopStyleVar();
  if (diagnostics->omitted() > 0) {
    paragraph(look, "problems", "and " + formatCount(diagnostics->omitted()) + " more", look.theme.colors.muted);
  }
  if (wanted) actions.apply(*wanted);
}

void drawComparison(Look& look, Actions& actions, Comparer& comparer, Runner& runner, bool& showsDifferences) {
  if (!comparer.isOpen()) return;
  const Palette& colors = look.theme.colors;
  const Verdict* verdict = comparer.verdict();
  const bool hasOverlay = verdict != nullptr && !verdict->same && verdict->overlay;
  std::string headline = runner.textIsRunnable() ? "Comparing…" : "It is compared once the program has no errors.";
  if (verdict != nullptr) headline = verdict->findings.front();
  ImGui::PushFont(look.theme.bold);
  paragraph(look, "comparison", printable(comparer.fileName()) + ": " + headline,
            verdict && verdict->same ? colors.accent : colors.text);
  ImGui::PopFont();
  if (verdict != nullptr) drawFindings(look, "compare-cause", *verdict, 1, verdict->details, colors.text);

  bool first = true;
  const auto drawButton = [&](std::string_view id, std::string_view label, bool leads) {
    const Button spec{.id = id, .label = label, .emphasis = leads && first ? Emphasis::Accent : Emphasis::Filled};
    if (!std::exchange(first, false)) sameLineIfRoom(buttonWidth(look, spec), 8);
    return button(look, spec);
  };
  const std::optional<Remedy> remedy = verdict != nullptr ? actions.offered(verdict->remedy) : std::nullopt;
  const bool fixes = remedy && drawButton("compare-fix", remedyLabel(*remedy), true);
  if (verdict != nullptr && verdict->step && runner.textIsRunnable() &&
      drawButton("compare-step", "Go to step " + formatCount(*verdict->step), true)) {
    runner.player.showCause(*verdict->step);
  }
  const bool done = drawButton("compare-close", "Done", false);
  if (hasOverlay) {
    constexpr std::string_view kLabel = "Show differences";
    sameLineIfRoom(textSize(kLabel).x + look.theme.controlHeight());
    checkbox(look, "compare-overlay", kLabel, showsDifferences);
  }

  if (verdict != nullptr)
    drawFindings(look, "compare-details", *verdict, verdict->details, verdict->findings.size(), colors.muted);
  if (hasOverlay && showsDifferences) paragraph(look, "compare-legend", kOverlayLegend, colors.muted);
  if (fixes) actions.apply(*remedy);
  if (done) comparer.close();
}

}  // namespace turtle::ui
