#include "core/languages/binary/text_line.hpp"

#include <cassert>
#include <optional>

#include "core/languages/binary/mnemonics.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

using assembly::Word;
using assembly::Words;

// The addresses of od have 6 digits, those of xxd and hexdump -C 7 or 8, and those of a debugger up to 16.
constexpr size_t kShortestAddress = 6;
constexpr size_t kLongestAddress = 16;

bool isBitSymbol(char c) { return c == '0' || c == '1' || c == '-'; }

// How many of 0, 1 and - there are; 0 if there is anything else but white space.
size_t countBitSymbols(std::string_view code) {
  size_t count = 0;
  for (const char c : code) {
    if (!isBitSymbol(c) && !isSpace(c)) return 0;
    count += isBitSymbol(c) ? 1 : 0;
  }
  return count;
}

bool nearlyBits(size_t count) { return (count >= 14 && count <= 18) || (count >= 30 && count <= 34); }

// Whether `column` is what a dump prints beside these hex digits, for when copying has removed the gap between them.
bool showsCharactersOf(std::string_view digits, std::string_view column) {
  std::string shown;
  PlacedByte byte;
  for (LineBytes bytes({.form = Form::Xxd, .code = {digits}}); bytes.next(byte);) {
    shown += byte.value >= ' ' && byte.value <= '~' ? static_cast<char>(byte.value) : '.';
  }
  std::erase(shown, ' ');
  std::string typed(column);
  std::erase(typed, ' ');
  return shown == typed;
}

// The groups end at a wide gap, or where the rest is their column of characters.
size_t xxdDigitsLength(Word body) {
  constexpr size_t kWidestColumn = 64;  // keeps the search for it linear in the length of the line
  const size_t gap = std::min(body.text.find("  "), body.text.find_first_of("\t#;"));
  const size_t length = std::min(gap, body.text.size());
  for (Words groups(body.first(length)); const Word group = groups.next();) {
    if (group.text.size() % 2 != 0 || !allHexDigits(group.text)) break;
    const size_t used = group.end() - body.begin;
    const bool columnMayFollow = used < body.text.size() && used <= 3 * kWidestColumn;
    if (columnMayFollow && body.text.size() - used <= kWidestColumn + 1 &&
        showsCharactersOf(body.text.substr(0, used), body.text.substr(used))) {
      return used;
    }
  }
  return length;
}

// xxd -b and xxd -g4 both print groups of eight digits, but the first shows one character for each.
bool isXxdInBits(const TextLine& line) {
  size_t groups = 0;
  for (Words words(line.code); const Word group = words.next(); ++groups) {
    if (group.text.size() != 8 || countBitSymbols(group.text) != 8) return false;
  }
  return groups > 0 && line.comment.text.size() <= groups;
}

std::optional<TextLine> classifyDump(Word line) {
  const Word address = line.first(std::find_if_not(line.text.begin(), line.text.end(), isHexDigit) - line.text.begin());
  if (address.text.size() < 4 || address.text.size() > kLongestAddress) return std::nullopt;
  const Word afterAddress = line.from(address.text.size());

  if (afterAddress.text.starts_with(':')) {
    const Word body = afterAddress.from(1).trimmed();
    const size_t length = xxdDigitsLength(body);
    TextLine dump{Form::Xxd, address, body.first(length).trimmed(), body.from(length).trimmed()};
    if (isXxdInBits(dump)) dump.form = Form::XxdBits;
    return dump;
  }

  if (address.text.size() < kShortestAddress) return std::nullopt;
  const size_t bar = afterAddress.text.find_first_of("|>#;");
  if (bar == std::string_view::npos || afterAddress.text[bar] == '#' || afterAddress.text[bar] == ';') {
    return std::nullopt;
  }
  return TextLine{Form::Hexdump, address, afterAddress.first(bar).trimmed(), afterAddress.from(bar)};
}

Form formOfCode(Word code) {
  const std::string_view first = Words(code).next().text;
  if (first.empty()) return Form::Blank;
  if (code.text == "*") return Form::Repeat;

  const size_t bits = countBitSymbols(code.text);
  const bool meantAsBits = code.text.find('-') != std::string_view::npos || (nearlyBits(bits) && bits % 2 == 1);
  if (bits == 16 || bits == 32 || (bits > 0 && meantAsBits)) return Form::BitLine;

  // E0OF is a typo in hex, move10 one in a mnemonic.
  const bool startsAsNumber = isDigit(first[0]) || first[0] == '-';
  const bool hasDigit = std::any_of(first.begin(), first.end(), isDigit);
  if (startsAsNumber || allHexDigits(first)) return Form::Hex;
  return hasDigit && nearestMnemonic(first).empty() ? Form::Hex : Form::Mnemonic;
}

