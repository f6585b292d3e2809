#include "core/api/step_recorder.hpp"

#include "core/drawing/geometry.hpp"

namespace turtle {
namespace {

constexpr double kChordTolerance = 0.01;  // pixels: less than anti-aliasing can show

api::Rgba toRgba(Color color) { return {color.r, color.g, color.b, color.a}; }

}  // namespace

const api::Step* StepRecorder::next() {
  clear();
  step_.clear = false;
  if (!run_.advance()) return nullptr;

  const Machine& machine = run_.machine();
  const TurtleState state = machine.turtle(machine.activeTurtle());
  const std::optional<Span> span = machine.lastSpan();
  step_.number = machine.steps();
  step_.line = span ? source_.lineOf(span->begin) : 0;
  step_.turtle = static_cast<uint32_t>(machine.activeTurtle() + 1);
  step_.x = state.position.x;
  step_.y = state.position.y;
  step_.heading = state.heading;
  step_.pen = state.pen;
  return &step_;
}

void StepRecorder::stroke(const Stroke& stroke) {
  const auto addLine = [&](Point from, Point to) {
    step_.strokes.push_back({from.x, from.y, to.x, to.y, stroke.width, toRgba(stroke.color)});
  };
  if (stroke.sweep == 0) {
    addLine(stroke.from, stroke.to);
    return;
  }
  const std::vector<Point> points = chordPoints(stroke, kChordTolerance);
  for (size_t index = 1; index < points.size(); ++index) addLine(points[index - 1], points[index]);
}

void StepRecorder::clear() {
  step_.strokes.clear();
  step_.background.reset();
  step_.clear = true;
}

void StepRecorder::background(Color color) { step_.background = toRgba(color); }

}  // namespace turtle
