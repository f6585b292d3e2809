#include "core/languages/vm/machine.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <utility>

#include "core/languages/vm/drawing.hpp"
#include "core/languages/vm/log.hpp"
#include "core/source/text.hpp"

namespace turtle::vm {
namespace {

constexpr std::pair<Exception, std::string_view> kExceptionNames[] = {
    {WroteSc, "write to sc"},
    {WroteR0, "write to r0"},
    {Overflow, "overflow"},
    {Underflow, "underflow"},
    {BadColor, "colour outside 0 to 7"},
    {BadStackIndex, "stack index out of range"},
    {StackFull, "stack overflow"},
    {DivisionByZero, "division by zero"},
    {StackEmpty, "pop from an empty stack"},
};

constexpr std::string_view kNotAnException = "none: the program wrote ex";

// What a value of `ex` means.
std::string_view exceptionName(int32_t code) {
  for (const auto& [exception, name] : kExceptionNames) {
    if (exception == code) return name;
  }
  return code == 0 ? "none" : kNotAnException;
}

std::string exceptionCause(Raised raised, const State& state) {
  const std::string value = std::to_string(raised.value);
  const int32_t count = state.cells[Sc];
  switch (raised.exception) {
    case WroteSc:
      return "only push and pop change sc, so the write is dropped";
    case WroteR0:
      return "r0 is always 0, so the write is dropped";
    case Overflow:
    case Underflow:
      return concat(
          {value, " does not fit in 32 bits, so it wraps to ", std::to_string(static_cast<int32_t>(raised.value))});
    case BadColor:
      return concat({"tc cannot be ", value, ", so the write is dropped"});
    case BadStackIndex:
      return concat({"the index is ", value, " but the stack ",
                     count == 0 ? "is empty" : concat({"has only 0 to ", std::to_string(count - 1)}),
                     ", so the run ends"});
    case StackFull:
      return "the stack already holds 256 values, so the run ends";
    case DivisionByZero:
    case StackEmpty:
      break;
  }
  return "the run ends";
}

class VmMachine final : public Machine {
 public:
  VmMachine(const std::vector<Op>& ops, const std::vector<FastOp>& fastOps) : ops_(&ops), fastOps_(&fastOps) {
    if (ops.empty()) status_ = RunStatus::Finished;
  }

  std::unique_ptr<Machine> clone() const override { return std::make_unique<VmMachine>(*this); }
  size_t footprint() const override { return sizeof(*this); }

  void run(uint64_t budget, Sink& sink) override {
    if (sink.log != nullptr) return runLogged(budget, sink);
    while (budget > 0 && running()) {
      // The last step of a call is always a full one, so the fast loop need not remember which op it ran.
      const auto most = static_cast<uint32_t>(std::min<uint64_t>(budget - 1, std::numeric_limits<uint32_t>::max()));
      const uint32_t taken = runFast(*fastOps_, state_, most);
      steps_ += taken;
      budget -= uint64_t{taken} + 1;
      fullStep(sink);
      if (sink.stop) return;
    }
  }

  std::optional<Span> lastSpan() const override { return last_ != nullptr ? std::optional(last_->span) : std::nullopt; }
  size_t commandCount() const override { return ops_->size(); }
  std::optional<Span> commandSpan(size_t command) const override { return (*ops_)[command].span; }
  size_t nextCommand() const override { return static_cast<size_t>(state_.cells[Pc]); }

  TurtleState turtle(size_t /*index*/) const override {
    const auto degrees = static_cast<double>(state_.cells[Tr]);
    return {.position = position(),
            .heading = degrees,
            .screenAngle = reduceAngle(state_.cells[Tr] % 360, 360),
            .pen = state_.cells[PenFlag] != 0,
            .color = kPalette[state_.cells[Tc]]};
  }

