#include "shell/ui/text/characters.hpp"

#include <algorithm>
#include <cstring>
#include <span>

#include "core/source/text.hpp"

namespace turtle::ui::editing {
namespace {

constexpr char32_t kNonJoiner = 0x200C;
constexpr char32_t kJoiner = 0x200D;
// More than any real character has. A text of nothing but marks must still wrap.
constexpr int kMaxCodePoints = 32;
// A longer word is drawn in parts, so that each fits the texture.
constexpr uint32_t kMaxWordCells = 24;

struct CodeRange {
  char32_t first;
  char32_t last;
};

// What belongs to the character before it: accents, vowel signs, the rest of a Hangul syllable, variation selectors,
// skin tones and the tags of a flag. The Indic scripts are in isMark().
// clang-format off
constexpr CodeRange kMarks[] = {
    {0x300, 0x36F}, {0x483, 0x489}, {0x591, 0x5BD}, {0x5BF, 0x5BF}, {0x5C1, 0x5C2}, {0x5C4, 0x5C5}, {0x5C7, 0x5C7},
    {0x610, 0x61A}, {0x64B, 0x65F}, {0x670, 0x670}, {0x6D6, 0x6DC}, {0x6DF, 0x6E4}, {0x6E7, 0x6E8}, {0x6EA, 0x6ED},
    {0x730, 0x74A}, {0x7A6, 0x7B0}, {0x7EB, 0x7F3}, {0x8CA, 0x8FF}, {0xD81, 0xD83}, {0xDCA, 0xDDF}, {0xDF2, 0xDF3},
    {0xE31, 0xE31}, {0xE33, 0xE3A}, {0xE47, 0xE4E}, {0xEB1, 0xEB1}, {0xEB3, 0xEBC}, {0xEC8, 0xECE}, {0xF71, 0xF84},
    {0xF8D, 0xFBC}, {0x102B, 0x103E}, {0x1056, 0x1059}, {0x1160, 0x11FF}, {0x135D, 0x135F}, {0x17B4, 0x17D3},
    {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x20D0, 0x20FF}, {0x302A, 0x302F}, {0x3099, 0x309A}, {0xD7B0, 0xD7FF},
    {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0x1F3FB, 0x1F3FF}, {0xE0020, 0xE01EF}};
constexpr CodeRange kPictures[] = {
    {0x231A, 0x231B}, {0x23E9, 0x23FA}, {0x25FB, 0x2712}, {0x2714, 0x27BF}, {0x2B05, 0x2B55}, {0x1F000, 0x1FAFF}};
constexpr CodeRange kEastAsian[] = {
    {0x1100, 0x115F}, {0x2E80, 0xA4CF}, {0xA960, 0xA97F}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF}, {0xFE10, 0xFE6F},
    {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1B000, 0x1B2FF}, {0x20000, 0x3FFFF}};
// Without the Arabic digits, since numbers go from left to right.
constexpr CodeRange kRightToLeft[] = {
    {0x590, 0x65F}, {0x66D, 0x6EF}, {0x6FA, 0x8FF}, {0xFB1D, 0xFDFF}, {0xFE70, 0xFEFC}, {0x1E900, 0x1E95F}};
// clang-format on
constexpr CodeRange kDigits[] = {{'0', '9'}, {0x660, 0x66C}, {0x6F0, 0x6F9}};
// The Indic scripts, Tibetan, Burmese and Khmer, which build a syllable from several letters.
constexpr CodeRange kSyllabic[] = {{0x900, 0xDFF}, {0xF00, 0x109F}, {0x1780, 0x17FF}};
// Thai, Lao, Tibetan, Burmese and Khmer.
constexpr CodeRange kUnspaced[] = {{0xE00, 0x109F}, {0x1780, 0x17FF}};

bool isIn(std::span<const CodeRange> sorted, char32_t code) {
  for (const CodeRange& range : sorted) {
    if (code <= range.last) return code >= range.first;
  }
  return false;
}

// From Devanagari to Malayalam. Each has 128 code points, in the same order.
bool isIndic(char32_t code) { return code >= 0x900 && code < 0xD80; }
bool isFlagLetter(char32_t code) { return code >= 0x1F1E6 && code <= 0x1F1FF; }

bool isMark(char32_t code) {
  constexpr CodeRange kIndicMarks[] = {{0x00, 0x03}, {0x3A, 0x3C}, {0x3E, 0x4F}, {0x51, 0x57}, {0x62, 0x63}};
  return isIndic(code) ? isIn(kIndicMarks, code % 128) : isIn(kMarks, code);
}

// A virama, which makes one shape of the consonants on both sides. Tamil's does not.
bool linksConsonants(char32_t code) {
  return (isIndic(code) && code % 128 == 0x4D && code != 0xBCD) || code == 0x1039 || code == 0x17D2;
}

// Whether two code points are in one character. Flags are left to the caller, which must count their letters.
bool belongTogether(char32_t before, char32_t code) {
  if (code < kMarks[0].first || before <= ' ') return false;
  if (before == kJoiner && isIn(kPictures, code)) return true;
  if (!invisibleName(before).empty()) return false;
  // After a Latin letter a joiner is a stray, which must be seen.
  if (code == kJoiner || code == kNonJoiner) return before >= kRightToLeft[0].first;
  return isMark(code) || (linksConsonants(before) && code / 128 == before / 128);
}

// Whether it takes the direction of the letters on both sides. What ends a string or starts a comment does not.
bool isNeutral(char32_t code) {
  if (code < 0x80) return !isLetter(static_cast<char>(code)) && code != '"' && code != '#' && code != '\t';
  return code < 0xC0 || (code >= 0x2000 && code < 0x2C00) || isIn(kPictures, code) || isIn(kDigits, code);
}

void reverseColumns(std::span<Piece> run) {
  const uint32_t left = std::min(run.front().column, run.back().column);
  const uint32_t right = std::max(run.front().column + run.front().cells, run.back().column + run.back().cells);
  for (Piece& piece : run) {
    piece.column = left + right - piece.column - piece.cells;
    piece.rightToLeft = !piece.rightToLeft;
  }
}

// The length of the run that starts with the first of `rest`. It ends with a right-to-left letter, with a number after
// one, or with a bracket that was opened in it.
size_t runLength(std::string_view row, std::span<const Piece> rest) {
  size_t length = 0;
  int brackets = 0;
  for (size_t index = 0; index < rest.size(); ++index) {
    const char32_t code = characterAt(row, rest[index].span.begin);
    if (!isIn(kRightToLeft, code) && !isNeutral(code)) break;
    const bool closes = code == ')' && brackets > 0;
    brackets += code == '(' ? 1 : closes ? -1 : 0;
    if (closes || isIn(kRightToLeft, code) || (isIn(kDigits, code) && index <= length + 2)) length = index + 1;
  }
  return length;
}

void reverseRun(std::string_view row, std::span<Piece> run) {
  reverseColumns(run);
  const auto digitAt = [&](size_t index) {
    return index < run.size() && isIn(kDigits, characterAt(row, run[index].span.begin));
  };
  for (size_t first = 0; first < run.size(); ++first) {
    if (!digitAt(first)) continue;
    size_t end = first + 1;
    while (digitAt(end) ||
           (digitAt(end + 1) && std::string_view(".,:/").find(row[run[end].span.begin]) != std::string_view::npos)) {
      ++end;
    }
    reverseColumns(run.subspan(first, end - first));
    first = end;
  }
}

}  // namespace

