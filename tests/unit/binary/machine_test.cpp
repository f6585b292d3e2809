#include <catch2/catch_test_macros.hpp>

#include "core/playback/render.hpp"
#include "tests/unit/support/machine_binary.hpp"

namespace turtle::binary {
namespace {

using test::MachineRun;

// The rows of a 6 x 2 picture, top first, with # where it is painted.
std::string painted(std::string_view moves, std::string_view ends) {
  const Options options = test::withOption("size", "6x2", test::withOption("ends", ends));
  Render render(compile(language(), concat({"position 1 0\ndirection right\npen down\n", moves}), options));
  render.finish();
  std::string rows;
  for (const Color pixel : render.canvas().image().pixels) rows += pixel == Color{255, 255, 255} ? '.' : '#';
  return rows.insert(6, " ");
}

}  // namespace

TEST_CASE("the option ends says which end pixels a move paints") {
  CHECK(painted("move 3", "start") == "...... .###..");
  CHECK(painted("move 3", "both") == "...... .####.");
  CHECK(painted("move 3", "end") == "...... ..###.");
  CHECK(painted("move 0", "start") == "...... ......");
  CHECK(painted("move 0", "both") == "...... .#....");
  CHECK(painted("move 0", "end") == "...... ......");
  CHECK(painted("move 99\ndirection up\nmove 99", "start") == "...... .#####");
}

TEST_CASE("a move stops at each edge, and only a move with the pen down paints") {
  const MachineRun run(language(),
                       "pen down 15 1 0\nposition 9 9\ndirection right\nmove 1023\ndirection up\nmove 1023\n"
                       "direction left\nmove 1023\ndirection down\nmove 1023\npen up\ndirection up\nmove 5");
  CHECK(run.path() == "9,9>599,9 599,9>599,49 599,49>0,49 0,49>0,0");
  CHECK(run.strokes[0].color == Color{240, 16, 0});
  CHECK(run.strokes[0].step == 4);
  CHECK(run.problems().empty());
  CHECK(run.machine->turtle(0) == TurtleState{.position = {0, 5}, .heading = 90, .screenAngle = 270});
  CHECK(run.value("bytes read") == "28");
  CHECK(run.value("last words") == "8005");
  CHECK(MachineRun(language(), "pen down 15 1 0").value("colour") == "240 16 0");
}

TEST_CASE("irregular programs get a warning and run on") {
  const MachineRun outside(language(), "position 700 60");
  CHECK(outside.problems() == "1:1 warning: (700, 60) is outside the 600 x 50 canvas, so the turtle goes to (599, 49)");
  CHECK(outside.machine->turtle(0).position == Point{599, 49});

  const MachineRun unset(language(), "pen down\nmove 3\nmove 3");
  CHECK(
      unset.problems() ==
      "2:1 warning: the position and direction should be set before the first move; assuming (0, 0) and facing right");
  CHECK(unset.path() == "0,0>3,0 3,0>6,0");

  CHECK(MachineRun(language(), "4001\n80").problems() ==
        "2:1 warning: the program ends with an odd last byte, which is dropped");
  CHECK(MachineRun(language(), "4001\n0000").problems() ==
        "2:1 warning: the program ends with half a set position, which is dropped");
}

TEST_CASE("the disassembly has each command's words and meaning") {
  CHECK(MachineRun(language(), "2AAA280A 6AA9\npen down 15 0 0\n00").text ==
        "2AAA 280A  # position 10 10\n"
        "6AA9       # direction up\n"
        "E00F       # pen down 15 0 0\n"
        "00         # dropped: an odd last byte\n");
  const MachineRun noSteps(language(), "0000");
  CHECK(noSteps.text == "0000       # dropped: half a set position\n");
  CHECK(noSteps.machine->status() == RunStatus::Finished);
}

TEST_CASE("a layout or a byte order that fits better is named, never chosen") {
  const std::string_view box = "position 300 20\ndirection up\npen down red\nmove 20\ndirection left\nmove 200";
  const Options v6 = test::withOption("layout", "v6");
  const std::string words = language().textFromBytes(test::assembled(box, v6), {});
  CHECK(MachineRun(language(), words, v6).problems().empty());
  const MachineRun wrong(language(), words);
  CHECK(wrong.found.items().at(0).message.find("the layout v6 fits better") != std::string::npos);
  CHECK(wrong.value("layout") == "standard");

  const MachineRun swapped(language(), "0000 0A28\n0140\n0FE0\n0A80");
  CHECK(swapped.found.items().at(0).message.find("swapped, the layout standard gives a picture and no warning") !=
        std::string::npos);
}

}  // namespace turtle::binary
