// Tests the limits, stepping and colouring of `ludus`. Programs with a fixed result are in tests/languages/ludus.
#include "core/languages/ludus/language.hpp"
#include "tests/unit/languages/helpers.hpp"

namespace turtle::ludus {

using test::outcomeOf;

TEST_CASE("each step belongs to one turtle") {
  const std::string program =
      R"({"proto": ["turtle-graphics", "0.1.0"], "data": [["forward", 1], ["hide"], ["penup"]]})"
      R"({"proto": ["turtle-graphics", "0.1.0"], "data": [["back", 2]]})";
  const test::Outcome early = outcomeOf("ludus", program, {}, 2);
  CHECK(early.machine->activeTurtle() == 1);
  CHECK(early.machine->turtle(0).visible);
  CHECK(early.machine->turtle(1).position == Point{0, -2});
  CHECK(early.machine->inspect().at(1).title == "Turtle 2");
  CHECK(!outcomeOf("ludus", program, {}, 3).machine->turtle(0).visible);
}

TEST_CASE("an empty program has one turtle") {
  for (const char* empty : {"", "[]"}) CHECK(outcomeOf("ludus", empty).machine->turtleCount() == 1);
}

TEST_CASE("the machine stays small with many turtles") {
  const test::Outcome outcome = outcomeOf("ludus", test::repeated(R"([["back",1]])", 20'000), {}, 10'000);
  CHECK(outcome.machine->turtleCount() == 20'000);
  CHECK(outcome.machine->footprint() < 100);
  CHECK(outcome.machine->inspect().size() == 2);
  CHECK((outcome.machine->turtle(9'999).position.y == -1 && outcome.machine->turtle(10'000).position.y == 0));
}

TEST_CASE("the origin is the centre of the middle pixel") {
  const Options options = test::withOption("size", "101x50");
  CHECK(outcomeOf("ludus", "", options).compilation->program->world.toCanvas({1, 1}) == Point{51.5, 24.5});
}

TEST_CASE("huge broken JSON gives a limited number of messages") {
  CHECK(outcomeOf("ludus", std::string(1'000'000, '[')).problems ==
        "1:1001: error: the JSON is nested more than 1,000 deep here\n");
  const test::Outcome outcome = outcomeOf("ludus", test::repeated("[\"oops\"]", 20'000) + "[\"home\"]");
  CHECK(outcome.found.omitted() == 19'900);
  CHECK(!outcomeOf("ludus", "[0" + test::repeated(",#a]", 200'000)).machine);
  CHECK(outcome.machine->steps() == 1);
}

TEST_CASE("JSON is coloured, with comments across lines") {
  std::vector<Token> tokens;
  const uint32_t state = language().tokenize(R"("data": ["back", "//", 1 true /* a)", 0, tokens);
  CHECK(language().tokenize("b */]", state, tokens) == 0);
  std::vector<TokenKind> kinds;
  for (const Token& token : tokens) {
    if (token.kind != TokenKind::Punctuation) kinds.push_back(token.kind);
  }
  using enum TokenKind;
  CHECK(kinds == std::vector{Name, Instruction, String, Number, Control, Comment, Comment});
}

}  // namespace turtle::ludus
