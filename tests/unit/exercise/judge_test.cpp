// These tests cover which attempts match an exercise's goal, and what the learner is told.
#include <random>

#include "tests/unit/support/judgements.hpp"

namespace turtle::test {
namespace {

Judgement judged(std::string_view language, std::string_view attempt, std::string_view goal) {
  const std::string_view size = language == "vm" || language == "hex" ? "" : "size=160x160";
  return judgementOf(compiled(language, attempt, size), compiled(language, goal, size));
}

bool reaches(std::string_view language, std::string_view attempt, std::string_view goal) {
  return judged(language, attempt, goal).matches;
}

std::string square(std::string_view before, std::string_view side = "100", std::string_view turn = "right") {
  return concat({"setposition 20 20\n", before, "\nrepeat 4\n  forward ", side, "\n  ", turn, " 90\n"});
}

std::string problemOf(std::string_view language, std::string_view text) {
  const auto goal = compile(**findLanguage(language), std::string(text));
  if (const auto problem = problemWithGoal(*goal)) return problem->message;
  Drawing drawing(goal, 10'000);
  drawing.finish();
  return problemWithGoal(drawing).value_or(Failure()).message;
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

TEST_CASE("a line of pixels has one right length, and may be cut anywhere") {
  const auto line = [](std::string_view moves) { return concat({"pen down 15 0 0\nposition 10 10\n", moves}); };
  for (const std::string_view heading : {"direction right\n", "direction up\n"}) {
    const std::string goal = line(concat({heading, "move 50"}));
    CHECK(reaches("binary", line(concat({heading, "move 1\nmove 30\nmove 19"})), goal));
    CHECK(mentions(judged("binary", line(concat({heading, "move 49"})), goal).reason, "missing"));
    CHECK(mentions(judged("binary", line(concat({heading, "move 51"})), goal).reason, "extra"));
  }
  const std::string_view start = "setposition 10 10\nsetthickness 0.3\nright 33\n";
  CHECK(reaches("script", concat({start, "repeat 100\n  forward 1"}), concat({start, "forward 100"})));
}

TEST_CASE("a miss says what kind it is, how far off, and where") {
  const std::string goal = square("setcolor 255 0 0");
  const auto reason = [&](const std::string& attempt) { return judged("script", attempt, goal).reason; };
  CHECK(reason(goal) == "Your picture matches the goal!");
  CHECK(reason(square("setcolor 255 0 0", "101")) ==
        "Very close: 1.4 pixels off. The shape is right, but it has another size: 101 by 101, where the goal has 100 "
        "by 100.");
  CHECK(reason(square("setcolor 240 0 0")) ==
        "Very close. Line 4 draws in another colour: RGB 240 0 0, where the goal has RGB 255 0 0.");
  CHECK(reason(square("setcolor 255 0 0\nsetthickness 4")) ==
        "Line 5 draws with another width: 4, where the goal has 1.");
  CHECK(reason(square("setcolor 255 0 0\nsetposition 30 15")) ==
        "The shape is right, but it is in another place: move it 10 pixels left and 5 pixels down.");
  CHECK(mentions(reason(square("setcolor 255 0 0", "50")), "another size: 50 by 50"));
  CHECK(mentions(reason("setposition 20 20"), "draws nothing"));

  const std::string threeSides = "setposition 20 20\nsetcolor 255 0 0\nrepeat 3\n  forward 100\n  right 90\n";
  const Judgement missing = judged("script", threeSides, goal);
  CHECK(missing.reason == "A stroke is missing from (20, 120) to (20, 20).");
  CHECK(missing.missing.size() == 1);
  CHECK(missing.wrong.empty());
  CHECK(distanceBetween(missing.focus.value_or(Point()), {20, 70}) < 0.1);

  CHECK(reason(threeSides + "right 30\nforward 50") ==
        "Line 7 draws an extra stroke from (20, 120) to (45, 76.7). A stroke is missing from (20, 120) to (20, 20).");

  const Judgement extra = judged("script", goal + "setposition 40 70\nforward 30", goal);
  CHECK(extra.reason == "Line 7 draws an extra stroke from (40, 70) to (70, 70).");
  CHECK(extra.wrong.size() == 1);
  CHECK(extra.span.has_value());
}

TEST_CASE("a missing stroke is named by its own ends, and counted once though it is retraced") {
  const auto rays = [](std::string_view count) {
    return concat({"setposition 80 80\nrepeat ", count, "\n  forward 50\n  backward 50\n  right 3"});
  };
  CHECK(judged("script", rays("30"), rays("33")).reason ==
        "A stroke is missing from (80, 80) to (80, 130), and 2 more.");
}

TEST_CASE("only what can be seen is judged") {
  const std::string goal = square("");
  CHECK(reaches("script", goal + "setposition 500 500\nforward 50", goal));
  CHECK(reaches("script", square("setcolor 0 0 255") + square("setcolor 255 255 255"), goal));
  CHECK_FALSE(reaches("script", goal + square("setcolor 0 0 255"), goal));
  CHECK(reaches("ludus", R"([["forward",20],["right",0.25],["clear"],["forward",30]])",
                R"([["penup"],["forward",20],["right",0.25],["pendown"],["forward",30]])"));
}

TEST_CASE("a program with an error never matches, though it has drawn the goal") {
  const Judgement judgement =
      judged("vm", "movi r1,90\npendown\nfwd r1\njmp r1\nexit", "movi r1,90\npendown\nfwd r1\nexit");
  CHECK_FALSE(judgement.matches);
  CHECK(mentions(judgement.reason, "Line 4 has an error"));
}

TEST_CASE("a goal that draws nothing or has an error is its author's mistake") {
  for (const std::string_view blank : {"", "right 90", "setpen off\nforward 50", "setposition -90 -90\nforward 5",
                                       "setposition 9 9\nsetcolor 0 0 0\nforward 50"}) {
    CHECK(mentions(problemOf("script", blank), "draws nothing"));
  }
  CHECK(mentions(problemOf("script", "forward 5\nforwad 5"), "error on its line 2"));
  CHECK(mentions(problemOf("script", "repeat 99999\n  forward 1"), "has an error"));
  CHECK(problemOf("script", square("")).empty());
}

TEST_CASE("random strokes match when shuffled, reversed and cut, and not when one is moved") {
  std::mt19937 random(7);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same cases on every run
  const auto upTo = [&](uint32_t most) { return static_cast<double>(random() % (most + 1)); };
  const auto stroke = [](Point from, double heading, std::initializer_list<double> lengths) {
    std::string text = concat({"setposition ", formatNumber(from.x), " ", formatNumber(from.y), "\nsetorientation ",
                               formatNumber(heading), "\n"});
    for (const double length : lengths) text += "forward " + formatNumber(length) + '\n';
    return text;
  };
  for (int round = 0; round < 60; ++round) {
    std::string goal;
    std::string same;
    std::string moved;
    for (int index = 0; index < 5; ++index) {
      const Point from{50 + upTo(60), 50 + upTo(60)};
      const double heading = upTo(359);
      const double length = 15 + upTo(25);
      const double cut = upTo(14);
      const std::string pen = concat({"setcolor 255 ", formatNumber(50 * index), " 0\n"});
      goal += pen + stroke(from, heading, {length});
      same.insert(0, pen + stroke(from, heading, {cut, length - cut, -length}));
      moved += pen + stroke(from, heading, {index == round % 5 ? length + 0.5 : length});
    }
    CAPTURE(goal);
    CHECK(reaches("script", same, goal));
    CHECK(judged("script", moved, goal).reason.starts_with("Very close: 0.5 pixels off."));
  }
}

}  // namespace turtle::test
