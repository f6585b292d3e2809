#include <catch2/catch_test_macros.hpp>
#include <cstdlib>
#include <random>

#include "core/languages/hex/border.hpp"
#include "core/languages/hex/language.hpp"
#include "tests/unit/support/machine_runs.hpp"

namespace turtle::hex {
namespace {

using test::MachineRun;

constexpr std::string_view kDown = "804001";
constexpr std::string_view kUp = "804000";

std::string by(std::initializer_list<int> values) {
  std::string text = "C0";
  for (const int value : values) text += valueText(value);
  return text;
}

// On one line.
std::string listing(std::initializer_list<std::string_view> commands) {
  std::string log = MachineRun(language(), concat(commands)).text;
  std::erase(log, '\n');
  return log;
}

}  // namespace

TEST_CASE("the published clipping program gives its listing") {
  const MachineRun run(language(), "F0A0417F41004000417FC067086708804001C067082C3C18782C3C804000");
  CHECK(run.text ==
        "CLR;\nCO 255 128 0 255;\nMV (5000, 5000);\nPEN DOWN;\nMV (8191, 3405);\nPEN UP;\nMV (8191, 1596);\n"
        "PEN DOWN;\nMV (5000, 0);\nPEN UP;\n");
  CHECK(run.path() == "5000,5000>8191,3405 8191,1596>5000,0");
  CHECK(run.strokes[0].color == Color{255, 128, 0, 255});
  CHECK(run.machine->steps() == 7);
}

TEST_CASE("moves are relative and logged as absolute points") {
  CHECK(listing({by({1, 2, 3, 4}), by({1, 1})}) == "MV (4, 6);MV (5, 7);");
  CHECK(listing({kDown, kDown, by({1, 2, 3, 4}), by({1, 1})}) == "PEN DOWN;PEN DOWN;MV (1, 2) (4, 6);MV (5, 7);");
  CHECK(listing({"803F7F", by({5, 5}), "F0", by({1, 1, 1, 1})}) == "PEN DOWN;MV (5, 5);CLR;MV (2, 2);");
}

TEST_CASE("the pen lifts at the border and comes back") {
  const std::string out = by({8000, 0, 1000, 0});
  CHECK(listing({kDown, by({8191, -8192})}) == "PEN DOWN;MV (8191, -8192);");
  CHECK(listing({kDown, out, by({0, 100, -1000, 0, 0, 5})}) ==
        "PEN DOWN;MV (8000, 0) (8191, 0);PEN UP;MV (8191, 100);PEN DOWN;MV (8000, 100) (8000, 105);");
  CHECK(listing({out, kDown, by({-1000, 0})}) == "MV (9000, 0);MV (8191, 0);PEN DOWN;MV (8000, 0);");
  CHECK(listing({out, kDown, kUp, by({-1000, 0})}) == "MV (9000, 0);PEN UP;MV (8000, 0);");
  // Through a corner, touching it, and just missing it.
  CHECK(listing({by({8000, 7000, 1000, 0}), kDown, by({-2000, 2000})}) ==
        "MV (9000, 7000);MV (8191, 7809);PEN DOWN;MV (7809, 8191);PEN UP;");
  CHECK(listing({by({8191, 8190, 1, 0}), kDown, by({-2, 2})}) ==
        "MV (8192, 8190);MV (8191, 8191);PEN DOWN;MV (8191, 8191);PEN UP;");
  CHECK(listing({by({8191, 8191, 1, 0}), kDown, by({-2, 2})}) == "MV (8192, 8191);");
}

TEST_CASE("a crossing is rounded with halves away from zero") {
  CHECK(clipToBorder({{8190, 0}, {8192, 1}})->to == Position{8191, 1});
  CHECK(clipToBorder({{8190, 0}, {8192, -1}})->to == Position{8191, -1});
  CHECK(clipToBorder({{8190, 5}, {8192, 4}})->to == Position{8191, 5});
  CHECK(clipToBorder({{-5, -8191}, {-4, -8193}})->to == Position{-5, -8192});
  CHECK_FALSE(clipToBorder({{40'000'000'000, 0}, {39'999'991'808, 8191}}));
}

TEST_CASE("a clipped move is the part of it that a walk along it finds inside") {
  std::mt19937 random(1);
  auto within = [&random](int reach) { return static_cast<int64_t>(random() % (2 * reach)) - reach; };
  for (int round = 0; round < 400; ++round) {
    const Position from{within(11000), within(11000)};
    const Position delta{within(8192), within(8192)};
    constexpr int64_t kParts = 16384;  // each at most half a unit long
    std::optional<Segment> walked;
    for (int64_t i = 0; i <= kParts; ++i) {
      const Position fine{from.x * kParts + delta.x * i, from.y * kParts + delta.y * i};
      if (std::min(fine.x, fine.y) < kMinValue * kParts || std::max(fine.x, fine.y) > kMaxValue * kParts) continue;
      const Position here{fine.x / kParts, fine.y / kParts};
      walked = Segment{walked ? walked->from : here, here};
    }
    const std::optional<Segment> clipped = clipToBorder({from, {from.x + delta.x, from.y + delta.y}});
    CAPTURE(round);
    REQUIRE(clipped.has_value() == walked.has_value());
    if (!clipped || !walked) continue;
    REQUIRE(std::max({std::abs(clipped->from.x - walked->from.x), std::abs(clipped->from.y - walked->from.y),
                      std::abs(clipped->to.x - walked->to.x), std::abs(clipped->to.y - walked->to.y)}) <= 1);
  }
}

TEST_CASE("a listing cut at any step still ends its line") {
  const std::string text = concat({kDown, by({1, 0, 0, 1, 1, 0})});
  const std::string_view expected[] = {"", "PEN DOWN;\n", "PEN DOWN;\nMV (1, 0);\n", "PEN DOWN;\nMV (1, 0) (1, 1);\n"};
  for (uint64_t steps = 0; steps < std::size(expected); ++steps) {
    MachineRun run(language(), text, {}, {.steps = steps});
    run.machine->logCut(LogKind::Main, run.text);
    CHECK(run.text == expected[steps]);
  }
}

TEST_CASE("the turtle keeps the true position and faces its last move") {
  const MachineRun run(language(), concat({kDown, by({0, 8000, 0, 8000, 0, 0})}));
  CHECK(run.machine->turtle(0) ==
        TurtleState{.position = {0, 16000}, .heading = 90, .screenAngle = 270, .pen = true, .width = 2});
  CHECK(run.value("border") == "outside, so the pen is held up");
}

TEST_CASE("the picture shows the whole range at any size, y up") {
  const World world = compile(language(), "F0", test::withOption("size", "200x100"))->program->world;
  CHECK(world.toCanvas({-8192, -8192}) == Point{0, 100});
  CHECK(world.toCanvas({0, 4096}) == Point{100, 25});
  CHECK(compile(language(), "F0")->program->world.width == 1024);
}

}  // namespace turtle::hex
