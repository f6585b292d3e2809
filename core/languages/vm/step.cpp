// step() runs one op of `vm`, with every exception. It is the definition of the machine.
#include "core/languages/vm/drawing.hpp"
#include "core/languages/vm/machine.hpp"

namespace turtle::vm {
namespace {

using Outcome = std::optional<Raised>;

Outcome writeRegister(State& state, Register target, int64_t exact) {
  const auto wrapped = static_cast<int32_t>(exact);
  if (target == Sc) return Raised{WroteSc, exact};
  if (target == R0) return Raised{WroteR0, exact};
  if (target == Tc && static_cast<uint32_t>(wrapped) >= kPalette.size()) return Raised{BadColor, wrapped};
  state.cells[target] = wrapped;
  if (exact != wrapped) return Raised{exact > 0 ? Overflow : Underflow, exact};
  return std::nullopt;
}

bool onStack(const State& state, int64_t index) { return index >= 0 && index < state.cells[Sc]; }

Outcome loadFromStack(State& state, Register target, int64_t index) {
  if (!onStack(state, index)) return Raised{BadStackIndex, index};
  return writeRegister(state, target, state.stack[static_cast<size_t>(index)]);
}

Outcome storeOnStack(State& state, int64_t index, int64_t value) {
  if (!onStack(state, index)) return Raised{BadStackIndex, index};
  state.stack[static_cast<size_t>(index)] = static_cast<int32_t>(value);
  return std::nullopt;
}

Outcome setFlag(State& state, Register flag, bool value) {
  state.cells[flag] = value ? 1 : 0;
  return std::nullopt;
}

Outcome moveTurtle(State& state, int64_t distance) {
  const Displacement by = displacement(state.cells[Tr], distance);
  state.cells[Tx] = static_cast<int32_t>(int64_t{state.cells[Tx]} + by.x);
  state.cells[Ty] = static_cast<int32_t>(int64_t{state.cells[Ty]} + by.y);
  return std::nullopt;
}

Outcome execute(const Op& op, State& state) {
  const int64_t a = state.cells[op.a];
  const int64_t b = state.cells[op.b];
  const int64_t c = state.cells[op.c];
  const int64_t count = state.cells[Sc];
  const bool test = state.cells[TestFlag] != 0;
  switch (op.opcode) {
    case Opcode::Movi:
      return writeRegister(state, op.a, op.n);
    case Opcode::Mov:
      return writeRegister(state, op.a, b);
    case Opcode::Add:
      return writeRegister(state, op.a, b + c);
    case Opcode::Sub:
      return writeRegister(state, op.a, b - c);
    case Opcode::Mul:
      return writeRegister(state, op.a, b * c);
    case Opcode::Div:
      return c == 0 ? Raised{DivisionByZero} : writeRegister(state, op.a, b / c);
    case Opcode::Inc:
      return writeRegister(state, op.a, a + 1);
    case Opcode::Dec:
      return writeRegister(state, op.a, a - 1);
    case Opcode::Cmpeq:
      return setFlag(state, TestFlag, a == b);
    case Opcode::Cmplt:
      return setFlag(state, TestFlag, a < b);
    case Opcode::Jmp:
      return writeRegister(state, Pc, a);
    case Opcode::Jt:
      return test ? writeRegister(state, Pc, a) : std::nullopt;
    case Opcode::Jnt:
      return test ? std::nullopt : writeRegister(state, Pc, a);
    case Opcode::Push:
      if (count == kStackSize) return Raised{StackFull};
      ++state.cells[Sc];
      return storeOnStack(state, count, a);
    case Opcode::Pop:
      if (count == 0) return Raised{StackEmpty};
      return writeRegister(state, op.a, state.stack[--state.cells[Sc]]);
    case Opcode::Load:
      return loadFromStack(state, op.a, b);
    case Opcode::Store:
      return storeOnStack(state, a, b);
    case Opcode::Loadi:
      return loadFromStack(state, op.a, op.n);
    case Opcode::Storei:
      return storeOnStack(state, op.n, a);
    case Opcode::Loadsc:
      return loadFromStack(state, op.a, count - b - 1);
    case Opcode::Storesc:
      return storeOnStack(state, count - a - 1, b);
    case Opcode::Pendown:
      return setFlag(state, PenFlag, true);
    case Opcode::Penup:
      return setFlag(state, PenFlag, false);
    case Opcode::Fwd:
      return moveTurtle(state, a);
    case Opcode::Back:
      return moveTurtle(state, -a);
    case Opcode::Exit:
      break;
  }
  return setFlag(state, ExitFlag, true);
}

}  // namespace

std::optional<Raised> step(const Op& op, State& state) {
  ++state.cells[Pc];
  const Outcome raised = execute(op, state);
  if (raised) {
    state.cells[Ex] = raised->exception;
    if (isFatal(raised->exception)) state.cells[ExitFlag] = 1;
  }
  return raised;
}

}  // namespace turtle::vm