  std::vector<StateGroup> inspect() const override {
    std::vector<StateGroup> groups = {{"Registers"}, {"Flags"}, {"Exception"}, {.title = "Stack", .isStack = true}};
    for (size_t cell = 0; cell < kCellCount; ++cell) {
      const bool isRegister = cell < kRegisterCount;
      const std::string name(kCellNames[cell]);
      std::string value = std::to_string(state_.cells[cell]);
      if (cell == Tc) value += concat({" (", kColorNames[state_.cells[Tc]], ")"});
      groups[isRegister ? 0 : 1].values.push_back(
          {{Cell, cell}, name, value, isRegister ? "" : name + " flag", isRegister});
    }
    groups[2].values.push_back(
        {{LastException}, "last", std::string(exceptionName(state_.cells[Ex])), "last exception"});
    for (auto slot = static_cast<size_t>(state_.cells[Sc]); slot-- > 0;) {
      const std::string name = concat({"[", std::to_string(slot), "]"});
      groups[3].values.push_back({{StackSlot, slot}, name, std::to_string(state_.stack[slot]), "stack" + name, true});
    }
    return groups;
  }

  Reading read(ValueId id) const override {
    const auto index = static_cast<size_t>(id.index);
    if (id.kind == Cell) return state_.cells[index];
    if (id.kind == StackSlot)
      return index < static_cast<size_t>(state_.cells[Sc]) ? Reading(state_.stack[index]) : std::nullopt;
    const int32_t code = state_.cells[Ex];
    return exceptionName(code) == kNotAnException ? -1 : code;
  }

  void logStart(LogKind kind, std::string& log) const override {
    assert(steps_ == 0);
    LogWriter(kind, log, state_).writeStart(state_);
  }

 private:
  enum ValueKind : uint8_t { Cell, StackSlot, LastException };

  Point position() const { return {static_cast<double>(state_.cells[Tx]), static_cast<double>(state_.cells[Ty])}; }

  void runLogged(uint64_t budget, Sink& sink) {
    LogWriter writer(sink.logKind, *sink.log, state_);
    for (; budget > 0 && running(); --budget) {
      fullStep(sink);
      writer.writeStep(*last_, state_);
      if (sink.stop) return;
    }
  }

  void fullStep(Sink& sink) {
    const Op& op = (*ops_)[state_.cells[Pc]];
    last_ = &op;
    ++steps_;
    const Point from = position();
    if (const std::optional<Raised> raised = step(op, state_)) report(op, *raised, sink.diagnostics);

    if (state_.cells[ExitFlag] != 0) {
      status_ = RunStatus::Finished;
    } else if (static_cast<uint32_t>(state_.cells[Pc]) >= ops_->size()) {
      leaveProgram(op, sink.diagnostics);
    }

    if ((op.opcode == Opcode::Fwd || op.opcode == Opcode::Back) && state_.cells[PenFlag] != 0) {
      sink.stroke(
          {.from = from, .to = position(), .color = kPalette[state_.cells[Tc]], .step = steps_, .span = op.span});
    }
  }

  // Warnings at one place count as one, so a fatal exception gets another span than a failed write.
  void report(const Op& op, Raised raised, Diagnostics* diagnostics) const {
    const Span span = isFatal(raised.exception) ? op.span : op.firstOperand;
    if (diagnostics == nullptr || diagnostics->warned(span)) return;
    diagnostics->setStep(steps_);
    const bool kept = diagnostics->hasRoom(Severity::Warning);
    diagnostics->warn(span, !kept ? ""
                                  : concat({"exception ", std::to_string(raised.exception), ", ",
                                            exceptionName(raised.exception), ": ", exceptionCause(raised, state_)}));
  }

  void leaveProgram(const Op& op, Diagnostics* diagnostics) {
    const bool pastLastOp = static_cast<uint32_t>(state_.cells[Pc]) == ops_->size();
    status_ = pastLastOp ? RunStatus::Finished : RunStatus::Failed;
    if (diagnostics == nullptr) return;
    diagnostics->setStep(steps_);
    if (pastLastOp) {
      diagnostics->warn(op.span, "the run goes past the last op, so it ends here; finish with exit");
    } else {
      diagnostics->error(op.span,
                         concat({"this jumps to op ", std::to_string(state_.cells[Pc]),
                                 ", outside the program, whose ops are 0 to ", std::to_string(ops_->size() - 1)}));
    }
  }

  const std::vector<Op>* ops_;
  const std::vector<FastOp>* fastOps_;
  const Op* last_ = nullptr;
  State state_;
};

}  // namespace

std::unique_ptr<Machine> startMachine(const std::vector<Op>& ops, const std::vector<FastOp>& fastOps) {
  assert(fastOps.size() == ops.size());
  return std::make_unique<VmMachine>(ops, fastOps);
}

}  // namespace turtle::vm
