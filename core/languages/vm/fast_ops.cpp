// This is the fast path of the machine, which runs ordinary ops and leaves the others to step().
#include <cassert>

#include "core/languages/vm/drawing.hpp"
#include "core/languages/vm/machine.hpp"

namespace turtle::vm {
namespace {

bool writesFirstOperand(Opcode opcode) {
  return opcode <= Opcode::Dec || opcode == Opcode::Pop || opcode == Opcode::Load || opcode == Opcode::Loadi ||
         opcode == Opcode::Loadsc;
}

bool isOrdinary(const Op& op) {
  if (op.opcode == Opcode::Fwd || op.opcode == Opcode::Back) return false;
  if (op.a == Pc || op.b == Pc || op.c == Pc) return false;
  if (!writesFirstOperand(op.opcode)) return true;
  if (op.a == Tc) return op.opcode == Opcode::Movi && static_cast<uint32_t>(op.n) < kPalette.size();
  return op.a != R0 && op.a != Sc;
}

// The stack count is kept in a local, and written through for the ops that read sc.
class FastCore {
 public:
  FastCore(const std::vector<FastOp>& ops, State& state)
      : first_(ops.data()),
        last_(static_cast<uint32_t>(ops.size() - 1)),
        next_(first_ + state.cells[Pc]),
        cells_(state.cells.data()),
        stack_(state.stack.data()),
        count_(state.cells[Sc]) {}

  int32_t pc() const { return static_cast<int32_t>(next_ - first_); }

  size_t nextOpcode() const { return static_cast<size_t>(next_->opcode); }

  // Performs the next op, whose opcode the caller gives as a constant. False, with nothing changed, if it needs step().
  [[gnu::always_inline]] bool perform(Opcode opcode) {
    const FastOp& op = *next_;
    int32_t result = 0;
    switch (opcode) {
      case Opcode::Movi:
        return write(op.a, op.n);
      case Opcode::Mov:
        return write(op.a, cells_[op.b]);
      case Opcode::Add:
        return !__builtin_add_overflow(cells_[op.b], cells_[op.c], &result) && write(op.a, result);
      case Opcode::Sub:
        return !__builtin_sub_overflow(cells_[op.b], cells_[op.c], &result) && write(op.a, result);
      case Opcode::Mul:
        return !__builtin_mul_overflow(cells_[op.b], cells_[op.c], &result) && write(op.a, result);
      case Opcode::Div:
        return cells_[op.c] != 0 && cells_[op.c] != -1 && write(op.a, cells_[op.b] / cells_[op.c]);
      case Opcode::Inc:
        return !__builtin_add_overflow(cells_[op.a], 1, &result) && write(op.a, result);
      case Opcode::Dec:
        return !__builtin_sub_overflow(cells_[op.a], 1, &result) && write(op.a, result);
      case Opcode::Cmpeq:
        return write(TestFlag, cells_[op.a] == cells_[op.b] ? 1 : 0);
      case Opcode::Cmplt:
        return write(TestFlag, cells_[op.a] < cells_[op.b] ? 1 : 0);
      case Opcode::Jmp:
        return jump(cells_[op.a]);
      case Opcode::Jt:
        return cells_[TestFlag] != 0 ? jump(cells_[op.a]) : proceed();
      case Opcode::Jnt:
        return cells_[TestFlag] == 0 ? jump(cells_[op.a]) : proceed();
      case Opcode::Push:
        if (count_ == kStackSize) return false;
        stack_[count_] = cells_[op.a];
        return write(Sc, static_cast<int32_t>(++count_));
      case Opcode::Pop:
        if (count_ == 0) return false;
        cells_[Sc] = static_cast<int32_t>(--count_);
        return write(op.a, stack_[count_]);
      case Opcode::Load:
        return load(op.a, cells_[op.b]);
      case Opcode::Store:
        return store(cells_[op.a], op.b);
      case Opcode::Loadi:
        return load(op.a, op.n);
      case Opcode::Storei:
        return store(op.n, op.a);
      case Opcode::Loadsc:
        return load(op.a, count_ - cells_[op.b] - 1);
      case Opcode::Storesc:
        return store(count_ - cells_[op.a] - 1, op.b);
      case Opcode::Pendown:
        return write(PenFlag, 1);
      case Opcode::Penup:
        return write(PenFlag, 0);
      case Opcode::Fwd:
      case Opcode::Back:
      case Opcode::Exit:
        break;
    }
    return false;
  }

 private:
  bool proceed() {
    ++next_;
    return true;
  }

  bool write(Register target, int32_t value) {
    cells_[target] = value;
    return proceed();
  }

  bool jump(uint32_t target) {
    if (target > last_) return false;
    next_ = first_ + target;
    return true;
  }

  bool load(Register target, uint32_t index) { return index < count_ && write(target, stack_[index]); }

  bool store(uint32_t index, Register source) {
    if (index >= count_) return false;
    stack_[index] = cells_[source];
    return proceed();
  }

  const FastOp* first_;
  uint32_t last_;
  const FastOp* next_;
  int32_t* cells_;
  int32_t* stack_;
  uint32_t count_;
};

}  // namespace

std::vector<FastOp> specialise(const std::vector<Op>& ops) {
  std::vector<FastOp> fast(ops.size());
  for (size_t i = 0; i < ops.size(); ++i) {
    const Op& op = ops[i];
    const bool mayRunOff = i + 1 == ops.size() && op.opcode != Opcode::Jmp;
    if (isOrdinary(op) && !mayRunOff) fast[i] = {op.opcode, op.a, op.b, op.c, op.n};
  }
  return fast;
}

// Each op jumps straight to the next one's code, which takes a third less time than going back to a switch.
// clang-format off
#define TURTLE_EACH_OPCODE(X)                                                                                    \
  X(Movi) X(Mov) X(Add) X(Sub) X(Mul) X(Div) X(Inc) X(Dec) X(Cmpeq) X(Cmplt) X(Jmp) X(Jt) X(Jnt) X(Push) X(Pop) \
  X(Load) X(Store) X(Loadi) X(Storei) X(Loadsc) X(Storesc) X(Pendown) X(Penup) X(Fwd) X(Back) X(Exit)
#define TURTLE_ADDRESS(name) &&name,  // NOLINT(bugprone-macro-parentheses): a label
#define TURTLE_HANDLER(name)                                 \
  name:                                                      \
  if (!core.perform(Opcode::name) || --left == 0) [[unlikely]] goto stop; \
  goto* kHandlers[core.nextOpcode()];
// clang-format on

uint32_t runFast(const std::vector<FastOp>& ops, State& state, uint32_t budget) {
  static const void* const kHandlers[] = {TURTLE_EACH_OPCODE(TURTLE_ADDRESS)};
  static_assert(std::size(kHandlers) == std::size(kInstructions));
  if (budget == 0) return 0;
  assert(static_cast<size_t>(state.cells[Pc]) < ops.size());
  FastCore core(ops, state);
  uint32_t left = budget;
  goto* kHandlers[core.nextOpcode()];
  TURTLE_EACH_OPCODE(TURTLE_HANDLER)
stop:
  state.cells[Pc] = core.pc();
  return budget - left;
}

#undef TURTLE_EACH_OPCODE
#undef TURTLE_ADDRESS
#undef TURTLE_HANDLER

}  // namespace turtle::vm
