#include "shell/ui/editor/input/pointer.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "shell/ui/editor/view/hover_help.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kWheelPoints = 75;  // for each unit; the browser host scales a dragging finger to it
constexpr float kTapSlop = 8;       // a finger that moves less has not moved
constexpr float kClickSlop = 4;
constexpr float kFingerRadius = 22;
constexpr double kDoubleTapSeconds = 0.35;
constexpr float kMomentumSeconds = 0.3F;  // in which a flick loses most of its speed
constexpr float kMinMomentumSpeed = 20;
constexpr float kAutoScrollRate = 12;  // points per second, for each point beyond the edge
// The first frame after an idle time must not count all of that time as movement.
constexpr float kMaxFrameSeconds = 0.05F;

bool isWithin(ImVec2 a, ImVec2 b, float distance) { return ImLengthSqr(a - b) <= distance * distance; }

float frameSeconds() { return std::min(ImGui::GetIO().DeltaTime, kMaxFrameSeconds); }

uint32_t gutterLineAt(const InputFrame& frame, ImVec2 point) {
  const Viewport& viewport = frame.viewport;
  const double row = viewport.rowAt(point.y);
  if (point.x >= viewport.grid.gutterRight - 4 || row < 0 || row >= viewport.layout.rowCount()) return 0;
  return frame.document.lineOf(viewport.layout.rowSpan(static_cast<uint32_t>(row)).begin);
}

bool isFinger(const Theme& theme) { return theme.touch || ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen; }

std::optional<uint32_t> swatchUnder(const InputFrame& frame, ImVec2 point, bool finger) {
  const Swatch* swatch = frame.context.readonly ? nullptr : swatchAt(frame.viewport, point, finger);
  return swatch != nullptr ? std::optional(swatch->span.begin) : std::nullopt;
}

}  // namespace

bool Pointer::read(const InputFrame& frame, NumberChanger& numbers, bool hovered, bool held) {
  const ImGuiIO& io = ImGui::GetIO();
  const ImVec2 point = ImGui::IsMousePosValid() ? io.MousePos : last_;
  const Grid& grid = frame.viewport.grid;
  if (hovered && io.MouseWheel != 0 && !io.KeyCtrl && !io.KeySuper) {
    velocity_ = 0;
    frame.viewport.scrollBy(-io.MouseWheel * kWheelPoints);
  }
  autoScrolling_ = askedForBar = false;
  pressedSwatch.reset();
  bool clicked = false;
  if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    state_.usedFinger = isFinger(frame.look.theme);
    clicked = press(frame, point);
  } else if (drag_ != Drag::None) {
    decide(frame, numbers, point);
    if (drag_ == Drag::Number) numbers.dragTo(frame.document, point.x);
    clicked = held ? drag(frame, point) : release(frame, point);
  } else {
    scrollWithMomentum(frame);
  }
  if (drag_ != Drag::Number) numbers.endDrag();
  last_ = point;

  const bool pointing = hovered && drag_ == Drag::None && !state_.usedFinger;
  state_.onScrollbar =
      drag_ == Drag::Thumb || (pointing && point.x >= grid.scrollbarLeft && frame.viewport.scrollThumb());
  state_.gutterLine = pointing ? gutterLineAt(frame, point) : 0;
  setCursor(frame, point, hovered);
  return clicked;
}

void Pointer::setCursor(const InputFrame& frame, ImVec2 point, bool hovered) const {
  const bool onText = hovered && !state_.onScrollbar && point.x >= frame.viewport.grid.gutterRight;
  const bool pointing = onText && drag_ == Drag::None;
  if (state_.gutterLine != 0 || (pointing && swatchUnder(frame, point, /*finger=*/false))) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  } else if (drag_ == Drag::OnNumber || drag_ == Drag::Number ||
             (pointing && numberUnder(frame, point, /*finger=*/false))) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  } else if (drag_ == Drag::Select || onText) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
  }
}

void Pointer::pointAt(const InputFrame& frame, ImVec2 point) {
  state_.usedFinger = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
  const Selection selection = frame.document.selection();
  const uint32_t offset = frame.viewport.positionAt(point).offset;
  if (state_.usedFinger) {
    hold(frame, point);
  } else if (offset < selection.begin() || offset > selection.end()) {
    startSelecting(frame, point, Unit::Character);
  }
  drag_ = Drag::None;
}

