// Tests what counts as one character, how wide it is, and the order of text that goes from right to left.
#include "shell/ui/text/characters.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <random>
#include <string>

#include "core/source/text.hpp"

namespace turtle::test {
namespace {

using namespace ui::editing;

// The pieces from left to right, with a bar after each word.
std::string asDrawn(std::string_view row) {
  std::vector<Piece> pieces = piecesToDraw(row);
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) { return a.column < b.column; });
  std::string drawn;
  for (const Piece& piece : pieces) {
    if (const char32_t code = soleCodePoint(row, piece)) {
      appendCharacter(drawn, code);
    } else {
      drawn += row.substr(piece.span.begin, piece.span.end - piece.span.begin);
    }
    if (piece.isWord) drawn += '|';
  }
  return drawn;
}

TEST_CASE("emoji sequences, letters with marks and syllables are single characters") {
  const std::pair<std::string, uint32_t> cellsOfEach[] = {{"ж", 1},
                                                          {"e\u0301\u0323", 1},
                                                          {"漢", 2},
                                                          {"か\u3099", 2},
                                                          {"한", 2},
                                                          {"\u1112\u1161\u11AB", 2},
                                                          {"ｱ", 1},
                                                          {"𠮷", 2},
                                                          {"🐢", 2},
                                                          {"👍🏽", 2},
                                                          {"👩\u200D👩\u200D👧", 2},
                                                          {"🏳\uFE0F\u200D🌈", 2},
                                                          {"🇯🇵", 2},
                                                          {"1\uFE0F\u20E3", 2},
                                                          {"\u0628\u064E", 1},
                                                          {"स्ते", 2},
                                                          {"ที่", 1},
                                                          {"✓", 1}};
  for (const auto& [character, cells] : cellsOfEach) {
    CAPTURE(character);
    const std::string text = character + character + character;
    const auto size = static_cast<uint32_t>(character.size());
    CHECK(cellsOf(text) == 3 * cells);
    for (uint32_t at = 0; at < text.size(); at += size) {
      CHECK(nextCharacter(text, at) == at + size);
      CHECK(previousCharacter(text, at + size) == at);
    }
  }
  // A stray joiner in a command is shown, and a mark never takes a line end.
  CHECK(nextCharacter("a\u200D", 0) == 1);
  CHECK(nextCharacter("\n\u0301", 0) == 1);
}

TEST_CASE("in any text, both directions find the same characters, and they fill the row once") {
  const std::vector<std::string> parts{"a", " ", "1",  "(",      ")",      ".",      "\t", "\u0301", "\u200D", "\uFE0F",
                                       "🇯", "🐢", "漢", "\u05D0", "\u0628", "\u0663", "क",  "\u094D", "\xE6"};
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    std::string text;
    for (auto count = random() % 14; count > 0; --count) text += parts[random() % parts.size()];
    CAPTURE(text);
    for (const Piece& character : charactersOf(text))
      REQUIRE(previousCharacter(text, character.span.end) == character.span.begin);
    std::vector<int> uses(cellsOf(text));
    for (const Piece& piece : piecesToDraw(text)) {
      for (uint32_t cell = 0; cell < piece.cells; ++cell) ++uses.at(piece.column + cell);
    }
    REQUIRE(uses == std::vector(uses.size(), 1));
  }
}

TEST_CASE("words of Arabic and Hebrew go from right to left, and numbers among them do not") {
  const std::string one = "\u05D0\u05D1";
  const std::string two = "\u0628\u062A";
  CHECK(asDrawn("# " + one + ", " + two + " ok") == "# " + two + "| ," + one + "| ok");
  CHECK(asDrawn(one + " 12.5 " + two) == two + "| 12.5 " + one + "|");
  CHECK(asDrawn(one + " 90") == "90 " + one + "|");
  CHECK(asDrawn(one + " (" + two + ")") == "(" + two + "|) " + one + "|");
  CHECK(asDrawn("[\"" + one + "\", \"" + two + "\", 4]") == "[\"" + one + "|\", \"" + two + "|\", 4]");
  CHECK(asDrawn("एक वर्ग วาดรูป") == "एक| वर्ग| วาดรูป|");
}

}  // namespace
}  // namespace turtle::test
