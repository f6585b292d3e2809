#include "core/source/source.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/source/text.hpp"

namespace turtle {
namespace {

// A column is found by counting at most this many bytes, however long the line.
constexpr uint32_t kCharacterBlock = 128;

struct Lookalike {
  char32_t first;
  char32_t last;
  std::string_view meant;  // never longer than the character's own UTF-8
};

// What web pages, PDFs and word processors put in place of plain characters.
constexpr Lookalike kLookalikes[] = {
    {0x0C, 0x0C, ""},        // page break
    {0x1A, 0x1A, ""},        // the end-of-file mark of DOS
    {0xA0, 0xA0, " "},       // no-break space
    {0xAB, 0xAB, "\""},      // guillemets
    {0xAD, 0xAD, ""},        // soft hyphen
    {0xBB, 0xBB, "\""},      //
    {0xD7, 0xD7, "x"},       // 0x, corrected to a multiplication sign
    {0x2000, 0x200A, " "},   // spaces of set widths
    {0x200B, 0x200F, ""},    // zero-width spaces, joiners and direction marks
    {0x2010, 0x2015, "-"},   // hyphens and dashes
    {0x2018, 0x201B, "'"},   // curly quotes
    {0x201C, 0x201F, "\""},  //
    {0x202A, 0x202E, ""},    // direction marks
    {0x202F, 0x202F, " "},   // narrow no-break space
    {0x2033, 0x2033, "\""},  // double prime
    {0x205F, 0x205F, " "},   // mathematical space
    {0x2060, 0x2069, ""},    // word joiner and direction marks
    {0x2212, 0x2212, "-"},   // minus
    {0x3000, 0x3000, " "},   // ideographic space
    {0xFB00, 0xFB00, "ff"},  // ligatures
    {0xFB01, 0xFB01, "fi"},  //
    {0xFB02, 0xFB02, "fl"},  //
    {0xFE63, 0xFE63, "-"},   // small hyphen
    {0xFEFF, 0xFEFF, ""},    // byte-order mark
};

// The ASCII for the full-width forms of East Asian keyboards, from U+FF01 on.
constexpr std::string_view kNarrowForms =
    R"(!"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~)";

constexpr auto kMayNeedCleaning = [] {
  std::array<bool, 256> table{};
  for (size_t byte = 0x80; byte < table.size(); ++byte) table[byte] = true;
  table[0x0C] = table[0x1A] = table[0x1B] = table['`'] = table['~'] = true;
  return table;
}();

std::optional<std::string_view> plainForm(char32_t c) {
  if (c >= 0xFF01 && c - 0xFF01 < kNarrowForms.size()) return kNarrowForms.substr(c - 0xFF01, 1);
  for (const Lookalike& lookalike : kLookalikes) {
    if (c < lookalike.first) break;
    if (c <= lookalike.last) return lookalike.meant;
  }
  return std::nullopt;
}

// The end of the Markdown fence at `begin`, with its info word if that ends the line; `begin` if there is no fence.
size_t fenceEnd(std::string_view text, size_t begin) {
  const size_t marksEnd = std::min(text.find_first_not_of(text[begin], begin), text.size());
  if (marksEnd - begin < 3) return begin;
  size_t end = marksEnd;
  const auto skip = [&](auto wanted) {
    while (end < text.size() && wanted(text[end])) ++end;
  };
  const auto blank = [](char c) { return c == ' ' || c == '\t' || (c & 0x80) != 0; };
  skip(blank);
  skip([](char c) { return isLetter(c) || isDigit(c) || c == '-' || c == '+' || c == '.' || c == '_'; });
  skip(blank);
  return end == text.size() || text[end] == '\n' ? end : marksEnd;
}

// The end of the terminal colour code at `begin`, as `jq -C` prints them; `begin` if there is none.
size_t colorCodeEnd(std::string_view text, size_t begin) {
  if (!text.substr(begin).starts_with("\x1B[")) return begin;
  const size_t last = text.find_first_not_of("0123456789;", begin + 2);
  return last != std::string_view::npos && text[last] == 'm' ? last + 1 : begin;
}

bool startsCharacter(char byte) { return (byte & 0xC0) != 0x80; }

}  // namespace

Source::Source(std::string original) : original_(std::move(original)) {
  clean();
  const std::string_view all = text();
  lineStarts_.push_back(0);
  for (size_t end = all.find('\n'); end != std::string_view::npos; end = all.find('\n', end + 1)) {
    lineStarts_.push_back(static_cast<uint32_t>(end + 1));
  }
}

