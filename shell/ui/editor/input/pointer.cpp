#include "shell/ui/editor/input/pointer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kWheelPoints = 75;  // for each unit; the browser host scales a dragging finger to it
constexpr float kTapSlop = 8;       // a finger that moves less has not moved
constexpr float kFingerReach = 22;  // half a finger
constexpr double kDoubleTapSeconds = 0.35;
constexpr float kGlideSeconds = 0.3F;  // in which a flick loses most of its speed
constexpr float kSlowestGlide = 20;
constexpr float kAutoScrollRate = 12;  // points a second, for each point beyond the edge
// The first frame after an idle time must not count all of that time as movement.
constexpr float kLongestStep = 0.05F;

bool isWithin(ImVec2 a, ImVec2 b, float distance) { return ImLengthSqr(a - b) <= distance * distance; }

float stepSeconds() { return std::min(ImGui::GetIO().DeltaTime, kLongestStep); }

uint32_t gutterLineAt(const Scene& scene, ImVec2 point) {
  const Viewport& viewport = scene.viewport;
  const double row = viewport.rowAt(point.y);
  if (point.x >= viewport.grid.gutterRight - 4 || row < 0 || row >= viewport.layout.rowCount()) return 0;
  return scene.document.lineOf(viewport.layout.rowSpan(static_cast<uint32_t>(row)).begin);
}

}  // namespace

bool Pointer::read(const Scene& scene, bool hovered, bool held) {
  const ImGuiIO& io = ImGui::GetIO();
  const ImVec2 point = ImGui::IsMousePosValid() ? io.MousePos : last_;
  const Grid& grid = scene.viewport.grid;
  if (hovered && io.MouseWheel != 0 && !io.KeyCtrl && !io.KeySuper) {
    velocity_ = 0;
    scene.viewport.scrollBy(-io.MouseWheel * kWheelPoints);
  }
  autoScrolling_ = false;
  bool clicked = false;
  if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    finger_ = scene.look.theme.touch || io.MouseSource == ImGuiMouseSource_TouchScreen;
    clicked = press(scene, point);
  } else if (drag_ != Drag::None) {
    clicked = held ? drag(scene, point) : release(scene, point);
  } else {
    glide(scene);
  }
  last_ = point;

  const bool pointing = hovered && drag_ == Drag::None && !finger_;
  onScrollbar_ = drag_ == Drag::Thumb || (pointing && point.x >= grid.scrollbarLeft && scene.viewport.scrollThumb());
  gutterLine_ = pointing ? gutterLineAt(scene, point) : 0;
  if (gutterLine_ != 0) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  } else if (drag_ == Drag::Select || (hovered && !onScrollbar_ && point.x >= grid.gutterRight)) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
  }
  return clicked;
}

bool Pointer::press(const Scene& scene, ImVec2 point) {
  const ImGuiIO& io = ImGui::GetIO();
  stoppedGlide_ = velocity_ != 0;
  velocity_ = 0;
  grip_ = {};
  pressedAt_ = point;
  pressTime_ = moveTime_ = ImGui::GetTime();
  const auto thumb = scene.viewport.scrollThumb();
  if (thumb && point.x >= thumb->Min.x && (!finger_ || thumb->Contains(point))) {
    drag_ = Drag::Thumb;
    grip_.y = thumb->Contains(point) ? thumb->Min.y - point.y : -thumb->GetHeight() / 2;
    return drag(scene, point);
  }
  if (finger_) {
    if (pressTime_ - tapTime_ < kDoubleTapSeconds && isWithin(point, tappedAt_, kFingerReach)) {
      startSelecting(scene, point, Unit::Word);
    } else if (!grabHandle(scene, point)) {
      drag_ = Drag::Undecided;
    }
    return drag_ == Drag::Select;
  }
  if (const uint32_t line = gutterLineAt(scene, point)) {
    scene.document.toggleBreakpoint(line);
    return false;
  }
  if (io.KeyShift) {
    drag_ = Drag::Select;
    unit_ = Unit::Character;
    origin_ = {scene.document.selection().anchor, scene.document.selection().anchor};
    selectTo(scene, point);
  } else {
    startSelecting(scene, point, static_cast<Unit>(std::clamp(io.MouseClickedCount[0] - 1, 0, 2)));
  }
  return true;
}

bool Pointer::grabHandle(const Scene& scene, ImVec2 point) {
  const Selection selection = scene.document.selection();
  if (selection.empty()) return false;
  const ImVec2 first = scene.viewport.handlePoint(selection.begin(), false);
  const ImVec2 last = scene.viewport.handlePoint(selection.end(), true);
  const bool isEnd = ImLengthSqr(point - last) <= ImLengthSqr(point - first);
  if (!isWithin(point, isEnd ? last : first, kFingerReach)) return false;
  const uint32_t fixed = isEnd ? selection.begin() : selection.end();
  const ImVec2 moving = scene.viewport.pointOf({isEnd ? selection.end() : selection.begin(), isEnd});
  drag_ = Drag::Select;
  unit_ = Unit::Character;
  origin_ = {fixed, fixed};
  grip_ = moving + ImVec2(0, scene.viewport.grid.rowHeight / 2) - point;
  return true;
}

