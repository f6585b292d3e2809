// A numeral is a number in ordinary digits, such as `-1.50` or `0x1F`. These functions find numerals with a language's
// tokeniser, and write another value in the same way.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/languages/common/assembly.hpp"
#include "core/languages/common/language.hpp"

namespace turtle {

struct TokenWord : assembly::Word {
  TokenKind kind = TokenKind::Plain;
};

// The tokens of one or more lines, without comments and punctuation.
std::vector<TokenWord> tokenWords(const Language& language, assembly::Word text);

struct Numeral {
  assembly::Word word;
  std::string_view instruction;  // the last one before it, as written; empty if there is none
  size_t operand = 0;            // its place after the instruction, from 0
};

// The numeral of `text` that holds `offset`.
std::optional<Numeral> findNumeral(const Language& language, assembly::Word text, uint32_t offset);

// `limits` has all but the value. Its step becomes finer if the numeral has more decimals.
std::optional<NumberLiteral> decimalLiteral(assembly::Word word, NumberRange limits);
std::optional<NumberLiteral> wholeLiteral(assembly::Word word, NumberRange limits);

// The limits of a value from 0 to `most`, which a drag crosses neither in a moment nor too slowly.
NumberRange rangeUpTo(int most);

// A colour that is written as three numerals, each its channel divided by `channelStep`. Nothing if one is not.
std::optional<ColorLiteral> channelsLiteral(std::span<const TokenWord> words, int channelStep);

// Whether the first of the letters A to F in `digits` is in lower case; `otherwise` if there is none.
bool hasLowerCaseHex(std::string_view digits, bool otherwise = false);
// The same for a program's first such digit. It looks only at the start, and not in comments that begin with # or ;.
bool prefersLowerCaseHex(std::string_view program);

}  // namespace turtle