// A finger at rest selects the word under it, and elsewhere places the caret.
void Pointer::hold(const InputFrame& frame, ImVec2 point) {
  startSelecting(frame, point, frame.viewport.characterUnder(point) ? Unit::Word : Unit::Character);
}

bool Pointer::press(const InputFrame& frame, ImVec2 point) {
  const ImGuiIO& io = ImGui::GetIO();
  stoppedMomentum_ = velocity_ != 0;
  velocity_ = 0;
  grabOffset_ = {};
  pressedAt_ = point;
  pressTime_ = moveTime_ = ImGui::GetTime();
  const auto thumb = frame.viewport.scrollThumb();
  if (thumb && point.x >= thumb->Min.x && (!state_.usedFinger || thumb->Contains(point))) {
    drag_ = Drag::Thumb;
    grabOffset_.y = thumb->Contains(point) ? thumb->Min.y - point.y : -thumb->GetHeight() / 2;
    return drag(frame, point);
  }
  if (state_.usedFinger) {
    if (pressTime_ - tapTime_ < kDoubleTapSeconds && isWithin(point, tappedAt_, kFingerRadius)) {
      startSelecting(frame, point, Unit::Word);
    } else if (!grabHandle(frame, point)) {
      drag_ = Drag::Undecided;
    }
    return drag_ == Drag::Select;
  }
  if (const uint32_t line = gutterLineAt(frame, point)) {
    frame.document.toggleBreakpoint(line);
    return false;
  }
  pressedSwatch = swatchUnder(frame, point, /*finger=*/false);
  if (pressedSwatch) return true;
  const int clicks = io.MouseClickedCount[ImGuiMouseButton_Left];
  if (io.KeyShift) {
    drag_ = Drag::Select;
    unit_ = Unit::Character;
    anchorSpan_ = {frame.document.selection().anchor, frame.document.selection().anchor};
    selectTo(frame, point);
  } else {
    startSelecting(frame, point, clicks >= 3 ? Unit::Line : clicks == 2 ? Unit::Word : Unit::Character);
  }
  if (clicks < 3 && numberUnder(frame, point, /*finger=*/false)) drag_ = Drag::OnNumber;
  return true;
}

// The direction of its first movement tells what a press is for.
void Pointer::decide(const InputFrame& frame, NumberChanger& numbers, ImVec2 point) {
  const bool finger = drag_ == Drag::Undecided;
  if ((!finger && drag_ != Drag::OnNumber) || isWithin(point, pressedAt_, finger ? kTapSlop : kClickSlop)) return;
  drag_ = finger ? Drag::Pan : Drag::Select;
  const ImVec2 moved = point - pressedAt_;
  const bool sideways = std::abs(moved.x) > (finger ? 1.0F : 2.0F) * std::abs(moved.y);
  const auto offset = sideways ? numberUnder(frame, pressedAt_, finger) : std::nullopt;
  if (!offset) return;
  frame.document.select({*offset, *offset});
  if (numbers.startDrag(frame, *offset, pressedAt_.x)) drag_ = Drag::Number;
}

bool Pointer::grabHandle(const InputFrame& frame, ImVec2 point) {
  const Selection selection = frame.document.selection();
  if (selection.empty()) return false;
  const ImVec2 first = frame.viewport.startHandle();
  const ImVec2 last = frame.viewport.endHandle();
  const bool isEnd = ImLengthSqr(point - last) <= ImLengthSqr(point - first);
  if (!isWithin(point, isEnd ? last : first, kFingerRadius)) return false;
  const uint32_t fixed = isEnd ? selection.begin() : selection.end();
  const ImVec2 moving = frame.viewport.pointOf({isEnd ? selection.end() : selection.begin(), isEnd});
  drag_ = Drag::Select;
  unit_ = Unit::Character;
  anchorSpan_ = {fixed, fixed};
  grabOffset_ = moving + ImVec2(0, frame.viewport.grid.rowHeight / 2) - point;
  return true;
}

