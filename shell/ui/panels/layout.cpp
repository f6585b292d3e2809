#include "shell/ui/panels/layout.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace turtle::ui {
namespace {

constexpr float kSideBySideWidth = 600;
constexpr float kTwoPaneGroupsWidth = 900;
// A window that is this much higher than wide, and too narrow for two good columns, stacks its panels.
constexpr float kPortraitAspect = 1.15F;
constexpr float kWidestPortrait = 1100;
constexpr float kSpaciousHeight = 600;
constexpr float kTwoRowTransportFromHeight = 230;
constexpr float kPictureBarFromHeight = 220;
// A pixel canvas this much wider than high gets the whole width of the window.
constexpr int kStripAspect = 5;

ImRect takeTop(ImRect& area, float height) {
  const ImRect taken(area.Min, {area.Max.x, std::min(area.Max.y, area.Min.y + height)});
  area.Min.y = taken.Max.y;
  return taken;
}

ImRect takeBottom(ImRect& area, float height) {
  const ImRect taken({area.Min.x, std::max(area.Min.y, area.Max.y - height)}, area.Max);
  area.Max.y = taken.Min.y;
  return taken;
}

float sizeOfShare(float share, float whole, float least) {
  least = std::min(least, whole / 2);
  return std::round(std::clamp(share * whole, least, whole - least));
}

bool isStrip(const World& world) { return !world.smooth && world.width >= kStripAspect * world.height; }

}  // namespace

float transportHeight(const Theme& theme) { return theme.controlHeight() + (theme.touch ? 42.0F : 38.0F); }
float tabsHeight(const Theme& theme) { return theme.controlHeight() + 2; }

Layout Splitters::arrange(const Theme& theme, UiMode mode, const World& world, float verdictHeight) {
  ImRect area({0, 0}, ImGui::GetIO().DisplaySize);
  handles_.clear();
  Layout layout;
  if (mode == UiMode::Canvas) {
    layout.verdict = takeTop(area, verdictHeight);
    layout.transport = takeBottom(area, theme.controlHeight() + 10);
    layout.picture = area;
    return layout;
  }

  const bool full = mode == UiMode::Full;
  const bool wide = area.GetWidth() >= kSideBySideWidth;
  // A soft keyboard takes height away, which must not rearrange the panels.
  const bool keptWidth = std::exchange(width_, area.GetWidth()) == area.GetWidth();
  portrait_ = (portrait_ && keptWidth && theme.touch) ||
              (wide && width_ < kWidestPortrait && area.GetHeight() > kPortraitAspect * width_);
  const bool twoGroups = full && !portrait_ && area.GetWidth() >= kTwoPaneGroupsWidth;
  const bool strip = isStrip(world);
  spacious_ = wide && area.GetHeight() >= kSpaciousHeight;
  layout.toolbar = takeTop(area, theme.controlHeight() + (full && !theme.touch ? 16.0F : 8.0F));
  layout.verdict = takeTop(area, verdictHeight);

  ImRect stage;
  if (strip && twoGroups && spacious_) {
    stage = cutTop(area, stripShare_, 160);
    layout.editor = cutLeft(area, stripEditorShare_, 240);
    layout.textPanes = takeTop(area, std::round(area.GetHeight() * 0.5F));
    layout.runPanes = area;
  } else if (wide && !strip && !portrait_) {
    ImRect panes = full ? cutPanes(area, theme, panesShare_) : ImRect();
    layout.editor = cutLeft(area, editorShare_, 180);
    stage = area;
    layout.textPanes = panes;
    if (twoGroups) splitPanes(layout, stage.Min.x, spacious_ ? transportHeight(theme) : 0);
  } else {
    if (full) layout.textPanes = cutPanes(area, theme, portrait_ ? portraitPanesShare_ : panesShare_);
    float& share = portrait_ ? portraitPictureShare_ : stackedPictureShare_;
    stage = cutTop(area, strip ? stripShare_ : share, transportHeight(theme) + 60);
    layout.editor = area;
  }

  const bool cramped = !full && stage.GetHeight() < kTwoRowTransportFromHeight;
  layout.transport = takeBottom(stage, cramped ? theme.controlHeight() + 4 : transportHeight(theme));
  if (full && wide && stage.GetHeight() >= (strip ? 140 : kPictureBarFromHeight)) {
    layout.pictureBar = takeTop(stage, tabsHeight(theme) + 2);
  }
  layout.picture = stage;
  return layout;
}

