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
  size_t commandCount() const override { return program_->ops.size(); }
  std::optional<Span> commandSpan(size_t command) const override {
    const Op& op = program_->ops[command];
    return op.code < Code::EndRepeat ? std::optional(op.span) : std::nullopt;
  }
  size_t nextCommand() const override { return indexOf(next_); }
  uint32_t depth() const override { return static_cast<uint32_t>(frames_.size()); }
  TurtleState turtle(size_t index) const override;
  std::vector<StateGroup> inspect() const override;
  Reading read(ValueId id) const override;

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
  Advice whyNoBlock(const Op& call) const;
  void appendLogLine(std::string& log) const;
  std::string lineNumberOf(const Op& op) const;
  size_t indexOf(const Op* op) const { return static_cast<size_t>(op - program_->ops.data()); }
  const Op* blockWithKey(uint64_t key) const;

  const ScriptProgram* program_;
  const Op* next_;
  const Op* last_ = nullptr;
  Turtle turtle_;
  std::vector<Frame> frames_;
  std::vector<const Op*> blocks_;  // for each name, the `block` that ran last
  // What blockWithKey() looked up last, since a search asks for the same block at every step.
  mutable uint64_t foundKey_ = 0;
  mutable size_t foundName_ = SIZE_MAX;
};

}  // namespace turtle::script
