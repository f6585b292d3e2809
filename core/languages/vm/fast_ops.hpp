// The fast path runs ordinary ops. It stops before any other (one that raises an exception, moves the turtle, has pc as
// an operand or ends the run) and leaves it to step() in step.hpp, which defines the machine.
#pragma once

#include <cstdint>
#include <vector>

#include "core/languages/vm/state.hpp"

namespace turtle::vm {

// An op whose operands need no checks. Every op that is left to step() has the opcode Exit.
struct FastOp {
  Opcode opcode = Opcode::Exit;
  Register a = R0;
  Register b = R0;
  Register c = R0;
  int32_t n = 0;
};

std::vector<FastOp> specialise(const std::vector<Op>& ops);

// Runs at most `budget` ops, and returns how many. pc stays inside the program.
uint32_t runFast(const std::vector<FastOp>& ops, State& state, uint32_t budget);

}  // namespace turtle::vm
