#include "core/languages/common/instructions.hpp"

#include <vector>

#include "core/source/text.hpp"

namespace turtle {

const InstructionInfo* findInstruction(std::span<const InstructionInfo> table, std::string_view name) {
  for (const InstructionInfo& row : table) {
    // Parsers call this for every line, so most rows are rejected by their length and first letter.
    if (row.name.size() != name.size() || (row.name[0] | 0x20) != (name[0] | 0x20)) continue;
    if (row.name == name || equalIgnoringCase(row.name, name)) return &row;
  }
  return nullptr;
}

std::string_view translateWord(std::span<const ForeignWord> foreignWords, std::string_view word) {
  for (const auto& [foreign, ours] : foreignWords) {
    if (equalIgnoringCase(word, foreign)) return ours;
  }
  return {};
}

std::string_view suggestInstruction(std::span<const InstructionInfo> table, std::span<const ForeignWord> foreignWords,
                                    std::string_view word) {
  if (const std::string_view ours = translateWord(foreignWords, word); !ours.empty()) return ours;
  std::vector<std::string_view> names(table.size());
  for (size_t i = 0; i < table.size(); ++i) names[i] = table[i].name;
  return nearestName(word, names);
}

}  // namespace turtle
