// These are the small text tools that all languages and messages share.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace turtle {

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char lowerCase(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c; }
// 0 to 15, or -1.
constexpr int hexDigitValue(char c) {
  if (isDigit(c)) return c - '0';
  return lowerCase(c) >= 'a' && lowerCase(c) <= 'f' ? lowerCase(c) - 'a' + 10 : -1;
}
constexpr bool isHexDigit(char c) { return hexDigitValue(c) >= 0; }
constexpr uint8_t hexByte(char high, char low) { return hexDigitValue(high) * 16 + hexDigitValue(low); }
bool allHexDigits(std::string_view text);

// Joins the pieces of a message, in much less code than a chain of `+`.
std::string concat(std::initializer_list<std::string_view> pieces);
// "a, b or c", or with other words before the last.
std::string listChoices(std::span<const std::string_view> names, const char* beforeLast = " or ");

std::string_view trim(std::string_view text);
// Removes the front of `text` up to `separator`, and returns it without the separator.
std::string_view takeUntil(std::string_view& text, char separator);
std::string lowerCase(std::string_view text);  // ASCII letters only
bool equalIgnoringCase(std::string_view a, std::string_view b);
// The index of `word` among `names`, ignoring case.
std::optional<size_t> findName(std::string_view word, std::span<const std::string_view> names);

// The whole of `text` as a finite number, whatever the locale.
std::optional<double> parseNumber(std::string_view text);
// The whole of `text` as a decimal or 0x integer.
std::optional<int64_t> parseInteger(std::string_view text);

// At most `decimals` decimals, no trailing zeros, never "-0". Valid JSON for any finite value.
std::string formatNumber(double value, int decimals = 6);
// 20000000 as "20,000,000".
std::string formatCount(uint64_t count);
// "1 line", "2,000 lines".
std::string countOf(uint64_t count, std::string_view noun);
// The low `digits` hex digits of `value`, in upper case.
void appendHex(std::string& text, uint32_t value, int digits);
std::string hexDigits(uint32_t value, int digits);

// A user's word for a message: in quotes, shortened, with control characters made visible.
std::string quote(std::string_view word);
// Control characters made visible, so that text cannot control a terminal.
std::string printable(std::string_view text);
// Safe inside HTML or XML text and attribute values.
std::string escapeMarkup(std::string_view text);

// The name that `typo` most likely means; empty when none is near.
std::string_view nearestName(std::string_view typo, std::span<const std::string_view> names);

// "; did you mean 'NAME'?", or nothing when no name is near.
std::string didYouMean(std::string_view typo, std::span<const std::string_view> names);
// Why `word` is not a number: a decimal comma, a unit after it, too large, or no number at all.
std::string whyNotANumber(std::string_view word);

// Reads the character at `offset` and moves past it. A broken sequence gives U+FFFD and moves one byte.
char32_t readCharacter(std::string_view text, size_t& offset);
// Where the character that holds the byte at `offset` begins. An offset past the end gives the end.
uint32_t characterStart(std::string_view text, size_t offset);
void appendCharacter(std::string& text, char32_t character);

}  // namespace turtle