bool Pointer::drag(const InputFrame& frame, ImVec2 point) {
  Viewport& viewport = frame.viewport;
  const ImRect& bounds = viewport.grid.bounds;
  const double now = ImGui::GetTime();
  if (drag_ == Drag::Undecided && now - pressTime_ >= kLongPressSeconds && gutterLineAt(frame, point) == 0) {
    hold(frame, point);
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
      viewport.scrollTo((point.y + grabOffset_.y - bounds.Min.y) / travel * viewport.lastTop());
    }
  } else if (drag_ == Drag::Select) {
    const float beyond = point.y - std::max(bounds.Min.y, std::min(point.y, bounds.Max.y - 1));
    autoScrolling_ = beyond != 0;
    if (autoScrolling_)
      viewport.scrollBy((beyond + std::copysign(kTapSlop, beyond)) * kAutoScrollRate * frameSeconds());
    // A pointer at rest selects nothing new, also when typing moves the text under it.
    if (autoScrolling_ || point.x != last_.x || point.y != last_.y || ImGui::GetIO().MouseWheel != 0) {
      selectTo(frame, point + grabOffset_ - ImVec2(0, beyond));
    }
  }
  return false;
}

bool Pointer::release(const InputFrame& frame, ImVec2 point) {
  if (drag_ == Drag::Select) drag(frame, point);
  const Drag ended = std::exchange(drag_, Drag::None);
  askedForBar = ended == Drag::Select && state_.usedFinger;
  autoScrolling_ = false;
  constexpr double kPauseSeconds = 0.1;
  if (ended != Drag::Pan || ImGui::GetTime() - moveTime_ > kPauseSeconds || frame.look.theme.reducedMotion) {
    velocity_ = 0;
  }
  if (ended != Drag::Undecided || stoppedMomentum_ || !isWithin(point, pressedAt_, kTapSlop)) return false;
  if (const uint32_t line = gutterLineAt(frame, pressedAt_)) {
    frame.document.toggleBreakpoint(line);
    return false;
  }
  pressedSwatch = swatchUnder(frame, pressedAt_, /*finger=*/true);
  if (pressedSwatch) return true;
  const Selection before = frame.document.selection();
  startSelecting(frame, pressedAt_, Unit::Character);
  askedForBar = frame.document.selection() == before;
  drag_ = Drag::None;
  tapTime_ = ImGui::GetTime();
  tappedAt_ = pressedAt_;
  return true;
}

void Pointer::scrollWithMomentum(const InputFrame& frame) {
  if (velocity_ == 0) return;
  frame.viewport.scrollBy(velocity_ * frameSeconds());
  velocity_ *= 1 - frameSeconds() / kMomentumSeconds;
  const double top = frame.viewport.layout.top;
  if (std::abs(velocity_) < kMinMomentumSpeed || top <= 0 || top >= frame.viewport.lastTop()) velocity_ = 0;
}

Span Pointer::unitAt(const InputFrame& frame, ImVec2 point) const {
  const Document& document = frame.document;
  const uint32_t offset = frame.viewport.positionAt(point).offset;
  if (unit_ == Unit::Character) return {offset, offset};
  if (unit_ == Unit::Word) return wordAt(document.text(), frame.viewport.characterUnder(point).value_or(offset));
  const uint32_t line = document.lineOf(offset);
  return {document.lineStart(line), std::min(document.size(), document.lineEnd(line) + 1)};
}

void Pointer::startSelecting(const InputFrame& frame, ImVec2 point, Unit unit) {
  drag_ = Drag::Select;
  unit_ = unit;
  anchorSpan_ = unitAt(frame, point);
  selectTo(frame, point);
}

void Pointer::selectTo(const InputFrame& frame, ImVec2 point) {
  const Span reached = unitAt(frame, point);
  frame.document.select(reached.begin < anchorSpan_.begin
                            ? Selection{anchorSpan_.end, reached.begin}
                            : Selection{anchorSpan_.begin, std::max(reached.end, anchorSpan_.end)});
  frame.viewport.setUpstream(frame.viewport.positionAt(point));
}

double Pointer::secondsUntilNextFrame() const {
  if (autoScrolling_ || (drag_ == Drag::None && velocity_ != 0)) return 0;
  const double wait = pressTime_ + kLongPressSeconds - ImGui::GetTime();
  return drag_ == Drag::Undecided && wait > 0 ? wait : std::numeric_limits<double>::infinity();
}

}  // namespace turtle::ui::editing