bool Pointer::drag(const Scene& scene, ImVec2 point) {
  Viewport& viewport = scene.viewport;
  const ImRect& bounds = viewport.grid.bounds;
  const double now = ImGui::GetTime();
  if (drag_ == Drag::Undecided && !isWithin(point, pressedAt_, kTapSlop)) drag_ = Drag::Pan;
  if (drag_ == Drag::Undecided && now - pressTime_ >= kLongPressSeconds && gutterLineAt(scene, point) == 0) {
    startSelecting(scene, point, Unit::Word);
    return true;
  }
  if (drag_ == Drag::Pan && point.y != last_.y) {
    const float moved = last_.y - point.y;
    viewport.scrollBy(moved);
    constexpr double kShortestSample = 0.008;
    velocity_ = ImLerp(velocity_, moved / static_cast<float>(std::max(now - moveTime_, kShortestSample)), 0.6F);
    moveTime_ = now;
  } else if (drag_ == Drag::Thumb) {
    if (const auto thumb = viewport.scrollThumb()) {
      const float travel = std::max(1.0F, bounds.GetHeight() - thumb->GetHeight());
      viewport.scrollTo((point.y + grip_.y - bounds.Min.y) / travel * viewport.lastTop());
    }
  } else if (drag_ == Drag::Select) {
    const float beyond = point.y - std::max(bounds.Min.y, std::min(point.y, bounds.Max.y - 1));
    autoScrolling_ = beyond != 0;
    if (autoScrolling_) viewport.scrollBy((beyond + std::copysign(kTapSlop, beyond)) * kAutoScrollRate * stepSeconds());
    // A pointer at rest selects nothing new, also when typing moves the text under it.
    if (autoScrolling_ || point.x != last_.x || point.y != last_.y || ImGui::GetIO().MouseWheel != 0) {
      selectTo(scene, point + grip_ - ImVec2(0, beyond));
    }
  }
  return false;
}

bool Pointer::release(const Scene& scene, ImVec2 point) {
  if (drag_ == Drag::Select) drag(scene, point);
  const Drag ended = std::exchange(drag_, Drag::None);
  autoScrolling_ = false;
  constexpr double kPauseSeconds = 0.1;
  if (ended != Drag::Pan || ImGui::GetTime() - moveTime_ > kPauseSeconds || scene.look.theme.reducedMotion) {
    velocity_ = 0;
  }
  if (ended != Drag::Undecided || stoppedGlide_ || !isWithin(point, pressedAt_, kTapSlop)) return false;
  if (const uint32_t line = gutterLineAt(scene, pressedAt_)) {
    scene.document.toggleBreakpoint(line);
    return false;
  }
  startSelecting(scene, pressedAt_, Unit::Character);
  drag_ = Drag::None;
  tapTime_ = ImGui::GetTime();
  tappedAt_ = pressedAt_;
  return true;
}

void Pointer::glide(const Scene& scene) {
  if (velocity_ == 0) return;
  scene.viewport.scrollBy(velocity_ * stepSeconds());
  velocity_ *= 1 - stepSeconds() / kGlideSeconds;
  const double top = scene.viewport.layout.top;
  if (std::abs(velocity_) < kSlowestGlide || top <= 0 || top >= scene.viewport.lastTop()) velocity_ = 0;
}

Span Pointer::unitAt(const Scene& scene, ImVec2 point) const {
  const Document& document = scene.document;
  const uint32_t offset = scene.viewport.positionAt(point).offset;
  if (unit_ == Unit::Character) return {offset, offset};
  if (unit_ == Unit::Word) return wordAt(document.text(), scene.viewport.characterUnder(point).value_or(offset));
  const uint32_t line = document.lineOf(offset);
  return {document.lineStart(line), std::min(document.size(), document.lineEnd(line) + 1)};
}

void Pointer::startSelecting(const Scene& scene, ImVec2 point, Unit unit) {
  drag_ = Drag::Select;
  unit_ = unit;
  origin_ = unitAt(scene, point);
  selectTo(scene, point);
}

void Pointer::selectTo(const Scene& scene, ImVec2 point) {
  const Span reached = unitAt(scene, point);
  scene.document.select(reached.begin < origin_.begin ? Selection{origin_.end, reached.begin}
                                                      : Selection{origin_.begin, std::max(reached.end, origin_.end)});
  scene.viewport.setUpstream(scene.viewport.positionAt(point));
}

double Pointer::secondsUntilNextFrame() const {
  if (autoScrolling_ || (drag_ == Drag::None && velocity_ != 0)) return 0;
  const double wait = pressTime_ + kLongPressSeconds - ImGui::GetTime();
  return drag_ == Drag::Undecided && wait > 0 ? wait : std::numeric_limits<double>::infinity();
}

}  // namespace turtle::ui::editing
