// Tests caret movement, the editing commands and search, on a Document alone.
#include "shell/ui/text/commands.hpp"

#include <catch2/catch_test_macros.hpp>

#include "shell/ui/text/movement.hpp"
#include "shell/ui/text/search.hpp"
#include "tests/unit/editor/marked_text.hpp"

namespace turtle::test {
namespace {

using namespace ui::editing;

std::string after(void (*command)(ui::Document&), std::string_view marked) {
  ui::Document document = documentFrom(marked);
  command(document);
  return markedText(document);
}

std::string afterTyping(std::string_view language, std::string_view marked, std::string_view keys) {
  ui::Document document = documentFrom(marked);
  AutoIndenter indenter;
  for (const char& key : keys) {
    if (key == '\n') {
      indenter.breakLine(document, &languageNamed(language));
    } else {
      indenter.type(document, {&key, 1});
    }
  }
  return markedText(document);
}

TEST_CASE("word jumps stop at words, punctuation and line ends") {
  const std::string_view text = "movi  r1,-5\n  жук";
  std::vector<uint32_t> stops;
  for (uint32_t at = 0; at < text.size();) stops.push_back(at = nextWord(text, at));
  CHECK(stops == std::vector<uint32_t>{4, 8, 10, 11, 12, 20});
  stops.clear();
  for (auto at = static_cast<uint32_t>(text.size()); at > 0;) stops.push_back(at = previousWord(text, at));
  CHECK(stops == std::vector<uint32_t>{14, 12, 11, 10, 8, 6, 0});
  CHECK(wordAt(text, 16) == Span{14, 20});
  CHECK(wordAt(text, 11) == Span{10, 11});
}

TEST_CASE("broken UTF-8 is stepped over a byte at a time") {
  const std::string_view text = "a\x80\x80\xE2\x82z";
  for (uint32_t at = 0; at < text.size(); ++at) {
    CHECK(nextCharacter(text, at) == at + 1);
    CHECK(previousCharacter(text, at + 1) == at);
  }
}

TEST_CASE("brackets match across nesting and strings") {
  const std::string_view text = R"([["a]", 1], 2] ()";
  CHECK(matchBrackets(text, 0)->close == 13);
  CHECK(matchBrackets(text, 10)->open == 1);
  CHECK_FALSE(matchBrackets(text, 8));
  CHECK_FALSE(matchBrackets(text, 16));
}

TEST_CASE("Tab and Shift+Tab follow the document's own indentation") {
  CHECK(after(indent, "|a") == "  |a");
  CHECK(after(indent, "a|") == "a |");
  CHECK(after(indent, "^a\n\nb\n|c") == "^  a\n\n  b\n|c");
  CHECK(after(indent, "r\n    a\nb^c|") == "r\n    a\n    b^c|");
  CHECK(after(indent, "r\n\ta\n|b") == "r\n\ta\n\t|b");
  CHECK(after(outdent, "r\n ^ a\n    b\n c|") == "r\n^a\n  b\nc|");
  CHECK(after(outdent, "\t\ta|") == "\ta|");
  CHECK(after(outdent, "a|") == "a|");
}

TEST_CASE("commenting keeps the indentation and the blank lines, and goes both ways") {
  const auto comment = [](ui::Document& document) { toggleComment(document, "#"); };
  CHECK(after(comment, "^  a\n\n    b|") == "^  # a\n\n  #   b|");
  CHECK(after(comment, "^  # a\n\n  #   b|") == "^  a\n\n    b|");
  CHECK(after(comment, "^#a\nb|") == "^# #a\n# b|");
  CHECK(after(comment, "#a|b") == "a|b");
  CHECK(after(comment, "|") == "# |");
}

TEST_CASE("lines are copied above or below") {
  CHECK(after([](ui::Document& document) { duplicateLines(document, false); }, "a|b\nc") == "ab\na|b\nc");
  CHECK(after([](ui::Document& document) { duplicateLines(document, true); }, "a|b") == "a|b\nab");
}

TEST_CASE("Backspace takes a level of indentation, and otherwise a character") {
  const auto backspace = [](ui::Document& document) { eraseTo(document, backspaceTarget(document)); };
  CHECK(after(backspace, "r\n  a\n    |") == "r\n  a\n  |");
  CHECK(after(backspace, "r\n  a\n   |") == "r\n  a\n  |");
  CHECK(after(backspace, "a  |") == "a |");
  CHECK(after(backspace, "a🐢|") == "a|");
  CHECK(after(backspace, "|a") == "|a");
}

TEST_CASE("Enter indents a body, and an empty line goes back to the margin") {
  CHECK(afterTyping("script", "|", "repeat 4\nrepeat 2\nleft 1\nright 2\n\nleft 3") ==
        "repeat 4\n  repeat 2\n    left 1\n    right 2\n\nleft 3|");
  CHECK(afterTyping("script", "  left 1|  right 2", "\n") == "  left 1\n  |right 2");
  CHECK(afterTyping("script", "  |left 1", "\n") == "\n  |left 1");
  CHECK(afterTyping("vm", "a:\n    exit\nb:|", "\n") == "a:\n    exit\nb:\n    |");
  CHECK(afterTyping("ludus", "[\n  [\"home\"]|", "\n]") == "[\n  [\"home\"]\n]|");
}

TEST_CASE("spaces that are typed replace the given indentation") {
  const std::string program = "block a\n    repeat 2\n        left 1\n    right 2\ncall a\n";
  CHECK(afterTyping("script", "|", program) == program + "|");
  CHECK(afterTyping("vm", "|", "loop:\ninc r1") == "loop:\ninc r1|");
}

TEST_CASE("search goes round the ends, in either case or in one") {
  const std::string_view text = "Left left ЖУК жук Łódź";
  CHECK(Search{"LEFT"}.next(text, 1) == Span{5, 9});
  CHECK(Search{"left"}.next(text, 6) == Span{0, 4});
  CHECK(Search{"left"}.previous(text, 5) == Span{0, 4});
  CHECK(Search{"left"}.previous(text, 0) == Span{5, 9});
  CHECK(Search{"left", true}.next(text, 0) == Span{5, 9});
  CHECK(Search{"жУк"}.count(documentFrom(text)).total == 2);
  CHECK(Search{"łÓDŹ"}.find(text, 0));
  CHECK(Search{"ΡΌΔΟΣ"}.find("ρόδος", 0));
  CHECK_FALSE(Search{""}.next(text, 0));
  CHECK_FALSE(Search{"["}.next("{", 0));
  CHECK(Search{"aa"}.count(documentFrom("aa^aa|a")).current == 2);
}

TEST_CASE("replacing all is one step, which keeps the caret and the breakpoints") {
  ui::Document document = documentFrom("a 1\nb a| 2\na");
  document.toggleBreakpoint(2);
  CHECK(Search{"a"}.replaceAll(document, "aaa") == 3U);
  CHECK(markedText(document) == "aaa 1\nb aaa| 2\naaa");
  CHECK(document.breakpoints() == std::vector<uint32_t>{2});
  document.undo();
  CHECK(markedText(document) == "a 1\nb a| 2\na");
  CHECK_FALSE(Search{"a"}.replaceAll(document, std::string(kMaxSourceBytes / 2, 'x')));
  CHECK(markedText(document) == "a 1\nb a| 2\na");
}

}  // namespace
}  // namespace turtle::test