std::string badCharacterMessage(const TextLine& line, Word word, size_t index) {
  if (findMnemonic(word.text)) return concat({quote(word.text), " must start a line of its own"});
  size_t end = index;
  readCharacter(word.text, end);
  const std::string character = quote(word.text.substr(index, end - index));
  const bool mostlyBits = line.form == Form::Hex && line.code.text.find("--") != std::string_view::npos;
  if (mostlyBits) return std::string("a line of bits holds only 0, 1 and -, exactly 16 or 32 of them");
  return concat({character, " is not a hex digit; the digits are 0 to 9 and A to F"});
}

std::string badGroupMessage(const TextLine& line, Word word, size_t digits) {
  if (digits == 7 && word.begin == line.code.begin) {
    return concat(
        {quote(word.text),
         " has 7 hex digits; if it is an address from plain hexdump or od, which swap the bytes of each word, use "
         "hexdump -C or xxd instead"});
  }
  return concat({quote(word.text), " has ", countOf(digits, "hex digit"), "; a byte has 2 and a word has 4"});
}

bool checkHexWord(const TextLine& line, Word word, assembly::Problems& problems) {
  const Word digits = assembly::withoutHexPrefix(word);
  const size_t good = std::find_if_not(digits.text.begin(), digits.text.end(), isHexDigit) - digits.text.begin();
  if (good < digits.text.size()) {
    problems.error(digits.from(good).span(),
                   [&] { return badCharacterMessage(line, word, digits.begin - word.begin + good); });
    return false;
  }
  if (good == 0 || good % 2 != 0) {
    problems.error(word.span(), [&] { return badGroupMessage(line, word, good); });
    return false;
  }
  return true;
}

}  // namespace

TextLine classify(Word line) {
  line = line.trimmed();
  if (const std::optional<TextLine> dump = classifyDump(line)) return *dump;
  const size_t comment =
      std::find_if(line.text.begin(), line.text.end(), [](char c) { return c == '#' || c == ';'; }) - line.text.begin();
  const Word code = line.first(comment).trimmed();
  return {formOfCode(code), {}, code, line.from(comment)};
}

bool checkDigits(const TextLine& line, assembly::Problems& problems) {
  const size_t bits = countBitSymbols(line.code.text);
  if (line.form == Form::BitLine) {
    if (bits == 16 || bits == 32) return true;
    problems.error(line.code.span(), [&] {
      return concat({"this line has ", countOf(bits, "bit"), "; a command has 16, and a set position 32"});
    });
    return false;
  }

  bool onlyBytes = true;
  for (Words words(line.code); const Word word = words.next();) {
    if (!checkHexWord(line, word, problems)) return false;
    onlyBytes = onlyBytes && word.text.size() == 2;
  }
  if (line.form == Form::Hex && nearlyBits(bits) && !onlyBytes) {
    problems.warn(line.code.span(), [&] {
      return concat({"these ", std::to_string(bits), " digits are read as hex; a line of bits has exactly 16 or 32"});
    });
  }
  return true;
}

bool LineBytes::next(PlacedByte& byte) {
  const int bitsPerDigit = isInBits(form_) ? 1 : 4;
  uint32_t value = 0;
  for (int filled = 0; filled < 8; filled += bitsPerDigit) {
    if (filled == 0) byte = {.span = digits_.span(), .opensWord = atStart_ && form_ == Form::BitLine};
    if (!digits_) {
      const Word word = words_.next();
      if (!word) return false;
      digits_ = assembly::withoutHexPrefix(word);
      if (filled == 0) byte.span.begin = word.begin;
      if (form_ == Form::Hex) byte.opensWord = digits_.text.size() == 4;
    }
    const char digit = digits_.text.front();
    assert(digit == '-' || isHexDigit(digit));
    value = value << bitsPerDigit | (digit == '-' ? 0 : hexDigitValue(digit));
    digits_ = digits_.from(1);
  }
  atStart_ = false;
  byte.value = static_cast<uint8_t>(value);
  byte.span.end = digits_.begin;
  return true;
}

}  // namespace turtle::binary
