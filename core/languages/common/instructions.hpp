// Each language lists its instructions in one table, which its parser, completion, hover help and the reference read.
#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>

namespace turtle {

// A word is a name, or one of a few keywords.
enum OperandKind : uint8_t { kNumber, kWord, kRegister, kColor };

// The operands that an instruction takes, in order. Their number is its arity.
struct Signature {
  constexpr Signature(std::initializer_list<OperandKind> operands = {}) {
    for (const OperandKind operand : operands) kinds[arity++] = operand;
  }
  constexpr OperandKind operator[](size_t index) const { return assert(index < arity), kinds[index]; }
  constexpr bool has(OperandKind kind) const { return std::count(kinds.begin(), kinds.begin() + arity, kind) > 0; }

  std::array<OperandKind, 7> kinds{};
  uint8_t arity = 0;
};

struct InstructionInfo {
  std::string_view name;
  std::string_view operands;  // for display only
  std::string_view help;
  Signature takes;
};

// Ignores case. Null if the table has no such name.
const InstructionInfo* findInstruction(std::span<const InstructionInfo> table, std::string_view name);

// The same, as a value of an enum that is in the order of the table.
template <class Code>
std::optional<Code> findInstructionAs(std::span<const InstructionInfo> table, std::string_view name) {
  const InstructionInfo* found = findInstruction(table, name);
  return found != nullptr ? std::optional(static_cast<Code>(found - table.data())) : std::nullopt;
}

// A word of some other language, and what to write in this one.
struct ForeignWord {
  std::string_view foreign;
  std::string_view ours;
};

// In any case. Empty if the table has no such word.
std::string_view translateWord(std::span<const ForeignWord> foreignWords, std::string_view word);

// What someone who wrote the unknown `word` probably meant. Empty if nothing is near.
std::string_view suggestInstruction(std::span<const InstructionInfo> table, std::span<const ForeignWord> foreignWords,
                                    std::string_view word);

}  // namespace turtle
