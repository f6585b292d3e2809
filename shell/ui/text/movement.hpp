// These functions find characters, words and brackets in UTF-8 text. A blank is a space or a tab.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/source/span.hpp"

namespace turtle::ui::editing {

inline bool isBlank(char byte) { return byte == ' ' || byte == '\t'; }
bool isWordCharacter(char32_t character);
// A name for a character that is invisible or looks like a space; empty for the others, and for space, tab and LF.
std::string_view invisibleName(char32_t character);

char32_t characterAt(std::string_view text, uint32_t offset);  // 0 at the end
uint32_t nextCharacter(std::string_view text, uint32_t offset);
uint32_t previousCharacter(std::string_view text, uint32_t offset);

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
