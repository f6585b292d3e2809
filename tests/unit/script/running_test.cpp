#include <catch2/catch_test_macros.hpp>

#include "tests/unit/support/outcome.hpp"

using namespace turtle;
using test::outcomeOf;

namespace {

// "x y heading" at the end.
std::string endOf(const std::string& program) {
  const test::Outcome outcome = outcomeOf("script", program);
  if (!outcome.machine) return outcome.problems;
  const TurtleState turtle = outcome.machine->turtle(0);
  return concat(
      {formatNumber(turtle.position.x), " ", formatNumber(turtle.position.y), " ", formatNumber(turtle.heading)});
}

}  // namespace

TEST_CASE("moves, turns and jumps") {
  CHECK(endOf("forward 10\nrotate 90\nbackward 2.5e1") == "10 -25 90");
  CHECK(endOf("left -30") == "0 0 330");
  CHECK(endOf("right -30.5") == "0 0 30.5");
  CHECK(endOf("rotate 1\nrotate 3.6e20") == "0 0 1");
  CHECK(endOf("rotate -1e-20") == "0 0 0");
  CHECK(endOf("SetPosition 1 2\nSETX 3\nsetorientation -90") == "3 2 270");
  CHECK(outcomeOf("script", "setposition 1 2\nsetx 3\nsety 4\nsetdefault").marks.empty());
}

TEST_CASE("the pen") {
  CHECK(outcomeOf("script", "forward 5").marks == "0 0 5 0 1 0 255 255 255 255\n");
  CHECK(outcomeOf("script", "setcolor 1 2 3\nsetthickness 2.5\nforward 5").marks == "0 0 5 0 2.5 0 1 2 3 255\n");
  CHECK(outcomeOf("script", "setcolorhex #fF8000 # orange\nforward 5").marks == "0 0 5 0 1 0 255 128 0 255\n");
  CHECK(outcomeOf("script", "setpen OFF\nforward 5\nsetpen on\nsetthickness 0\narc 90 5").marks.empty());
  CHECK(outcomeOf("script", "setpen off\nsetcolor 0 0 0\nsetthickness 9\nright 9\nforward 1\nsetdefault\nforward 5")
            .marks == "0 0 5 0 1 0 255 255 255 255\n");
}

TEST_CASE("an arc is one step round its centre") {
  CHECK(endOf("arc 90 10") == "10 10 90");
  CHECK(endOf("arc -90 10") == "-10 10 90");
  CHECK(endOf("arc 90 -10") == "-10 -10 90");
  CHECK(endOf("arc 720 10") == "0 0 0");
  CHECK(endOf("arc 45 0") == "0 0 45");
  const test::Outcome outcome = outcomeOf("script", "right 90\narc 1e15 10");
  REQUIRE(outcome.strokes.size() == 1);
  CHECK(outcome.strokes[0].centre == Point{-10, 0});
  CHECK(outcome.strokes[0].sweep == 1e15);
  CHECK(outcome.machine->turtle(0).heading == 10);
}

TEST_CASE("bodies follow indentation") {
  CHECK(endOf("repeat 2\n\trepeat 3\n\t\tforward 1\n\tforward 10\nforward 100") == "126 0 0");
  CHECK(endOf("repeat 2\n forward 1\n# a comment ends nothing\n forward 10") == "22 0 0");
  CHECK(endOf("repeat 2\n  repeat 2\n    forward 1\n  \n    forward 10\n  forward 100") == "114 0 0");
  CHECK(endOf("repeat 0\n  forward 1\nrepeat -3\n  forward 1\nrepeat 2.9\n  forward 10") == "20 0 0");
}

TEST_CASE("blocks are global, late-bound and redefinable") {
  CHECK(endOf("block a\n  call b\nblock b\n  forward 1\ncall a\nblock b\n  forward 10\ncall a") == "11 0 0");
  CHECK(endOf("block outer\n  block \"in # ner\"\n    forward 1\ncall outer\ncall \"in # ner\"") == "1 0 0");
  CHECK(endOf("block a\n  block a\n    forward 10\n  forward 1\ncall a\ncall a") == "11 0 0");
  CHECK(endOf("block Side\n  forward 1\ncall SIDE") == "1 0 0");
  CHECK(endOf("block a\n  forward 1\nblock A\n  forward 10\ncall a\ncall A\ncall a") == "12 0 0");
}

TEST_CASE("a header is one step, and the log has a line for each") {
  CHECK(outcomeOf("script", "block a\n  FORWARD 1.50\nrepeat 2\n  call a\nsetcolorhex #ff0080\nsetpen off").text ==
        "1: block 'a' -> x=0 y=0 heading=0 pen=on\n"
        "2: repeat 2 -> x=0 y=0 heading=0 pen=on\n"
        "3: call 'a' -> x=0 y=0 heading=0 pen=on\n"
        "4: forward 1.5 -> x=1.5 y=0 heading=0 pen=on\n"
        "5: call 'a' -> x=1.5 y=0 heading=0 pen=on\n"
        "6: forward 1.5 -> x=3 y=0 heading=0 pen=on\n"
        "7: setcolorhex FF0080 -> x=3 y=0 heading=0 pen=on\n"
        "8: setpen off -> x=3 y=0 heading=0 pen=off\n");
  CHECK(outcomeOf("script", "# nothing\n", {}, 0).machine->status() == RunStatus::Finished);
}

TEST_CASE("the debugger sees depth, calls and loop counters") {
  const std::string program = "block a\n  forward 1\nrepeat 3\n  call a\nleft 1";
  std::string depths;
  for (uint64_t steps = 0; steps <= 9; ++steps)
    depths += formatCount(outcomeOf("script", program, {}, steps).machine->depth());
  CHECK(depths == "0012121200");

  const test::Outcome outcome = outcomeOf("script", program, {}, 5);
  CHECK(outcome.machine->inspect().at(1) ==
        StateGroup{"Calls and loops", {{"1. repeat, line 3", "round 2 of 3"}, {"2. call, line 4", "'a'"}}});
  CHECK(outcome.machine->nextSpan() == Span{10, 19});
}

TEST_CASE("runaways end") {
  const test::Outcome recursion = outcomeOf("script", "block a\n  forward 1\n  call a\ncall a");
  CHECK(recursion.strokes.size() == kMaxDepth);
  CHECK(recursion.problems.starts_with("3:3: error: calls and loops are nested more than 1,000 deep"));
  CHECK(recursion.problems.find("'a' calls itself") != std::string::npos);

  CHECK(outcomeOf("script", "repeat 1e18\n  # nothing").machine->steps() == 1);
  CHECK(outcomeOf("script", "repeat 1e300\n  repeat 1e18", {}, 50).machine->steps() == 50);

  for (const char* move : {"forward 1e308", "arc 180 1e308"}) {
    const test::Outcome overflow = outcomeOf("script", concat({"forward 1e308\n", move}));
    CHECK(overflow.problems.starts_with("2:1: error: this move is too far"));
    CHECK(overflow.strokes.size() == 1);
    CHECK(overflow.machine->turtle(0).position == Point{1e308, 0});
    CHECK(overflow.machine->status() == RunStatus::Failed);
  }
}

TEST_CASE("the size option") {
  Options options;
  options.set("Size", "200X100");
  CHECK(outcomeOf("script", "", options).compilation->program->world.height == 100);
  options.set("size", "fit");
  CHECK(outcomeOf("script", "", options).compilation->program->world.fit);
}
