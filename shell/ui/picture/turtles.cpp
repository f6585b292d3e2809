#include "shell/ui/picture/turtles.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/drawing/trig.hpp"

namespace turtle::ui {
namespace {

// The turtle lives on the user's canvas, not on the theme's colours, so it has its own.
constexpr ImU32 kOutline = IM_COL32(9, 50, 36, 255);
constexpr ImU32 kSkin = IM_COL32(150, 226, 150, 255);
constexpr ImU32 kShell = IM_COL32(24, 158, 108, 255);
constexpr ImU32 kPlates = IM_COL32(190, 245, 205, 200);
constexpr size_t kMostTurtlesShown = 200;
// The part of a step in which a turtle that both turns and moves does its turning.
constexpr double kSwingShare = 0.3;

// Draws in a frame where the turtle is one unit long and faces along x.
class Figure {
 public:
  Figure(ImDrawList& list, const TurtlePose& pose) : list_(list), pose_(pose), facing_(direction(pose.degrees)) {}

  ImVec2 at(ImVec2 local) const { return pose_.centre + ImRotate(local, facing_.x, facing_.y) * pose_.length; }

  void oval(ImVec2 centre, ImVec2 radii, float degrees, ImU32 color) const {
    const float tilt = (pose_.degrees + degrees) * std::numbers::pi_v<float> / 180;
    const ImVec2 size = radii * pose_.length;
    list_.AddEllipseFilled(at(centre), size.x + 1, size.y + 1, kOutline, tilt, 20);
    list_.AddEllipseFilled(at(centre), size.x, size.y, color, tilt, 20);
  }

  static ImVec2 direction(double degrees) {
    const SinCos angle = sinCosDegrees(degrees);
    return {static_cast<float>(angle.cos), static_cast<float>(angle.sin)};
  }

 private:
  ImDrawList& list_;
  const TurtlePose& pose_;
  ImVec2 facing_;
};

double shortestTurn(double degrees) { return reduceAngle(degrees + 180, 360) - 180; }

TurtleState between(const Camera& camera, const TurtleState& before, const TurtleState& after,
                    const StepAnimation& animation, double fraction) {
  TurtleState now = after;
  now.position = {std::lerp(before.position.x, after.position.x, fraction),
                  std::lerp(before.position.y, after.position.y, fraction)};
  double sweep = 0;
  if (animation.strokes.size() == 1 && animation.strokes.front().sweep != 0) {
    const Point scale = camera.world().scale;
    now.position = pointAlong(animation.strokes.front(), fraction);
    sweep = scale.x * scale.y > 0 ? animation.strokes.front().sweep : -animation.strokes.front().sweep;
  }
  const bool travels = sweep != 0 || before.position != after.position;
  const double swing = travels ? std::min(1.0, fraction / kSwingShare) : fraction * fraction * (3 - 2 * fraction);
  now.screenAngle =
      before.screenAngle + sweep * fraction + shortestTurn(after.screenAngle - before.screenAngle - sweep) * swing;
  return now;
}

void drawPartOfStroke(const Camera& camera, const Stroke& stroke, double fraction) {
  constexpr double kDegreesPerChord = 3;
  constexpr double kWidest = 4000;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const double thinnest = camera.zoom() / camera.deviceZoom();
  const auto width = static_cast<float>(std::clamp(stroke.width * camera.zoom(), thinnest, kWidest));
  const ImU32 color = toImColor(stroke.color);
  const int chords = 1 + static_cast<int>(std::min(std::abs(stroke.sweep) * fraction, 720.0) / kDegreesPerChord);
  for (int i = 0; i <= chords; ++i) list.PathLineTo(camera.place(pointAlong(stroke, fraction * i / chords)));
  list.PathStroke(color, 0, width);
  if (stroke.color.a < 255 || !camera.world().smooth) return;  // translucent caps would blend twice
  list.AddCircleFilled(camera.place(stroke.from), width / 2, color);
  list.AddCircleFilled(camera.place(pointAlong(stroke, fraction)), width / 2, color);
}

void drawStrokesInProgress(const Camera& camera, const StepAnimation& animation, double fraction) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImRect canvas = camera.canvasOnScreen();
  list.PushClipRect(canvas.Min, canvas.Max, true);
  // How far along its strokes the step is: the index of the one being made, plus its fraction.
  const double made = std::min(fraction, 0.999999) * static_cast<double>(animation.strokes.size());
  for (size_t i = 0; static_cast<double>(i) < made; ++i) {
    drawPartOfStroke(camera, animation.strokes[i], std::min(1.0, made - static_cast<double>(i)));
  }
  list.PopClipRect();
}

void pointToTurtle(const Camera& camera, TurtlePose pose, const Theme& theme) {
  constexpr float kBadge = 15;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  ImRect inner = camera.pane();
  inner.Expand(-kBadge - 10);
  const ImVec2 target = pose.centre;
  pose.centre = ImClamp(target, inner.Min, ImMax(inner.Min, inner.Max));
  pose.length = 19;
  const ImVec2 toward = (target - pose.centre) * ImInvLength(target - pose.centre, 1);
  const ImVec2 side(-toward.y * 7, toward.x * 7);
  const ImVec2 base = pose.centre + toward * (kBadge - 2);
  list.AddTriangleFilled(base - side, base + toward * 10, base + side, theme.colors.accent);
  list.AddCircleFilled(pose.centre, kBadge, theme.colors.accent);
  list.AddCircleFilled(pose.centre, kBadge - 2, theme.colors.raised);
  drawTurtle(list, pose);
}

}  // namespace

