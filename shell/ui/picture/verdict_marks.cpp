#include "shell/ui/picture/verdict_marks.hpp"

#include <cmath>

namespace turtle::ui {
namespace {

// They lie on the canvas, whose colour is the program's and not the theme's, so each has a dark edge.
constexpr ImU32 kMissingColor = IM_COL32(255, 190, 40, 255);
constexpr ImU32 kWrongColor = IM_COL32(255, 84, 104, 255);
constexpr ImU32 kMarkEdge = IM_COL32(20, 16, 10, 200);
// Long paths get their marks farther apart, or those would hide the goal. Many short ones must not cost frames.
constexpr float kUsualMarks = 90;
constexpr size_t kMostMarks = 600;
constexpr size_t kMostMarkedSegments = 20'000;

// Points on screen along the segments, at least `spacing` apart. A path shorter than that still gets one.
std::vector<ImVec2> pointsAlong(const Camera& camera, const std::vector<Segment>& segments, float spacing) {
  Bounds view;
  for (const ImVec2 corner : {camera.pane().Min, camera.pane().Max}) {
    view.include(camera.world().fromCanvas(camera.toCanvas(corner)));
  }
  std::vector<ImRect> lines;  // from Min to Max
  float total = 0;
  for (size_t index = 0; index < std::min(segments.size(), kMostMarkedSegments); ++index) {
    Segment segment = segments[index];
    if (!clipSegment(segment, view)) continue;
    lines.emplace_back(camera.place(segment.from), camera.place(segment.to));
    total += std::sqrt(ImLengthSqr(lines.back().GetSize()));
  }
  spacing = std::max(spacing, total / kUsualMarks);

  std::vector<ImVec2> points;
  ImVec2 reached(-spacing, -spacing);
  float ahead = 0;
  for (const auto& [from, to] : lines) {
    const float length = std::sqrt(ImLengthSqr(to - from));
    if (ImLengthSqr(from - reached) > spacing * spacing / 4) ahead = std::min(spacing, length) / 2;
    for (; ahead <= length; ahead += spacing) {
      if (points.size() == kMostMarks) return points;
      points.push_back(length > 0 ? ImLerp(from, to, ahead / length) : from);
    }
    ahead -= length;
    reached = to;
  }
  return points;
}

}  // namespace

void drawVerdictMarks(const Camera& camera, const Judgement& judgement) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (const ImVec2 at : pointsAlong(camera, judgement.missing, 14)) {
    list.AddCircleFilled(at, 2.8F, kMarkEdge, 8);
    list.AddCircleFilled(at, 1.9F, kMissingColor, 8);
  }
  for (const ImVec2 at : pointsAlong(camera, judgement.wrong, 26)) {
    for (const auto& [color, width] : {std::pair(kMarkEdge, 3.4F), std::pair(kWrongColor, 1.6F)}) {
      const ImVec2 centre = at - ImVec2(0.5F, 0.5F);  // AddLine() adds it again
      for (const ImVec2 arm : {ImVec2(3.5F, 3.5F), ImVec2(3.5F, -3.5F)}) {
        list.AddLine(centre - arm, centre + arm, color, width);
      }
    }
  }
  if (!judgement.focus) return;
  const ImVec2 focus = camera.place(*judgement.focus);
  list.AddCircle(focus, 13, kMarkEdge, 32, 3.6F);
  list.AddCircle(focus, 13, judgement.wrong.empty() ? kMissingColor : kWrongColor, 32, 1.8F);
}

}  // namespace turtle::ui
