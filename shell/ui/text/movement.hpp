// These functions find words and brackets in UTF-8 text. A blank is a space or a tab.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "shell/ui/text/characters.hpp"

namespace turtle::ui::editing {

inline bool isBlank(char byte) { return byte == ' ' || byte == '\t'; }
bool isWordCharacter(char32_t character);

// Past any blanks and then one run of letters or of punctuation. A line end is a stop of its own.
uint32_t nextWord(std::string_view text, uint32_t offset);
uint32_t previousWord(std::string_view text, uint32_t offset);
// The run of letters, blanks or punctuation that holds the character at `offset`, or else ends its line there.
Span wordAt(std::string_view text, uint32_t offset);

// The bracket beside the caret and the one that matches it. Brackets in double quotes do not count.
struct BracketPair {
  uint32_t open = 0;
  uint32_t close = 0;
};
std::optional<BracketPair> matchBrackets(std::string_view text, uint32_t caret);

}  // namespace turtle::ui::editing
