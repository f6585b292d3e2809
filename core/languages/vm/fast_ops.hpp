// The quick way through ordinary ops. It stops short of anything else (an exception, a move, pc as an operand, the end
// of the run) and leaves that op, untouched, to step() in step.hpp, which defines the machine.
#pragma once

#include <cstdint>
#include <vector>

#include "core/languages/vm/state.hpp"

namespace turtle::vm {

// An op whose operands are known to be harmless. Exit stands for every op that is left to step().
struct FastOp {
  Opcode opcode = Opcode::Exit;
  Register a = R0;
  Register b = R0;
  Register c = R0;
  int32_t n = 0;
};

std::vector<FastOp> specialise(const std::vector<Op>& ops);

// Runs at most `budget` ops, and returns how many. pc is inside the program before and after.
uint32_t runFast(const std::vector<FastOp>& ops, State& state, uint32_t budget);

}  // namespace turtle::vm
