#include <catch2/catch_test_macros.hpp>

#include "tests/unit/support/outcome.hpp"

using namespace turtle;
using test::outcomeOf;

namespace {

std::string envelope(std::string_view commands) {
  return concat({R"({"proto": ["turtle-graphics", "0.1.0"], "data": [)", commands, "]}"});
}

std::string marksOf(std::string_view commands) {
  const test::Outcome outcome = outcomeOf("ludus", envelope(commands));
  return outcome.problems + outcome.marks;
}

}  // namespace

TEST_CASE("headings are turns, clockwise from up") {
  CHECK(marksOf(R"(["forward", 5], [" RIGHT ", 0.25], ["back", 2], ["left", 0.75], ["forward", 1])") ==
        "0 0 0 5 1 0 255 255 255 255\n0 5 -2 5 1 0 255 255 255 255\n-2 5 -2 4 1 0 255 255 255 255\n");
  const test::Outcome outcome = outcomeOf("ludus", envelope(R"(["right", 0.1], ["setheading", -0.25])"));
  CHECK(outcome.machine->turtle(0).heading == 0.75);
  CHECK(outcome.machine->turtle(0).screenAngle == 180);
}

TEST_CASE("goto and home draw, and loadstate does not") {
  CHECK(marksOf(R"(["right", 0.25], ["goto", 3, 4], ["home"], ["forward", 1])") ==
        "0 0 3 4 1 0 255 255 255 255\n3 4 0 0 1 0 255 255 255 255\n0 0 0 1 1 0 255 255 255 255\n");
  CHECK(marksOf(R"(["penup"], ["loadstate", 1, 2, 0.25, true, 3, 9, 8, 7], ["forward", 1])") ==
        "1 2 2 2 3 0 9 8 7 255\n");
  CHECK(
      marksOf(R"(["loadstate", 1, 2, 0, False, 3, "red"], ["home"], ["pendown"], ["pendwidth", 0], ["home"])").empty());
}

TEST_CASE("colours") {
  CHECK(marksOf(R"(["background", "RebeccaPurple"], ["background", "#f80"], ["background", "#01020304"],
                   ["background", 1.6, 2, 3], ["background", 1, 2, 3, 0], ["clear"])") ==
        "background 102 51 153 255\nbackground 255 136 0 255\nbackground 1 2 3 4\nbackground 2 2 3 255\n"
        "background 1 2 3 0\nclear\n");
  CHECK(marksOf(R"(["pencolor", "lime"], ["penwidth", 2], ["clear"], ["forward", 1])") ==
        "clear\n0 0 0 1 2 0 0 255 0 255\n");
}

TEST_CASE("turtles take turns, however they are written") {
  const std::string first = envelope(R"(["forward", 1], ["hide"], ["penup"])");
  const std::string second = envelope(R"(["back", 2])");
  const std::string log =
      "1: turtle 1: forward 1 -> x=0 y=1 heading=0 pen=down\n"
      "2: turtle 2: back 2 -> x=0 y=-2 heading=0 pen=down\n"
      "3: turtle 1: hide -> x=0 y=1 heading=0 pen=down\n"
      "4: turtle 1: penup -> x=0 y=1 heading=0 pen=up\n";
  CHECK(outcomeOf("ludus", first + "\n" + second).text == log);
  CHECK(outcomeOf("ludus", "[" + first + "," + second + "]").text == log);
  CHECK(outcomeOf("ludus", R"([["forward", 1], ["hide"], ["penup"]] [["back", 2]])").text == log);

  const test::Outcome early = outcomeOf("ludus", first + second, {}, 2);
  CHECK(early.machine->activeTurtle() == 1);
  CHECK(early.machine->turtle(0).visible);
  CHECK(early.machine->turtle(1).position == Point{0, -2});
  CHECK(early.machine->inspect().at(1).title == "Turtle 2");
  CHECK(!outcomeOf("ludus", first + second, {}, 3).machine->turtle(0).visible);
}

TEST_CASE("commands without an envelope are one turtle") {
  for (const char* program : {R"([["forward", 1], ["back", 1]])", "[\"forward\", 1]\n[\"back\", 1]\n"}) {
    const test::Outcome outcome = outcomeOf("ludus", program);
    CHECK(outcome.problems + outcome.text ==
          "1: forward 1 -> x=0 y=1 heading=0 pen=down\n2: back 1 -> x=0 y=0 heading=0 pen=down\n");
  }
  for (const char* empty : {"", "[]"}) CHECK(outcomeOf("ludus", empty).machine->turtleCount() == 1);
}

TEST_CASE("a crowd of turtles leaves the machine small") {
  const test::Outcome outcome = outcomeOf("ludus", test::repeated(R"([["back",1]])", 20'000), {}, 10'000);
  CHECK(outcome.machine->turtleCount() == 20'000);
  CHECK(outcome.machine->footprint() < 100);
  CHECK(outcome.machine->inspect().size() == 2);
  CHECK((outcome.machine->turtle(9'999).position.y == -1 && outcome.machine->turtle(10'000).position.y == 0));
}

TEST_CASE("overflow fails the run and keeps the picture") {
  const test::Outcome outcome = outcomeOf("ludus", "[\"forward\", 1e308]\n[\"forward\", 1e308]\n[\"home\"]");
  CHECK(outcome.problems.starts_with("2:1: error: this move is too far"));
  CHECK(outcome.strokes.size() == 1);
  CHECK(outcome.machine->status() == RunStatus::Failed);
}

TEST_CASE("the origin is the centre of the middle pixel") {
  Options options;
  options.set("size", "101x50");
  CHECK(outcomeOf("ludus", "", options).compilation->program->world.toCanvas({1, 1}) == Point{51.5, 24.5});
}
