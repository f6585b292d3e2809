// These functions work on JSON as text. They remove comments and trailing commas before the reader sees them, explain
// syntax errors, and find tokens for the editor to colour.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/languages/common/language.hpp"

namespace turtle::ludus {

// `text` with spaces in place of its comments and trailing commas, so offsets stay the same. Each gets a warning, but
// comments do not after a first line of `// jsonc`.
std::string toStrictJson(std::string_view text, Diagnostics& diagnostics);

// The end of the string that opens at `begin`: after its closing quote, or at the end of the line if it has none.
size_t stringEnd(std::string_view text, size_t begin);

// What the reader was waiting for when it stopped.
enum class Expected : uint8_t { Value, Key, Colon, CommaInList, CommaInCommand, CommaInObject, ValidString };

// The place and cause of a syntax error at or after `offset`, in text from toStrictJson().
Diagnostic explainBrokenJson(std::string_view text, size_t offset, Expected expected);

// As Language::tokenize().
uint32_t tokenizeJson(std::string_view line, uint32_t state, std::vector<Token>& tokens);

}  // namespace turtle::ludus
