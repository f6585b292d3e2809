#include "core/source/text.hpp"

#include <algorithm>
#include <array>
#include <cassert>

namespace turtle {
namespace {

constexpr char32_t kReplacementCharacter = 0xFFFD;
// Enough to recognise a word by, in characters.
constexpr size_t kMaxQuotedLength = 40;
// No name that anyone mistypes is longer, and the distance table stays on the stack.
constexpr size_t kMaxNameLength = 40;

// Control characters, and those that reorder or break a terminal's line.
bool isTerminalControl(char32_t c) {
  return (c < 0x20 && c != '\t') || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

// Insertions, deletions, replacements and swaps of neighbours, ignoring case.
size_t editDistance(std::string_view a, std::string_view b) {
  std::array<std::array<uint8_t, kMaxNameLength + 1>, kMaxNameLength + 1> table;  // NOLINT(*-member-init)
  const auto same = [&](size_t i, size_t j) { return lowerCase(a[i - 1]) == lowerCase(b[j - 1]); };
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      int best = static_cast<int>(i + j);
      if (i > 0 && j > 0) {
        best = std::min({table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (same(i, j) ? 0 : 1)});
      }
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) best = std::min(best, table[i - 2][j - 2] + 1);
      table[i][j] = static_cast<uint8_t>(best);
    }
  }
  return table[a.size()][b.size()];
}

}  // namespace

std::string concat(std::initializer_list<std::string_view> pieces) {
  std::string text;
  for (const std::string_view piece : pieces) text += piece;
  return text;
}

std::string listChoices(std::span<const std::string_view> names, const char* beforeLast) {
  std::string text;
  for (size_t i = 0; i < names.size(); ++i) {
    if (i > 0) text += i + 1 == names.size() ? beforeLast : ", ";
    text += names[i];
  }
  return text;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && isSpace(text.front())) text.remove_prefix(1);
  while (!text.empty() && isSpace(text.back())) text.remove_suffix(1);
  return text;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = lowerCase(c);
  return lower;
}

bool equalIgnoringCase(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return lowerCase(x) == lowerCase(y); });
}

std::optional<size_t> findName(std::string_view word, std::span<const std::string_view> names) {
  for (size_t i = 0; i < names.size(); ++i) {
    if (equalIgnoringCase(word, names[i])) return i;
  }
  return std::nullopt;
}

std::string quote(std::string_view word) {
  size_t end = 0;
  for (size_t count = 0; count < kMaxQuotedLength && end < word.size(); ++count) readCharacter(word, end);
  return concat({"'", printable(word.substr(0, end)), end < word.size() ? "...'" : "'"});
}

std::string printable(std::string_view text) {
  std::string shown;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t c = readCharacter(text, offset);
    if (!isTerminalControl(c)) {
      appendCharacter(shown, c);
      continue;
    }
    shown += c > 0xFF ? "\\u" : "\\x";
    appendHex(shown, c, c > 0xFF ? 4 : 2);
  }
  return shown;
}

std::string_view takeUntil(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return taken;
}

bool allHexDigits(std::string_view text) { return std::all_of(text.begin(), text.end(), isHexDigit); }

void appendHex(std::string& text, uint32_t value, int digits) {
  assert(digits <= 8);
  while (digits-- > 0) text += "0123456789ABCDEF"[(value >> (4 * digits)) & 0xF];
}

std::string hexDigits(uint32_t value, int digits) {
  std::string text;
  appendHex(text, value, digits);
  return text;
}

std::string countOf(uint64_t count, std::string_view noun) {
  return concat({formatCount(count), " ", noun, count == 1 ? "" : "s"});
}

std::string escapeMarkup(std::string_view text) {
  constexpr std::u32string_view kSpecial = U"&<>\"'";
  static constexpr const char* kEntities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string escaped;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t c = readCharacter(text, offset);
    const bool allowedInXml = (c >= 0x20 && c != 0xFFFE && c != 0xFFFF) || c == '\t' || c == '\n' || c == '\r';
    if (const size_t special = kSpecial.find(c); special < kSpecial.size()) {
      escaped += kEntities[special];
    } else {
      appendCharacter(escaped, allowedInXml ? c : kReplacementCharacter);
    }
  }
  return escaped;
}

std::string_view nearestName(std::string_view typo, std::span<const std::string_view> names) {
  if (typo.empty() || typo.size() > kMaxNameLength) return {};
  // About one typo in three letters; and a word of one letter is near nothing but itself.
  size_t limit = typo.size() == 1 ? 0 : std::clamp<size_t>((typo.size() + 1) / 3, 1, 3);
  std::string_view nearest;
  std::string_view completion;
  for (const std::string_view name : names) {
    if (name.size() > kMaxNameLength) continue;
    if (completion.empty() && typo.size() >= 3 && equalIgnoringCase(name.substr(0, typo.size()), typo)) {
      completion = name;
    }
    if (name.size() > typo.size() + limit || typo.size() > name.size() + limit) continue;
    const size_t distance = editDistance(typo, name);
    if (distance == 0) return name;
    if (distance <= limit) {
      nearest = name;
      limit = distance - 1;
    }
  }
  return nearest.empty() ? completion : nearest;
}

std::string didYouMean(std::string_view typo, std::span<const std::string_view> names) {
  const std::string_view name = nearestName(typo, names);
  return name.empty() ? std::string() : concat({"; did you mean ", quote(name), "?"});
}

char32_t readCharacter(std::string_view text, size_t& offset) {
  assert(offset < text.size());
  const auto lead = static_cast<uint8_t>(text[offset++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kReplacementCharacter;
  const size_t following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  if (text.size() - offset < following) return kReplacementCharacter;
  char32_t c = lead & (0x3FU >> following);
  for (size_t i = 0; i < following; ++i) {
    const auto byte = static_cast<uint8_t>(text[offset + i]);
    if ((byte & 0xC0) != 0x80) return kReplacementCharacter;
    c = c << 6 | (byte & 0x3FU);
  }
  constexpr char32_t kSmallest[] = {0, 0x80, 0x800, 0x10000};
  if (c < kSmallest[following] || c > 0x10FFFF || (c >= 0xD800 && c < 0xE000)) return kReplacementCharacter;
  offset += following;
  return c;
}

uint32_t characterStart(std::string_view text, size_t offset) {
  if (offset >= text.size()) return static_cast<uint32_t>(text.size());
  size_t start = offset;
  while (start > 0 && offset - start < 3 && (text[start] & 0xC0) == 0x80) --start;
  size_t end = start;
  readCharacter(text, end);
  return static_cast<uint32_t>(end > offset ? start : offset);
}

void appendCharacter(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  if (character > 0x10FFFF || (character >= 0xD800 && character < 0xE000)) character = kReplacementCharacter;
  const int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> following | character >> 6 * following);
  for (int i = following - 1; i >= 0; --i) text += static_cast<char>(0x80 | (character >> 6 * i & 0x3F));
}

}  // namespace turtle