std::string_view invisibleName(char32_t character) {
  struct Range {
    uint16_t first;
    uint16_t last;
    const char* name;
  };
  static constexpr Range kRanges[] = {
      {0x00, 0x08, "a control character"},     {0x0B, 0x1F, "a control character"},
      {0x7F, 0x9F, "a control character"},     {0xA0, 0xA0, "a no-break space"},
      {0xAD, 0xAD, "a soft hyphen"},           {0x2000, 0x200A, "a typographic space"},
      {0x200B, 0x200B, "a zero-width space"},  {0x200C, 0x200D, "a zero-width joining mark"},
      {0x200E, 0x200F, "a direction mark"},    {0x2028, 0x2029, "a line separator"},
      {0x202A, 0x202E, "a direction mark"},    {0x202F, 0x202F, "a no-break space"},
      {0x205F, 0x205F, "a typographic space"}, {0x2060, 0x2064, "a zero-width joining mark"},
      {0x2066, 0x2069, "a direction mark"},    {0x3000, 0x3000, "a wide space"},
      {0xFEFF, 0xFEFF, "a byte-order mark"},
  };
  for (const Range& range : kRanges) {
    if (character < range.first) break;
    if (character <= range.last) return range.name;
  }
  return {};
}

char32_t characterAt(std::string_view text, uint32_t offset) {
  size_t at = offset;
  return at < text.size() ? readCharacter(text, at) : 0;
}

uint32_t nextCharacter(std::string_view text, uint32_t offset) {
  if (offset >= text.size()) return offset;
  size_t end = offset;
  char32_t before = readCharacter(text, end);
  for (int count = 1; count < kMaxCodePoints && end < text.size() && (text[end] & 0x80) != 0; ++count) {
    size_t after = end;
    const char32_t code = readCharacter(text, after);
    if (!belongTogether(before, code) && !(count == 1 && isFlagLetter(before) && isFlagLetter(code))) break;
    before = code;
    end = after;
  }
  return static_cast<uint32_t>(end);
}

