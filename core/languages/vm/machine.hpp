// The machine of `vm` has two ways to run an op. step() defines the machine. The fast path runs ordinary ops, stops
// before any other (one that raises an exception, moves the turtle, has pc as an operand or ends the run) and leaves it
// to step(). machine.cpp joins the two with the logs, and reports exceptions as warnings.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/languages/common/machine.hpp"
#include "core/languages/vm/instructions.hpp"

namespace turtle::vm {

// Everything that a program can change.
struct State {
  std::array<int32_t, kCellCount> cells{};  // by Register; a flag is 0 or 1
  std::array<int32_t, kStackSize> stack{};
};

struct Raised {
  Exception exception = WroteSc;
  int64_t value = 0;  // the result, colour or index at fault
};

// `op` is the one at pc. A move only changes tx and ty: drawing it is up to the caller.
std::optional<Raised> step(const Op& op, State& state);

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

// `fastOps` is specialise(ops). Both must outlive the machine.
std::unique_ptr<Machine> startMachine(const std::vector<Op>& ops, const std::vector<FastOp>& fastOps);

}  // namespace turtle::vm
