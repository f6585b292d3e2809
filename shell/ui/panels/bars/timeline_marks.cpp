#include "shell/ui/panels/bars/timeline_marks.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

constexpr float kDotSpacing = 6;
constexpr size_t kStepsNamed = 5;

struct TimelineMark {
  uint64_t step = 0;
  ImVec2 at;
  const Diagnostic* problem = nullptr;  // none for a breakpoint
};

// "3 warnings, at steps 4, 9 and 12. ", from the first few of them.
std::string listSteps(uint64_t count, std::string_view noun, const std::vector<uint64_t>& steps) {
  if (count == 0) return {};
  const size_t named = std::min(steps.size(), kStepsNamed);
  std::string words =
      countOf(count, noun) + (count > named ? ", including" : ",") + (named == 1 ? " at step " : " at steps ");
  for (size_t i = 0; i < named; ++i) words += (i == 0 ? "" : i + 1 < named ? ", " : " and ") + formatCount(steps[i]);
  return words + ". ";
}

void paintMark(ImDrawList& list, const Palette& colors, const TimelineMark& mark) {
  const ImVec2 at = mark.at;
  if (mark.problem == nullptr) {
    list.AddCircleFilled(at, 2.5F, colors.error, 10);
  } else if (mark.problem->severity == Severity::Warning) {
    list.AddTriangleFilled(at + ImVec2(0, -4.5F), at + ImVec2(4.5F, 3.5F), at + ImVec2(-4.5F, 3.5F), colors.warning);
  } else {
    drawIcon(list, Icon::Close, at, 17, colors.error);
  }
}

}  // namespace

bool drawTimelineMarks(Look& look, Player& player) {
  const TimelineMarks* found = player.timelineMarks();
  if (found == nullptr) return false;
  const Theme& theme = look.theme;
  const ImRect box(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
  const float knob = sliderKnobRadius(theme);
  const auto steps = static_cast<double>(std::max<uint64_t>(player.timeline().steps(), 1));
  const auto placeOf = [&](uint64_t step, float below) {
    const auto fraction = static_cast<float>(static_cast<double>(step) / steps);
    return ImVec2(box.Min.x + knob + (box.GetWidth() - 2 * knob) * fraction, box.GetCenter().y + below);
  };

  std::vector<TimelineMark> marks;
  for (const uint64_t step : found->hits()) {
    const ImVec2 at = placeOf(step, knob + 3);
    if (marks.empty() || at.x - marks.back().at.x >= kDotSpacing) marks.push_back({step, at});
  }
  std::vector<uint64_t> warnings;
  std::vector<uint64_t> errors;
  const std::vector<Diagnostic>& problems = player.timeline().diagnostics().items();
  for (const Severity severity : {Severity::Warning, Severity::Error}) {  // the error is drawn on top
    for (size_t index = 0; index < problems.size(); ++index) {
      const uint64_t step = found->stepOf(index);
      if (step == 0 || problems[index].severity != severity) continue;
      (severity == Severity::Error ? errors : warnings).push_back(step);
      marks.push_back({step, placeOf(step, -knob - 3), &problems[index]});
    }
  }
  if (marks.empty()) return false;

  // The track itself is for dragging, so a mark is only picked from its own side of it.
  const TimelineMark* pointed = nullptr;
  const ImVec2 pointer = ImGui::GetMousePos();
  const bool onMarks = ImGui::IsItemHovered() && std::fabs(pointer.y - box.GetCenter().y) > knob / 2;
  float nearest = knob * knob * 1.5F;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  sharpenCurves(list);
  for (const TimelineMark& mark : marks) {
    paintMark(list, theme.colors, mark);
    if (!onMarks || ImLengthSqr(pointer - mark.at) > nearest) continue;
    nearest = ImLengthSqr(pointer - mark.at);
    pointed = &mark;
  }

  const std::string words = listSteps(found->hitCount(), "breakpoint hit", found->hits()) +
                            listSteps(warnings.size(), "warning", warnings) + listSteps(errors.size(), "error", errors);
  addScreenReaderText(look, "timeline-marks", "On the timeline", std::string(trim(words)), box.Min,
                      box.Min + ImVec2(1, 1));
  if (pointed == nullptr) return false;
  tooltip(look, concat({"Step ", formatCount(pointed->step), ": ",
                        pointed->problem != nullptr ? std::string_view(pointed->problem->message)
                                                    : "a breakpoint stops here"}));
  if (!ImGui::IsItemActive() || ImGui::IsMouseDragging(ImGuiMouseButton_Left)) return false;
  if (ImGui::IsItemActivated())
    pointed->problem != nullptr ? player.showCause(pointed->step) : player.stopBeforeLine(pointed->step);
  return true;
}

}  // namespace turtle::ui
