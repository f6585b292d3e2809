// ScriptMachine runs a script. steps.cpp, which is compiled for speed, takes the steps; describe.cpp has the rest.
#pragma once

#include <cstdint>
#include <vector>

#include "core/drawing/trig.hpp"
#include "core/languages/script/program.hpp"

namespace turtle::script {

class ScriptMachine final : public Machine {
 public:
  explicit ScriptMachine(const ScriptProgram& program);

  std::unique_ptr<Machine> clone() const override { return std::make_unique<ScriptMachine>(*this); }
  size_t footprint() const override;
  void run(uint64_t budget, Sink& sink) override;

  std::optional<Span> lastSpan() const override { return last_ != nullptr ? std::optional(last_->span) : std::nullopt; }
  std::optional<Span> nextSpan() const override { return running() ? std::optional(next_->span) : std::nullopt; }
  uint32_t depth() const override { return static_cast<uint32_t>(frames_.size()); }
  TurtleState turtle(size_t index) const override;
  std::vector<StateGroup> inspect() const override;

 private:
  // An open repeat or call.
  struct Frame {
    const Op* header = nullptr;
    uint64_t round = 1;
    uint64_t rounds = 1;
  };

  struct Turtle {
    Point position;
    double heading = 0;  // in [0, 360)
    SinCos direction;    // of `directionHeading`; turns are free until a move needs it
    double directionHeading = 0;
    bool pen = true;
    Color color{255, 255, 255};
    double thickness = 1;
  };

  enum class Fault : uint8_t { None, Overflow, TooDeep, NoSuchBlock };

  Fault execute(const Op& op, Sink& sink);
  SinCos direction();
  void turn(double degrees);
  Fault move(const Op& op, double distance, Sink& sink);
  Fault arc(const Op& op, Sink& sink);
  void travel(const Op& op, Point to, double sweep, Point centre, Sink& sink);
  Fault enter(const Op& header, const Op* body, uint64_t rounds);
  void leaveFinishedBodies();

  void fail(Fault fault, Sink& sink);
  std::string whyNoBlock(const Op& call) const;
  void appendLogLine(std::string& log) const;
  std::string lineNumberOf(const Op& op) const;

  const ScriptProgram* program_;
  const Op* next_;
  const Op* last_ = nullptr;
  Turtle turtle_;
  std::vector<Frame> frames_;
  std::vector<const Op*> blocks_;  // for each name, the `block` that ran last
};

}  // namespace turtle::script