uint32_t previousCharacter(std::string_view text, uint32_t offset) {
  if (offset == 0) return 0;
  // Goes back to where a character surely starts, and reads forwards from there.
  constexpr int kMaxStepsBack = 1023;
  uint32_t start = characterStart(text, offset - 1);
  for (int count = 0; count < kMaxStepsBack && start > 0; ++count) {
    const uint32_t earlier = characterStart(text, start - 1);
    const char32_t before = characterAt(text, earlier);
    const char32_t code = characterAt(text, start);
    if (!belongTogether(before, code) && !(isFlagLetter(before) && isFlagLetter(code))) break;
    start = earlier;
  }
  for (uint32_t next = 0; (next = nextCharacter(text, start)) < offset && next > start;) start = next;
  return start;
}

bool breaksWithoutSpace(std::string_view text, uint32_t offset) {
  const char32_t code = characterAt(text, offset);
  const bool isStop =
      code == U'、' || code == U'。' || code == U'，' || code == U'！' || code == U'？' || code == U'）';
  return !isStop && (isIn(kEastAsian, code) || isIn(kPictures, code) || isIn(kUnspaced, code));
}

// It reads eight bytes at a time, because a new width wraps the whole document. A byte's high bit is set if it is not
// ASCII, and subtracting a space sets it if it is a control character.
bool isPlainAscii(std::string_view text) {
  constexpr uint64_t kEachByte = 0x0101010101010101;
  uint64_t highBits = 0;
  size_t at = 0;
  for (; at + 8 <= text.size(); at += 8) {
    uint64_t bytes = 0;
    std::memcpy(&bytes, text.data() + at, 8);
    highBits |= bytes | (bytes - kEachByte * ' ');
  }
  for (; at < text.size(); ++at) highBits |= static_cast<signed char>(text[at]) < ' ' ? 0x80 : 0;
  return (highBits & kEachByte * 0x80) == 0;
}

uint32_t cellAfter(std::string_view character, uint32_t cell) {
  if (character.size() == 1) return character[0] == '\t' ? (cell / kTabCells + 1) * kTabCells : cell + 1;
  size_t end = 0;
  const char32_t code = readCharacter(character, end);
  constexpr char32_t kEmojiSelector = 0xFE0F;
  const bool grown =
      end < character.size() && (isIn(kSyllabic, code) || readCharacter(character, end) == kEmojiSelector);
  return cell + (grown || isIn(kEastAsian, code) || isIn(kPictures, code) ? 2 : 1);
}

uint32_t cellsOf(std::string_view text) {
  if (isPlainAscii(text)) return static_cast<uint32_t>(text.size());
  uint32_t cells = 0;
  for (uint32_t at = 0, end = 0; at < text.size(); at = end) {
    end = nextCharacter(text, at);
    cells = cellAfter(text.substr(at, end - at), cells);
  }
  return cells;
}

std::vector<Piece> charactersOf(std::string_view row) {
  std::vector<Piece> characters;
  for (uint32_t at = 0, column = 0; at < row.size();) {
    const uint32_t end = nextCharacter(row, at);
    const uint32_t next = cellAfter(row.substr(at, end - at), column);
    characters.push_back({.span = {at, end}, .column = column, .cells = next - column});
    at = end;
    column = next;
  }
  for (std::span<Piece> rest = characters; !rest.empty();) {
    const bool startsRun = isIn(kRightToLeft, characterAt(row, rest.front().span.begin));
    const size_t length = startsRun ? runLength(row, rest) : 1;
    if (startsRun) reverseRun(row, rest.first(length));
    rest = rest.subspan(length);
  }
  return characters;
}

std::vector<Piece> piecesToDraw(std::string_view row) {
  std::vector<Piece> pieces;
  for (Piece piece : charactersOf(row)) {
    const char32_t code = characterAt(row, piece.span.begin);
    piece.isWord = isIn(kRightToLeft, code) || isIn(kSyllabic, code) || isIn(kUnspaced, code);
    Piece* word = piece.isWord && !pieces.empty() && pieces.back().isWord ? &pieces.back() : nullptr;
    if (word == nullptr || word->rightToLeft != piece.rightToLeft || word->cells >= kMaxWordCells) {
      pieces.push_back(piece);
      continue;
    }
    word->span.end = piece.span.end;
    word->column = std::min(word->column, piece.column);
    word->cells += piece.cells;
  }
  return pieces;
}

char32_t soleCodePoint(std::string_view row, const Piece& piece) {
  size_t end = piece.span.begin;
  const char32_t code = readCharacter(row, end);
  if (end != piece.span.end) return 0;
  constexpr std::u32string_view kPairs = U"()[]{}<>«»";
  const size_t bracket = piece.rightToLeft ? kPairs.find(code) : std::u32string_view::npos;
  return bracket == std::u32string_view::npos ? code : kPairs[bracket ^ 1];
}

}  // namespace turtle::ui::editing
