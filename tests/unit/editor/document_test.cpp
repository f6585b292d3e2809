// Tests a Document's lines, undo history and breakpoints.
#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <random>

#include "shell/ui/text/commands.hpp"
#include "shell/ui/text/movement.hpp"
#include "tests/unit/editor/marked_text.hpp"

namespace turtle::test {
namespace {

using Lines = std::vector<uint32_t>;

void typeInto(ui::Document& document, std::string_view letters) {
  for (const char& letter : letters) {
    document.replace(document.selection().begin(), document.selection().end(), {&letter, 1});
  }
}

TEST_CASE("a document knows its lines") {
  const ui::Document document = documentFrom("ab\n\n  cd\n");
  CHECK(document.lineCount() == 4);
  CHECK(document.lineOf(2) == 1);
  CHECK(document.lineOf(3) == 2);
  CHECK(document.lineText(3) == "  cd");
  CHECK(document.indentEnd(3) == 6);
  CHECK(document.lineStart(0) == 0);
  CHECK(document.lineStart(99) == 9);
}

TEST_CASE("offsets never fall inside a character or outside the text") {
  ui::Document document = documentFrom("aж🐢");
  document.select({2, 5});
  CHECK(markedText(document) == "a^ж|🐢");
  document.replace(4, 999, "x\r\ny\rz");
  CHECK(markedText(document) == "aжx\ny\nz|");
}

TEST_CASE("typing is undone a word at a time, and a move starts a new step") {
  ui::Document document;
  typeInto(document, "forward 100\nleft");
  document.select({0, 0});
  typeInto(document, "##");
  for (const char* expected : {"|forward 100\nleft", "forward 100\n|", "forward 100|", "forward |", "|"}) {
    document.undo();
    CHECK(markedText(document) == expected);
  }
  CHECK_FALSE(document.canUndo());
  while (document.canRedo()) document.redo();
  CHECK(markedText(document) == "##|forward 100\nleft");
}

TEST_CASE("a run of erasing is one step, and undo restores a selection that was typed over") {
  ui::Document document = documentFrom("abc|def");
  for (int count = 0; count < 2; ++count) ui::editing::eraseTo(document, document.selection().caret - 1);
  ui::editing::eraseTo(document, document.selection().caret + 1);
  CHECK(markedText(document) == "a|ef");
  document.undo();
  CHECK(markedText(document) == "abc|def");

  document = documentFrom("a ^bc| d");
  typeInto(document, "xyz");
  document.undo();
  CHECK(markedText(document) == "a ^bc| d");
  typeInto(document, "q");
  CHECK_FALSE(document.canRedo());
}

TEST_CASE("the text and its history are bounded") {
  ui::Document document;
  for (const char letter : std::string_view("abcdefgh")) {
    REQUIRE(document.replace(0, document.size(), std::string(kMaxSourceBytes / 2, letter)));
    CHECK(document.historyBytes() <= ui::kMaxHistoryBytes);
  }
  const uint64_t revision = document.revision();
  CHECK_FALSE(document.replace(0, 0, std::string(kMaxSourceBytes / 2 + 1, 'x')));
  CHECK(document.revision() == revision);
  document.undo();
  CHECK(document.text().front() == 'g');
}

TEST_CASE("a breakpoint follows its line, and comes back with it") {
  struct Case {
    const char* before;
    const char* typed;
    Lines after;
  };
  for (const Case& one : {
           Case{"|a\n  bb\nc", "x\n", {3}},
           Case{"a|\n  bb\nc", "\n", {3}},
           Case{"a\n|  bb\nc", "\n", {3}},
           Case{"a\n  |bb\nc", "\n", {3}},
           Case{"a\n  b|b\nc", "\n", {2}},
           Case{"a\n  bb|\nc", "\n", {2}},
           Case{"^a\n|  bb\nc", "", {1}},
           Case{"a^\n|  bb\nc", "", {1}},
           Case{"a\n  bb^\n|c", "", {2}},
           Case{"a\n^  bb\n|c", "", {}},
           Case{"a^\n  bb|\nc", "", {}},
           Case{"a\n^  bb|\nc", "x", {2}},
           Case{"^a\n  bb\nc|", "1\n2\n3", {2}},
           Case{"^a\n  bb\nc|", "", {}},
       }) {
    CAPTURE(one.before);
    ui::Document document = documentFrom(one.before);
    document.toggleBreakpoint(2);
    document.replace(document.selection().begin(), document.selection().end(), one.typed);
    CHECK(document.breakpoints() == one.after);
    document.undo();
    CHECK(document.breakpoints() == Lines{2});
    document.redo();
    CHECK(document.breakpoints() == one.after);
  }
}

TEST_CASE("undo keeps a breakpoint that was set after the edit") {
  ui::Document document = documentFrom("a\nb");
  document.replace(0, 0, "x\ny\n");
  document.toggleBreakpoint(4);
  document.undo();
  CHECK(document.breakpoints() == Lines{2});
}

TEST_CASE("moved lines take their breakpoints along") {
  ui::Document document = documentFrom("a\n^b\nc|\nd");
  document.toggleBreakpoint(1);
  document.toggleBreakpoint(3);
  ui::editing::moveSelectedLines(document, true);
  CHECK(markedText(document) == "^b\nc|\na\nd");
  CHECK(document.breakpoints() == Lines{2, 3});
  ui::editing::moveSelectedLines(document, true);
  document.undo();
  ui::editing::moveSelectedLines(document, false);
  CHECK(markedText(document) == "a\nd\n^b\nc|");
  CHECK(document.breakpoints() == Lines{1, 4});
}

TEST_CASE("any edits agree with a plain string, and undo retraces them") {
  const std::vector<std::string> pieces{"", "", "a", " ", "ж", "🐢", "\n", "one\ntwo", "\n\n", "\t"};
  for (uint32_t seed = 1; seed <= 30; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    ui::Document document = documentFrom("a\nb\nc\nd\ne");
    document.toggleBreakpoint(2);
    document.toggleBreakpoint(4);
    std::string plain = document.text();
    std::vector<std::pair<std::string, Lines>> history{{plain, document.breakpoints()}};
    std::string seen = plain;
    uint64_t seenRevision = document.revision();
    for (int step = 0; step < 150; ++step) {
      auto begin =
          random() % 2 == 0 ? document.selection().caret : static_cast<uint32_t>(random() % (plain.size() + 1));
      while (begin < plain.size() && (plain[begin] & 0xC0) == 0x80) ++begin;
      auto end = static_cast<uint32_t>(std::min<size_t>(plain.size(), begin + random() % 2 * (random() % 5)));
      while (end < plain.size() && (plain[end] & 0xC0) == 0x80) ++end;
      const std::string& piece = pieces[random() % pieces.size()];
      document.replace(begin, end, piece);
      plain.replace(begin, end - begin, piece);
      history.emplace_back(plain, document.breakpoints());

      REQUIRE(document.text() == plain);
      REQUIRE(document.lineCount() == std::count(plain.begin(), plain.end(), '\n') + 1U);
      REQUIRE(document.lineOf(begin) == std::count(plain.begin(), plain.begin() + begin, '\n') + 1U);
      REQUIRE(document.lineStart(document.lineCount()) == plain.rfind('\n') + 1);
      if (random() % 5 == 0) {
        const ui::TextChange change = document.changeSince(seenRevision, static_cast<uint32_t>(seen.size()));
        seen.replace(change.begin, change.oldEnd - change.begin, document.slice(change.begin, change.newEnd));
        seenRevision = document.revision();
        REQUIRE(seen == plain);
      }
    }
    auto past = history.rbegin();
    while (document.canUndo()) {
      document.undo();
      past = std::find(past, history.rend(), std::pair(document.text(), document.breakpoints()));
      REQUIRE(past != history.rend());
    }
    CHECK(document.text() == history.front().first);
    while (document.canRedo()) document.redo();
    CHECK(std::pair(document.text(), document.breakpoints()) == history.back());
  }
}

}  // namespace
}  // namespace turtle::test