void Source::clean() {
  const std::string_view all = original_;
  size_t copied = 0;
  bool ascii = true;
  for (size_t offset = 0; offset < all.size();) {
    const size_t begin = offset;
    if (!kMayNeedCleaning[static_cast<uint8_t>(all[offset])]) {
      ++offset;
      continue;
    }
    std::optional<std::string_view> replacement;
    if (all[begin] == '`' || all[begin] == '~' || all[begin] == '\x1B') {
      offset = std::max(all[begin] == '\x1B' ? colorCodeEnd(all, begin) : fenceEnd(all, begin), begin + 1);
      if (offset > begin + 1) replacement = "";
    } else {
      replacement = plainForm(readCharacter(all, offset));
    }
    ascii = false;
    if (!replacement) continue;
    cleaned_.append(all, copied, begin - copied).append(*replacement);
    copied = offset;
    const Anchor anchor{static_cast<uint32_t>(cleaned_.size()), static_cast<uint32_t>(offset)};
    if (!anchors_.empty() && anchors_.back().text == anchor.text) anchors_.pop_back();
    anchors_.push_back(anchor);
  }
  if (!anchors_.empty()) cleaned_.append(all, copied);
  if (!ascii) indexCharacters();
}

void Source::indexCharacters() {
  uint32_t count = 0;
  for (size_t offset = 0; offset <= original_.size(); ++offset) {
    if (offset % kCharacterBlock == 0) characterCounts_.push_back(count);
    if (startsCharacter(original_[offset])) ++count;
  }
}

uint32_t Source::charactersBefore(uint32_t originalOffset) const {
  if (characterCounts_.empty()) return originalOffset;
  const char* end = original_.data() + originalOffset;
  const auto inBlock = std::count_if(end - originalOffset % kCharacterBlock, end, startsCharacter);
  return characterCounts_[originalOffset / kCharacterBlock] + static_cast<uint32_t>(inBlock);
}

uint32_t Source::toOriginal(uint32_t offset) const {
  offset = std::min(offset, static_cast<uint32_t>(text().size()));
  const auto next =
      std::partition_point(anchors_.begin(), anchors_.end(), [&](const Anchor& a) { return a.text <= offset; });
  uint32_t result = next == anchors_.begin() ? offset : next[-1].original + (offset - next[-1].text);
  // The second letter of a ligature falls inside the original's one character.
  if (offset < text().size() && isLetter(text()[offset]) && !startsCharacter(original_[result])) --result;
  return result;
}

Span Source::toOriginal(Span span) const {
  const uint32_t begin = toOriginal(span.begin);
  if (span.end <= span.begin) return {begin, begin};
  size_t end = characterStart(original_, toOriginal(span.end - 1));
  if (end < original_.size()) readCharacter(original_, end);
  return spanOf(begin, end);
}

uint32_t Source::fromOriginal(uint32_t originalOffset) const {
  const auto next = std::partition_point(anchors_.begin(), anchors_.end(),
                                         [&](const Anchor& a) { return a.original <= originalOffset; });
  const uint32_t offset =
      next == anchors_.begin() ? originalOffset : next[-1].text + (originalOffset - next[-1].original);
  return std::min(offset, next == anchors_.end() ? static_cast<uint32_t>(text().size()) : next->text);
}

uint32_t Source::lineOf(uint32_t offset) const {
  return static_cast<uint32_t>(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) - lineStarts_.begin());
}

Span Source::lineSpan(uint32_t line) const {
  line = std::clamp(line, 1U, lineCount());
  return {lineStarts_[line - 1], line < lineCount() ? lineStarts_[line] - 1 : static_cast<uint32_t>(text().size())};
}

std::string_view Source::originalLine(uint32_t line) const {
  const Span span = lineSpan(line);
  // From the line end before it, because what was cleaned from the start of the line is part of the line.
  const uint32_t begin = span.begin == 0 ? 0 : toOriginal(span.begin - 1) + 1;
  return original().substr(begin, toOriginal(span.end) - begin);
}

Place Source::place(uint32_t offset) const {
  const uint32_t line = lineOf(offset);
  const auto lineStart = static_cast<uint32_t>(originalLine(line).data() - original_.data());
  return {line, charactersBefore(toOriginal(offset)) - charactersBefore(lineStart) + 1};
}

}  // namespace turtle
