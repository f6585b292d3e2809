#include "tests/unit/compare/verdicts.hpp"

namespace turtle::test {
namespace {

bool reaches(std::string_view language, std::string_view attempt, std::string_view goal) {
  const std::string_view size = language == "vm" ? "" : "size=160x160";
  const auto mine = compiled(language, attempt, size);
  return matchesGoal(pictureOf(mine), pictureOf(compiled(language, goal, size)), mine->program->world.smooth);
}

// A five-pointed star, whose sides are drawn by `side`.
std::string star(std::string_view pen, std::string_view side, std::string_view turn = "right 144") {
  return concat({pen, "\nsetposition 20 60\nrepeat 5\n", side, "\n  ", turn, "\n"});
}

}  // namespace

TEST_CASE("a figure matches however it is cut, ordered or retraced") {
  for (const std::string_view pen : {"", "setthickness 2", "setthickness 9\nsetcolor 200 30 90"}) {
    INFO(pen);
    const std::string goal = star(pen, "  forward 120");
    CHECK(reaches("script", star(pen, "  forward 45\n  forward 75"), goal));
    CHECK(reaches("script", star(pen, "  repeat 60\n    forward 2"), goal));
    CHECK(reaches("script", star(pen, "  forward 120\n  backward 120\n  forward 120"), goal));
    CHECK(reaches("script", star(concat({pen, "\nright 36"}), "  forward 120", "left 144"), goal));
    CHECK(reaches("script", concat({pen, "\nsetposition 80 20\nrepeat 360\n  arc 1 50"}),
                  concat({pen, "\nsetposition 80 20\narc 360 50"})));
  }
}

TEST_CASE("inks that cross match in either order") {
  for (const std::string_view pen : {"setthickness 1\n", "setthickness 8\n"}) {
    const std::string_view red = "setcolor 255 0 0\nsetposition 20 20\nsetorientation 40\nforward 140\n";
    const std::string_view blue = "setcolor 0 90 255\nsetposition 20 120\nsetorientation -50\nforward 140\n";
    CHECK(reaches("script", concat({pen, red, blue}), concat({pen, blue, red})));
  }
  const std::string_view glass = R"([["pencolor",255,0,0,128],["penwidth",8],)";
  CHECK(reaches("ludus", concat({glass, R"(["forward",30],["forward",30]])"}), concat({glass, R"(["forward",60]])"})));
}

TEST_CASE("a small stroke too many or too few, a wrong colour, size or width does not match") {
  const std::string goal = star("", "  forward 120");
  const std::string stub = goal + "left 90\nforward 2\n";
  CHECK_FALSE(reaches("script", stub, goal));
  CHECK_FALSE(reaches("script", goal, stub));
  CHECK_FALSE(reaches("script", goal + "setposition 150 150\nforward 0", goal));
  CHECK_FALSE(reaches("script", star("", "  forward 20\n  setpen off\n  forward 3\n  setpen on\n  forward 97"), goal));
  CHECK_FALSE(reaches("script", star("", "  forward 122"), goal));
  CHECK_FALSE(reaches("script", "", goal));
  for (const std::string_view pen : {"setcolor 255 255 0", "setcolor 190 190 190", "setthickness 3"}) {
    CHECK_FALSE(reaches("script", star(pen, "  forward 120"), goal));
  }
  CHECK_FALSE(reaches("script", goal + "setcolor 255 0 0\nforward 4", goal));
  const std::string_view bar = "setthickness 8\nsetposition 20 50\nforward 120\nsetposition 80 42\nright 90\n";
  CHECK_FALSE(
      reaches("script", concat({bar, "setcolor 255 0 0\nforward 16"}), concat({bar, "setcolor 0 0 255\nforward 16"})));
  CHECK_FALSE(reaches("script", goal + "setcolor 128 128 128\nforward 30", goal));
  CHECK_FALSE(reaches("ludus", R"([["background","navy"],["forward",50]])", R"([["forward",50]])"));
  CHECK_FALSE(matchesGoal({1, 2, {{}, {}}}, {2, 1, {{}, {}}}));
}

TEST_CASE("exact lines match backwards, but not a pixel aside") {
  const std::string_view pen = "pen down 15 0 0\n";
  const std::string goal = concat({pen, "position 10 10\ndirection right\nmove 30\ndirection up\nmove 20\n"});
  CHECK(reaches("binary", concat({pen, "position 40 30\ndirection down\nmove 20\ndirection left\nmove 30"}), goal));
  CHECK_FALSE(reaches("binary", goal + "position 10 11\ndirection right\nmove 20", goal));
  CHECK_FALSE(reaches("binary", goal + "direction left\nmove 3", goal));
  CHECK_FALSE(
      reaches("binary", concat({pen, "position 10 11\ndirection right\nmove 30\ndirection up\nmove 19"}), goal));
  CHECK_FALSE(reaches("binary", goal + "pen down 13 0 0\ndirection down\nmove 9", goal));
  CHECK(reaches("vm", "movi tx,80\nmovi ty,40\nmovi tr,27\nmovi r1,90\npendown\nback r1\nexit",
                "movi tr,27\nmovi r1,90\npendown\nfwd r1\nexit"));
}

}  // namespace turtle::test
