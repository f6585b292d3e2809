// This is ScriptMachine's run loop, which is compiled for speed.
#include <algorithm>
#include <cmath>

#include "core/languages/script/machine.hpp"

namespace turtle::script {
namespace {

// More rounds than any run reaches, and exact as an integer.
constexpr double kMaxRounds = 1e19;

bool isFinite(Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }

}  // namespace

inline SinCos ScriptMachine::direction() {
  if (turtle_.directionHeading != turtle_.heading) {
    turtle_.directionHeading = turtle_.heading;
    turtle_.direction = sinCosDegrees(turtle_.heading);
  }
  return turtle_.direction;
}

inline void ScriptMachine::turn(double degrees) {
  // Whole turns go first, or a huge angle would round the heading away.
  double heading = turtle_.heading + (std::fabs(degrees) < 360 ? degrees : reduceAngle(degrees, 360));
  if (heading < 0) heading += 360;
  if (heading >= 360) heading -= 360;
  turtle_.heading = heading;
}

inline void ScriptMachine::travel(const Op& op, Point to, double sweep, Point centre, Sink& sink) {
  const Point from = turtle_.position;
  turtle_.position = to;
  if (!turtle_.pen || turtle_.thickness == 0) return;
  sink.stroke({.from = from,
               .to = to,
               .width = turtle_.thickness,
               .color = turtle_.color,
               .sweep = sweep,
               .centre = centre,
               .step = steps_,
               .span = op.span});
}

inline ScriptMachine::Fault ScriptMachine::move(const Op& op, double distance, Sink& sink) {
  const SinCos ahead = direction();
  const Point to{turtle_.position.x + distance * ahead.cos, turtle_.position.y + distance * ahead.sin};
  if (!isFinite(to)) return Fault::Overflow;
  travel(op, to, 0, {}, sink);
  return Fault::None;
}

ScriptMachine::Fault ScriptMachine::arc(const Op& op, Sink& sink) {
  const double angle = op.a;
  const double radius = op.b;
  const Point from = turtle_.position;
  const double heading = turtle_.heading;
  const SinCos before = direction();
  turn(angle);
  const SinCos after = direction();
  const Point centre{from.x - radius * before.sin, from.y + radius * before.cos};
  // Measured from the start and not from the centre, so that a short arc of a huge circle keeps its digits.
  const Point to{from.x + radius * (after.sin - before.sin), from.y + radius * (before.cos - after.cos)};
  const Point farthest{std::fabs(centre.x) + std::fabs(radius), std::fabs(centre.y) + std::fabs(radius)};
  if (!isFinite(to) || !isFinite(farthest)) {
    turtle_.heading = heading;
    return Fault::Overflow;
  }
  if (angle < 0) turn(180);
  travel(op, to, radius == 0 ? 0 : angle, centre, sink);
  return Fault::None;
}

inline ScriptMachine::Fault ScriptMachine::enter(const Op& header, const Op* body, uint64_t rounds) {
  if (frames_.size() == kMaxDepth) return Fault::TooDeep;
  frames_.push_back({.header = &header, .rounds = rounds});
  next_ = body;
  return Fault::None;
}

inline ScriptMachine::Fault ScriptMachine::execute(const Op& op, Sink& sink) {
  switch (op.code) {
    case Code::Forward:
    case Code::Backward:
      return move(op, op.code == Code::Forward ? op.a : -op.a, sink);
    case Code::Left:
      turn(-std::fabs(op.a));
      break;
    case Code::Right:
      turn(std::fabs(op.a));
      break;
    case Code::Rotate:
      turn(op.a);
      break;
    case Code::Arc:
      return arc(op, sink);
    case Code::Repeat:
      // An empty body is not entered: its rounds would take time but no steps, and no limit would stop them.
      if (op.a >= 1 && next_->code != Code::EndRepeat) {
        return enter(op, next_, static_cast<uint64_t>(std::min(op.a, kMaxRounds)));
      }
      next_ = &program_->ops[op.after];
      break;
    case Code::Block:
      blocks_[op.name] = &op;
      next_ = &program_->ops[op.after];
      break;
    case Code::Call:
      return blocks_[op.name] == nullptr ? Fault::NoSuchBlock : enter(op, blocks_[op.name] + 1, 1);
    case Code::SetPen:
      turtle_.pen = op.a != 0;
      break;
    case Code::SetColor:
    case Code::SetColorHex:
      turtle_.color = op.color;
      break;
    case Code::SetThickness:
      turtle_.thickness = op.a;
      break;
    case Code::SetPosition:
      turtle_.position = {op.a, op.b};
      break;
    case Code::SetX:
      turtle_.position.x = op.a;
      break;
    case Code::SetY:
      turtle_.position.y = op.a;
      break;
    case Code::SetOrientation:
      turtle_.heading = 0;
      turn(op.a);
      break;
    case Code::SetDefault:
      turtle_ = {};
      break;
    case Code::EndRepeat:
    case Code::EndBlock:
    case Code::EndProgram:
      break;
  }
  return Fault::None;
}

// Moves past end ops, so that between steps next_ is always a real instruction.
inline void ScriptMachine::leaveFinishedBodies() {
  while (next_->code >= Code::EndRepeat) {
    if (next_->code == Code::EndProgram) {
      status_ = RunStatus::Finished;
      return;
    }
    Frame& frame = frames_.back();
    if (frame.round < frame.rounds) {
      ++frame.round;
      next_ = frame.header + 1;
      return;
    }
    next_ = (next_->code == Code::EndRepeat ? next_ : frame.header) + 1;
    frames_.pop_back();
  }
}

void ScriptMachine::run(uint64_t budget, Sink& sink) {
  for (; budget > 0 && running(); --budget) {
    last_ = next_++;
    ++steps_;
    const Fault fault = execute(*last_, sink);
    if (fault == Fault::None) {
      leaveFinishedBodies();
    } else {
      fail(fault, sink);
    }
    if (sink.log != nullptr && sink.logKind == LogKind::Main) appendLogLine(*sink.log);
    if (sink.stop) return;
  }
}

}  // namespace turtle::script
