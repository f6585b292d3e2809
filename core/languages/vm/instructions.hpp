// These are the registers, instructions and exceptions of `vm`. An op is one instruction with its operands, and a cell
// is a register or a flag.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/languages/common/instructions.hpp"
#include "core/source/span.hpp"
#include "core/source/text.hpp"

namespace turtle::vm {

// In the order of the log. The last three are flags, which no op can name.
enum Register : uint8_t { R0, R1, R2, R3, R4, R5, R6, R7, Pc, Sc, Ex, Tx, Ty, Tr, Tc, ExitFlag, TestFlag, PenFlag };

constexpr size_t kRegisterCount = Tc + 1;
constexpr size_t kCellCount = PenFlag + 1;
constexpr std::array<std::string_view, kCellCount> kCellNames = {
    "r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7", "pc", "sc", "ex", "tx", "ty", "tr", "tc", "exit", "test", "pen"};
constexpr std::span<const std::string_view> kRegisterNames(kCellNames.data(), kRegisterCount);

constexpr uint32_t kStackSize = 256;

// In the order of kInstructions.
// clang-format off
enum class Opcode : uint8_t {
  Movi, Mov, Add, Sub, Mul, Div, Inc, Dec, Cmpeq, Cmplt, Jmp, Jt, Jnt,
  Push, Pop, Load, Store, Loadi, Storei, Loadsc, Storesc, Pendown, Penup, Fwd, Back, Exit,
};
// clang-format on

// The registers of an op go in order to Op::a, b and c. Its number, which may be a label, goes to Op::n.
inline constexpr InstructionInfo kInstructions[] = {
    {"movi", "a,n", "Put the number n, or the index of the label n, in register a.", {kRegister, kNumber}},
    {"mov", "a,b", "Copy register b to register a.", {kRegister, kRegister}},
    {"add", "a,b,c", "a = b + c.", {kRegister, kRegister, kRegister}},
    {"sub", "a,b,c", "a = b - c.", {kRegister, kRegister, kRegister}},
    {"mul", "a,b,c", "a = b * c.", {kRegister, kRegister, kRegister}},
    {"div", "a,b,c", "a = b / c, rounded toward 0. Dividing by 0 ends the run.", {kRegister, kRegister, kRegister}},
    {"inc", "a", "Add 1 to register a.", {kRegister}},
    {"dec", "a", "Subtract 1 from register a.", {kRegister}},
    {"cmpeq", "a,b", "Set the test flag if a equals b, and clear it otherwise.", {kRegister, kRegister}},
    {"cmplt", "a,b", "Set the test flag if a is less than b, and clear it otherwise.", {kRegister, kRegister}},
    {"jmp", "a", "Go to the op whose index is in register a.", {kRegister}},
    {"jt", "a", "Go to the op whose index is in register a, if the test flag is set.", {kRegister}},
    {"jnt", "a", "Go to the op whose index is in register a, if the test flag is clear.", {kRegister}},
    {"push", "a", "Put register a on top of the stack, which holds 256 values.", {kRegister}},
    {"pop", "a", "Move the top value of the stack into register a.", {kRegister}},
    {"load", "a,b", "a = stack[b]. Index 0 is the bottom.", {kRegister, kRegister}},
    {"store", "a,b", "stack[a] = b. With a number for a, it is storei.", {kRegister, kRegister}},
    {"loadi", "a,n", "a = stack[n]. Index 0 is the bottom.", {kRegister, kNumber}},
    {"storei", "n,a", "stack[n] = a. Index 0 is the bottom.", {kNumber, kRegister}},
    {"loadsc", "a,b", "a = the value b places below the top of the stack.", {kRegister, kRegister}},
    {"storesc", "a,b", "Put b in the place a places below the top of the stack.", {kRegister, kRegister}},
    {"pendown", "", "Lower the pen, so that fwd and back draw."},
    {"penup", "", "Lift the pen."},
    {"fwd", "a", "Move a pixels in the direction tr: 0 is right and 90 is down.", {kRegister}},
    {"back", "a", "Move a pixels in the direction opposite to tr.", {kRegister}},
    {"exit", "", "End the run."},
};
static_assert(std::size(kInstructions) == static_cast<size_t>(Opcode::Exit) + 1);

constexpr const InstructionInfo& infoOf(Opcode opcode) { return kInstructions[static_cast<size_t>(opcode)]; }

// In any case.
inline std::optional<Opcode> findOpcode(std::string_view name) {
  return findInstructionAs<Opcode>(kInstructions, name);
}
inline std::optional<Register> findRegister(std::string_view name) {
  const std::optional<size_t> index = findName(name, kRegisterNames);
  return index ? std::optional(static_cast<Register>(*index)) : std::nullopt;
}

struct Op {
  Span span;
  Span firstOperand;
  Opcode opcode = Opcode::Exit;
  Opcode spelling = Opcode::Exit;  // what the log calls it: `store n,a` is storei by another name
  Register a = R0;
  Register b = R0;
  Register c = R0;
  int32_t n = 0;
};

enum Exception : int32_t {
  WroteSc = 10,
  WroteR0 = 11,
  Overflow = 12,
  Underflow = 13,
  BadColor = 14,
  BadStackIndex = 100,
  StackFull = 101,
  DivisionByZero = 102,
  StackEmpty = 103,
};

constexpr bool isFatal(Exception exception) { return exception >= BadStackIndex; }

}  // namespace turtle::vm
