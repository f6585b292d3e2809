// Tests the limits, debugger and colouring of `script`. Programs with a fixed result are in tests/languages/script.
#include "core/languages/script/language.hpp"
#include "tests/unit/languages/helpers.hpp"

namespace turtle::script {

using test::outcomeOf;

TEST_CASE("every syntax error is listed, and past a hundred counted") {
  const test::Outcome outcome = outcomeOf("script", test::repeated("fowrard 1\nleft\nright x\n", 1000));
  CHECK(outcome.problems.find("\n100:1: error: unknown instruction") != std::string::npos);
  CHECK(outcome.found.omitted() == 2900);
  CHECK(!outcome.machine);
}

TEST_CASE("bodies nest to the depth limit and no further") {
  std::string program;
  for (size_t depth = 0; depth < kMaxDepth; ++depth) program += std::string(depth, ' ') + "repeat 1\n";
  const std::string margin(kMaxDepth, ' ');
  CHECK(outcomeOf("script", program + margin + "forward 1").strokes.size() == 1);
  CHECK(outcomeOf("script", program + margin + "repeat 1").problems ==
        "1001:1001: error: bodies are nested more than 1,000 deep here\n");
}

TEST_CASE("a line of only spaces is a blank line") {
  const test::Outcome outcome =
      outcomeOf("script", "repeat 2\n  repeat 2\n    forward 1\n  \n    forward 10\n  forward 100");
  CHECK(outcome.machine->turtle(0).position == Point{114, 0});
  CHECK(outcome.machine->turtle(0).heading == 0);
}

TEST_CASE("an empty program starts finished, and an endless one stops at its budget") {
  CHECK(outcomeOf("script", "# nothing\n", {}, 0).machine->status() == RunStatus::Finished);
  CHECK(outcomeOf("script", "repeat 1e300\n  repeat 1e18", {}, 50).machine->steps() == 50);
}

TEST_CASE("the debugger sees depth, calls and loop counters") {
  const std::string program = "block a\n  forward 1\nrepeat 3\n  call a\nleft 1";
  std::string depths;
  for (uint64_t steps = 0; steps <= 9; ++steps)
    depths += formatCount(outcomeOf("script", program, {}, steps).machine->depth());
  CHECK(depths == "0012121200");

  const test::Outcome outcome = outcomeOf("script", program, {}, 5);
  CHECK(outcome.value("1. repeat, line 3") == "round 2 of 3");
  CHECK(outcome.value("2. call, line 4") == "'a'");
  CHECK(outcome.machine->nextSpan() == Span{10, 19});
}

TEST_CASE("the size option sets or fits the canvas") {
  Options options;
  options.set("Size", "200X100");
  CHECK(outcomeOf("script", "", options).compilation->program->world.height == 100);
  options.set("size", "fit");
  CHECK(outcomeOf("script", "", options).compilation->program->world.fit);
}

TEST_CASE("lines of script are coloured, and indented after a header") {
  CHECK(test::tokenMarks(language(), "  setcolorhex #ff0000 # red") == "  I           N       #");
  CHECK(test::tokenMarks(language(), "CALL \"a # b\"") == "C    L");
  CHECK(test::tokenMarks(language(), "oops 1 x") == "?    N ?");
  CHECK((language().opensBody("  Repeat 4") && !language().opensBody("call repeat")));
}

}  // namespace turtle::script