void Splitters::draw(const Theme& theme) {
  const float reach = theme.touch ? 7 : 3;
  int id = 0;
  for (const Handle& handle : handles_) {
    const bool vertical = handle.line.GetWidth() < handle.line.GetHeight();
    ImRect grip = handle.line;
    grip.Expand(vertical ? ImVec2(reach, 0) : ImVec2(0, reach));
    // A window of its own, to lie over the panels' windows on both sides.
    ImGui::SetCursorScreenPos(grip.Min);
    ImGui::BeginChild(ImGui::GetCurrentWindow()->GetID(id++), grip.GetSize(), 0, ImGuiWindowFlags_NoScrollbar);
    ImGui::InvisibleButton("splitter", ImMax(grip.GetSize(), ImVec2(1, 1)));
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(0, 1)) {
      const ImVec2 pointer = ImGui::GetMousePos();
      *handle.share = ImSaturate(((vertical ? pointer.x : pointer.y) - handle.from) / handle.whole);
    }
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
      ImGui::SetMouseCursor(vertical ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
      grip.Expand(vertical ? ImVec2(1 - reach, 0) : ImVec2(0, 1 - reach));
      ImGui::GetWindowDrawList()->AddRectFilled(grip.Min, grip.Max, theme.colors.accent);
    } else {
      ImGui::GetWindowDrawList()->AddRectFilled(handle.line.Min, handle.line.Max, theme.colors.border);
    }
    ImGui::EndChild();
  }
}

ImRect Splitters::cutLeft(ImRect& area, float& share, float least) {
  const float edge = area.Min.x + sizeOfShare(share, area.GetWidth(), least);
  handles_.push_back({{edge - 1, area.Min.y, edge, area.Max.y}, &share, area.Min.x, area.GetWidth()});
  const ImRect taken(area.Min, {edge - 1, area.Max.y});
  area.Min.x = edge;
  return taken;
}

ImRect Splitters::cutTop(ImRect& area, float& share, float least) {
  const float edge = area.Min.y + sizeOfShare(share, area.GetHeight(), least);
  handles_.push_back({{area.Min.x, edge, area.Max.x, edge + 1}, &share, area.Min.y, area.GetHeight()});
  const ImRect taken = takeTop(area, edge - area.Min.y);
  area.Min.y += 1;
  return taken;
}

ImRect Splitters::cutPanes(ImRect& area, const Theme& theme, float& share) {
  if (!panesOpen()) return takeBottom(area, tabsHeight(theme));
  const float height = sizeOfShare(share, area.GetHeight(), tabsHeight(theme) + 110);
  const float edge = area.Max.y - height;
  handles_.push_back({{area.Min.x, edge, area.Max.x, edge + 1}, &share, area.Max.y, -area.GetHeight()});
  return takeBottom(area, height);
}

void Splitters::splitPanes(Layout& layout, float x, float rise) {
  layout.runPanes = layout.textPanes;
  layout.textPanes.Max.x = layout.runPanes.Min.x = x;
  if (!panesOpen()) return;
  layout.editor.Max.y = layout.textPanes.Min.y -= rise;
  Handle left = handles_.front();
  handles_.front().line.Min.x = left.line.Max.x = x;
  left.line.TranslateY(-rise);
  left.from -= rise;
  handles_.push_back(left);
}

}  // namespace turtle::ui
