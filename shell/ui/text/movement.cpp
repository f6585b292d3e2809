#include "shell/ui/text/movement.hpp"

#include <algorithm>

#include "core/source/text.hpp"

namespace turtle::ui::editing {
namespace {

// Several screens of text: a match further away could not be seen, and the search runs whenever the caret moves.
constexpr uint32_t kMaxBracketDistance = 16384;

enum class CharacterClass : uint8_t { LineEnd, Blank, Word, Other };

CharacterClass classAt(std::string_view text, uint32_t offset) {
  if (offset >= text.size() || text[offset] == '\n') return CharacterClass::LineEnd;
  if (isBlank(text[offset])) return CharacterClass::Blank;
  return isWordCharacter(characterAt(text, offset)) ? CharacterClass::Word : CharacterClass::Other;
}

CharacterClass classBefore(std::string_view text, uint32_t offset) {
  return offset == 0 ? CharacterClass::LineEnd : classAt(text, previousCharacter(text, offset));
}

uint32_t runEnd(std::string_view text, uint32_t offset, CharacterClass kind) {
  while (kind != CharacterClass::LineEnd && classAt(text, offset) == kind) offset = nextCharacter(text, offset);
  return offset;
}

uint32_t runStart(std::string_view text, uint32_t offset, CharacterClass kind) {
  while (kind != CharacterClass::LineEnd && classBefore(text, offset) == kind) offset = previousCharacter(text, offset);
  return offset;
}

std::optional<BracketPair> matchBracketAt(std::string_view text, uint32_t at) {
  constexpr std::string_view kBrackets = "()[]{}";
  const size_t index = at < text.size() ? kBrackets.find(text[at]) : std::string_view::npos;
  if (index == std::string_view::npos) return std::nullopt;
  const bool forwards = index % 2 == 0;
  const char match = kBrackets[forwards ? index + 1 : index - 1];
  const uint32_t reach = std::min(kMaxBracketDistance, forwards ? static_cast<uint32_t>(text.size()) - 1 - at : at);
  int depth = 1;
  bool quoted = false;
  for (uint32_t distance = 1; distance <= reach; ++distance) {
    const uint32_t other = forwards ? at + distance : at - distance;
    if (text[other] == '\n') quoted = false;
    if (text[other] == '"' && (other == 0 || text[other - 1] != '\\')) quoted = !quoted;
    if (quoted) continue;
    if (text[other] == text[at]) ++depth;
    if (text[other] == match && --depth == 0) return BracketPair{std::min(at, other), std::max(at, other)};
  }
  return std::nullopt;
}

}  // namespace

bool isWordCharacter(char32_t character) {
  if (const auto ascii = static_cast<char>(character); character < 0x80)
    return isDigit(ascii) || isLetter(ascii) || ascii == '_';
  const bool symbol = character < 0xC0 || character == 0xD7 || character == 0xF7 ||
                      (character >= 0x2000 && character <= 0x303F) || character == 0xFEFF;
  return !symbol;
}

uint32_t nextWord(std::string_view text, uint32_t offset) {
  if (classAt(text, offset) == CharacterClass::LineEnd) return nextCharacter(text, offset);
  offset = runEnd(text, offset, CharacterClass::Blank);
  return runEnd(text, offset, classAt(text, offset));
}

uint32_t previousWord(std::string_view text, uint32_t offset) {
  if (classBefore(text, offset) == CharacterClass::LineEnd) return previousCharacter(text, offset);
  offset = runStart(text, offset, CharacterClass::Blank);
  return runStart(text, offset, classBefore(text, offset));
}

Span wordAt(std::string_view text, uint32_t offset) {
  CharacterClass kind = classAt(text, offset);
  if (kind == CharacterClass::LineEnd) kind = classBefore(text, offset);
  return {runStart(text, offset, kind), runEnd(text, offset, kind)};
}

std::optional<BracketPair> matchBrackets(std::string_view text, uint32_t caret) {
  const auto before = caret > 0 ? matchBracketAt(text, caret - 1) : std::nullopt;
  return before ? before : matchBracketAt(text, caret);
}

}  // namespace turtle::ui::editing
