#include "core/languages/vm/jumps.hpp"

#include <array>

namespace turtle::vm {
namespace {

// What each register is known to hold.
using Known = std::array<std::optional<int32_t>, kRegisterCount>;

bool writesA(Opcode opcode) {
  return opcode <= Opcode::Dec || opcode == Opcode::Pop || opcode == Opcode::Load || opcode == Opcode::Loadi ||
         opcode == Opcode::Loadsc;
}
bool isGeneral(Register which) { return which >= R1 && which <= R7; }

// r0, and the registers that are only ever given one number.
Known constantsOf(const std::vector<Op>& ops) {
  Known constants{0};
  std::array<bool, kRegisterCount> written{};
  for (const Op& op : ops) {
    if (!writesA(op.opcode) || !isGeneral(op.a)) continue;
    const bool keepsConstant = op.opcode == Opcode::Movi && (!written[op.a] || constants[op.a] == op.n);
    constants[op.a] = keepsConstant ? std::optional(op.n) : std::nullopt;
    written[op.a] = true;
  }
  return constants;
}

std::optional<int32_t> valueWritten(const Op& op, const Known& known) {
  if (op.opcode == Opcode::Movi) return op.n;
  if (op.opcode == Opcode::Mov) return known[op.b];
  if ((op.opcode != Opcode::Add && op.opcode != Opcode::Sub) || !known[op.b] || !known[op.c]) return std::nullopt;
  return static_cast<int32_t>(*known[op.b] + int64_t{*known[op.c]} * (op.opcode == Opcode::Add ? 1 : -1));
}

// Follows the ops in order. At an entry, where a run can arrive from elsewhere, only the constants are still known.
std::vector<int32_t> follow(const std::vector<Op>& ops, const Known& constants, const std::vector<bool>& entries) {
  std::vector<int32_t> targets(ops.size(), kUnknownTarget);
  Known known = constants;
  for (size_t i = 0; i < ops.size(); ++i) {
    const Op& op = ops[i];
    if (entries[i]) known = constants;
    known[Pc] = static_cast<int32_t>(i + 1);
    const bool writes = writesA(op.opcode);
    const bool alwaysJumps = op.opcode == Opcode::Jmp || (writes && op.a == Pc);
    const std::optional<int32_t> value = writes ? valueWritten(op, known) : known[op.a];
    const bool jumps = alwaysJumps || op.opcode == Opcode::Jt || op.opcode == Opcode::Jnt;
    if (jumps && value && static_cast<uint32_t>(*value) <= ops.size()) targets[i] = *value;
    if (writes && isGeneral(op.a)) known[op.a] = value;
    if (alwaysJumps) known = constants;  // a call returns to the next op, with any values
  }
  return targets;
}

}  // namespace

std::vector<int32_t> findJumps(const Parsed& parsed) {
  const Known constants = constantsOf(parsed.ops);
  // Jumps by number have no labels, so a first pass finds where they arrive.
  std::vector<bool> entries(parsed.ops.size() + 1);
  for (const int32_t target : follow(parsed.ops, constants, entries)) {
    if (target != kUnknownTarget) entries[target] = true;
  }
  for (const auto& entry : parsed.labels) entries[entry.second.index] = true;
  return follow(parsed.ops, constants, entries);
}

}  // namespace turtle::vm
