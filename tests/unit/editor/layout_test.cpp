// Tests line wrapping and the highlighter.
#include "shell/ui/text/layout.hpp"

#include <catch2/catch_test_macros.hpp>
#include <random>

#include "core/languages/load.hpp"
#include "shell/ui/text/highlighter.hpp"
#include "tests/unit/editor/marked_text.hpp"

namespace turtle::test {
namespace {

using Rows = std::vector<std::string>;

// Each row as it reads on the screen.
Rows rowsOf(const ui::Document& document, const ui::editing::Layout& layout) {
  Rows rows;
  for (uint32_t row = 0; row < layout.rowCount(); ++row) {
    rows.emplace_back(layout.hasText(row) ? document.slice(layout.rowSpan(row).begin, layout.rowSpan(row).end) : "");
  }
  for (uint32_t row = 0; row < layout.rowCount(); ++row) rows[row].insert(0, layout.firstColumn(row), ' ');
  for (const ui::editing::PlacedNote& note : layout.notes()) {
    rows[note.row].resize(layout.noteColumn(), ' ');
    rows[note.row] += note.text;
  }
  return rows;
}

Rows wrapped(std::string_view text, uint32_t columns, std::vector<Annotation> annotations = {}) {
  const ui::Document document = documentFrom(text);
  ui::editing::Layout layout;
  layout.rebuild(document, columns);
  layout.annotations = std::move(annotations);
  layout.placeNotes({0, document.size()});
  return rowsOf(document, layout);
}

TEST_CASE("lines wrap at blanks and commas, and else where the row is full") {
  CHECK(wrapped("", 8) == Rows{""});
  CHECK(wrapped("one two three\n", 10) == Rows{"one two ", "three", ""});
  CHECK(wrapped("12345678 abc", 8) == Rows{"12345678 ", "abc"});
  CHECK(wrapped("add r1,r2,r3", 8) == Rows{"add r1,", "r2,r3"});
  CHECK(wrapped("[1, 2, 3], [4, 5]", 15) == Rows{"[1, 2, 3], ", "[4, 5]"});
  CHECK(wrapped("  0123456789", 8) == Rows{"  012345", "  6789"});
  CHECK(wrapped("жжжжжжжжжж", 8) == Rows{"жжжжжжжж", "жж"});
  CHECK(wrapped("\ta\tbc", 8) == Rows{"\ta\t", "    bc"});
}

TEST_CASE("wide characters take two cells, and a row may end between any two of them") {
  CHECK(wrapped("# 一二三四五六七", 9) == Rows{"# 一二三", "四五六七"});
  CHECK(wrapped("# 一二三。四", 9) == Rows{"# 一二", "三。四"});
  CHECK(wrapped("1234567e\u0301f", 8) == Rows{"1234567e\u0301", "f"});
  CHECK(wrapped("1234567👍🏽", 8) == Rows{"1234567", "👍🏽"});
}

TEST_CASE("carets, clicks and selections agree in text of any width and direction") {
  const ui::Document document = documentFrom("a漢👍🏽 \u05D0\u05D1\u05D2 \u05D3\u05D4 b");
  ui::editing::Layout layout;
  layout.rebuild(document, 40);
  std::vector<uint32_t> columns;
  for (uint32_t at = 0; at < document.size(); at = ui::editing::nextCharacter(document.text(), at)) {
    columns.push_back(layout.columnOf(0, at));
    CHECK(layout.offsetAt(0, static_cast<float>(columns.back()) + 0.4F) == at);
  }
  CHECK(columns == std::vector<uint32_t>{0, 1, 3, 5, 6, 11, 10, 9, 8, 7, 12, 13});
  CHECK(layout.characterIn(0, 2) == uint32_t{1});
  CHECK(layout.characterIn(0, 11) == uint32_t{13});
  // Up to the first Hebrew letter, which is the rightmost.
  const auto covered = layout.columnsOf(0, {0, 15});
  REQUIRE(covered.size() == 2);
  CHECK((covered[0].end == 6 && covered[1].begin == 11 && covered[1].end == 12));
}

TEST_CASE("each command with a meaning has a row, and the meaning goes below where it does not fit beside") {
  const std::vector<Annotation> meanings{{{0, 2}, "", "erase"}, {{2, 8}, "", "pen down and more"}};
  CHECK(wrapped("F0804001", 30, meanings) == Rows{"F0        erase", "804001    pen down and", "          more"});
  CHECK(wrapped("F0804001", 14, meanings) == Rows{"F0   erase", "804001", "     pen", "     down", "     and…"});
}

Rows wrappedProgram(std::string_view language, std::string_view text, uint32_t columns) {
  const auto compiled = compile(languageNamed(language), std::string(text));
  return wrapped(text, columns, compiled->program->annotations({0, static_cast<uint32_t>(text.size())}));
}

TEST_CASE("the values of a wrapped command keep one column, and so do all meanings") {
  CHECK(wrappedProgram("hex", "C0 40014002 40034004\n   40054006 40074008\n\nF0", 40) ==
        Rows{"C0 40014002   by (1, 2)", "   40034004   by (3, 4)", "   40054006   by (5, 6)", "   40074008   by (7, 8)",
             "", "F0            erase"});
  CHECK(wrappedProgram("hex", "F0C04001400240034004804001", 40) ==
        Rows{"F0           erase", "C040014002   by (1, 2)", "  40034004   by (3, 4)", "804001       pen down"});
  CHECK(wrappedProgram("hex", "0xC0 0x4001 0x4002 0x4003 0x4004", 40) ==
        Rows{"0xC0 0x4001 0x4002   by (1, 2)", "     0x4003 0x4004   by (3, 4)"});
  CHECK(wrappedProgram("hex", "C0400140\n02804001", 40) ==
        Rows{"C0400140     by (1, 2)", "02", "804001       pen down"});
  CHECK(wrappedProgram("binary", "800A # a comment that has to wrap\n8014", 30) ==
        Rows{"800A # a comment that has to ", "   wrap   move 10", "8014      move 20"});
}

TEST_CASE("the layout after any edits is that of a fresh one") {
  const std::vector<std::string> pieces{"", "a", " ", "ж", "\t", "\n", "a few words, to wrap", "0123456789012345"};
  for (uint32_t seed = 1; seed <= 20; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    ui::Document document;
    ui::editing::Layout layout;
    layout.rebuild(document, 12);
    for (int step = 0; step < 100; ++step) {
      const uint64_t revision = document.revision();
      const uint32_t size = document.size();
      for (auto edits = 1 + random() % 3; edits > 0; --edits) {
        const auto begin = static_cast<uint32_t>(random() % (document.size() + 1));
        document.replace(begin, begin + static_cast<uint32_t>(random() % 6), pieces[random() % pieces.size()]);
      }
      layout.applyChange(document.changeSince(revision, size));
      for (uint32_t line = 1; line <= document.lineCount(); ++line) {
        REQUIRE(layout.rowSpan(layout.rowOf(document.lineStart(line))).begin == document.lineStart(line));
      }
      if (step % 3 != 0) continue;
      layout.placeNotes({0, document.size()});
      REQUIRE(rowsOf(document, layout) == wrapped(document.text(), 12));
    }
  }
}

TEST_CASE("the text at the top stays there when rows above it change") {
  ui::Document document = documentFrom(repeated("a line of words\n", 100));
  ui::editing::Layout layout;
  layout.rebuild(document, 40);
  layout.top = 50.5;
  const uint64_t revision = document.revision();
  document.replace(0, 0, "\n\n");
  layout.applyChange(document.changeSince(revision, document.size() - 2));
  CHECK(layout.top == 52.5);
  layout.rebuild(document, 10);
  CHECK(layout.top == 102.5);
}

TEST_CASE("tokens far into a text carry the state from its start") {
  // The odd digit at the start shifts every byte after it.
  ui::Document document = documentFrom("F" + repeated("0C0400040\n00F", 30000));
  const Language& hex = languageNamed("hex");
  std::vector<Token> expected;
  uint32_t state = 0;
  const uint32_t line = document.lineCount() - 1;
  for (uint32_t number = 1; number <= line; ++number) {
    expected.clear();
    state = hex.tokenize(document.lineText(number), state, expected);
  }

  ui::editing::Highlighter highlighter;
  std::vector<Token> tokens;
  const Span range{document.lineStart(line), document.lineEnd(line)};
  CHECK_FALSE(highlighter.tokenize(document, hex, range, tokens));
  int calls = 0;
  while (!highlighter.tokenize(document, hex, range, tokens)) REQUIRE(++calls < 10);
  REQUIRE(tokens.size() == expected.size());
  for (size_t index = 0; index < tokens.size(); ++index) {
    CHECK(tokens[index].begin == range.begin + expected[index].begin);
    CHECK(tokens[index].kind == expected[index].kind);
  }
}

}  // namespace
}  // namespace turtle::test