void drawTurtle(ImDrawList& list, const TurtlePose& pose) {
  const Figure figure(list, pose);
  for (const float side : {-1.0F, 1.0F}) {
    const float paddle = pose.stride * side;
    figure.oval({0.17F + 0.05F * paddle, 0.28F * side}, {0.15F, 0.07F}, side * (52 - 22 * paddle), kSkin);
    figure.oval({-0.22F - 0.04F * paddle, 0.24F * side}, {0.12F, 0.065F}, side * (128 + 18 * paddle), kSkin);
  }
  figure.oval({-0.37F, 0}, {0.09F, 0.035F}, 0, kSkin);
  figure.oval({0.41F, 0}, {0.14F, 0.11F}, 0, kSkin);
  for (const float side : {-1.0F, 1.0F}) {
    list.AddCircleFilled(figure.at({0.46F, 0.055F * side}), std::max(0.7F, pose.length * 0.026F), kOutline, 8);
  }
  figure.oval({0, 0}, {0.32F, 0.27F}, 0, kShell);

  for (int plate = 0; plate < 6; ++plate) {
    const ImVec2 corner = Figure::direction(60.0 * plate) * ImVec2(1, 0.85F);
    const ImVec2 next = Figure::direction(60.0 * (plate + 1)) * ImVec2(1, 0.85F);
    for (const ImVec2 point : {corner * 0.31F, corner * 0.17F, next * 0.17F}) list.PathLineTo(figure.at(point));
    list.PathStroke(kPlates, 0, pose.length * 0.03F);
  }
  list.AddCircleFilled(pose.centre, pose.length * 0.095F, pose.pen, 12);
}

void drawTurtles(const Camera& camera, const Player& player, const Theme& theme) {
  const std::optional<StepAnimation>& animation = player.animation();
  const double fraction = std::clamp(player.animationFraction(), 0.0, 1.0);
  if (animation) drawStrokesInProgress(camera, *animation, fraction);

  const Machine& machine = player.machine();
  const ImRect canvas = camera.canvasOnScreen();
  for (size_t index = 0; index < std::min(machine.turtleCount(), kMostTurtlesShown); ++index) {
    TurtleState turtle = machine.turtle(index);
    if (!turtle.visible) continue;
    TurtlePose pose;
    if (animation && index == machine.activeTurtle()) {
      const TurtleState before = player.timeline().machine().turtle(index);
      const bool moves = before.position != turtle.position || before.screenAngle != turtle.screenAngle;
      if (moves) pose.stride = static_cast<float>(sinCosDegrees(720 * fraction).sin);
      turtle = between(camera, before, turtle, *animation, fraction);
    }
    pose.centre = camera.place(turtle.position);
    pose.degrees = static_cast<float>(reduceAngle(turtle.screenAngle, 360));
    pose.length = std::clamp(std::min(canvas.GetWidth(), canvas.GetHeight()) / 8, 20.0F, 32.0F);
    pose.pen = turtle.pen ? toImColor(turtle.color) | IM_COL32_A_MASK : 0;
    if (camera.pane().Contains(pose.centre)) {
      drawTurtle(*ImGui::GetWindowDrawList(), pose);
    } else {
      pointToTurtle(camera, pose, theme);
    }
  }
}

}  // namespace turtle::ui
