#include "core/languages/script/instructions.hpp"

#include <array>

#include "core/source/text.hpp"

namespace turtle::script {
namespace {

constexpr size_t kInstructionCount = std::size(kInstructions);

constexpr auto kInstructionNames = [] {
  std::array<std::string_view, kInstructionCount> names;
  for (size_t i = 0; i < kInstructionCount; ++i) names[i] = kInstructions[i].name;
  return names;
}();

constexpr auto kOperandCounts = [] {
  std::array<uint8_t, kInstructionCount> counts{};
  for (size_t i = 0; i < kInstructionCount; ++i) {
    counts[i] = kInstructions[i].operands.empty() ? 0 : 1;
    for (const char c : kInstructions[i].operands) counts[i] += c == ' ' ? 1 : 0;
  }
  return counts;
}();

// Words of Logo and of Python's turtle, and ours for them.
constexpr std::string_view kForeignWords[][2] = {
    {"fd", "forward"},
    {"bk", "backward"},
    {"back", "backward"},
    {"lt", "left"},
    {"rt", "right"},
    {"turn", "rotate"},
    {"circle", "arc"},
    {"loop", "repeat"},
    {"for", "repeat"},
    {"to", "block"},
    {"def", "block"},
    {"penup", "setpen off"},
    {"pu", "setpen off"},
    {"pendown", "setpen on"},
    {"pd", "setpen on"},
    {"color", "setcolor"},
    {"colour", "setcolor"},
    {"pencolor", "setcolor"},
    {"setpencolor", "setcolor"},
    {"width", "setthickness"},
    {"pensize", "setthickness"},
    {"penwidth", "setthickness"},
    {"thickness", "setthickness"},
    {"goto", "setposition"},
    {"setxy", "setposition"},
    {"setpos", "setposition"},
    {"setheading", "setorientation"},
    {"seth", "setorientation"},
    {"home", "setdefault"},
    {"reset", "setdefault"},
};

}  // namespace

std::optional<Code> findInstruction(std::string_view name) {
  for (size_t i = 0; i < kInstructionCount; ++i) {
    const std::string_view known = kInstructionNames[i];
    if (known.size() == name.size() && known[0] == lowerCase(name[0]) && equalIgnoringCase(known, name)) {
      return static_cast<Code>(i);
    }
  }
  return std::nullopt;
}

size_t operandCount(Code code) { return kOperandCounts[static_cast<size_t>(code)]; }

std::string usageOf(Code code) {
  const InstructionInfo& info = infoOf(code);
  return concat({"'", info.name, info.operands.empty() ? "" : " ", info.operands, "'"});
}

std::string_view intendedInstruction(std::string_view word) {
  for (const auto& [foreign, ours] : kForeignWords) {
    if (equalIgnoringCase(word, foreign)) return ours;
  }
  return nearestName(word, kInstructionNames);
}

}  // namespace turtle::script
