// Tests the values, clipping and editing help of `hex`. Programs with a fixed result are in tests/languages/hex.
#include <cstdlib>
#include "core/languages/hex/border.hpp"
#include "core/languages/hex/language.hpp"
#include "core/languages/hex/value.hpp"
#include "tests/unit/languages/helpers.hpp"

namespace turtle::hex {

TEST_CASE("a value is two bytes of seven bits") {
  CHECK(valueText(0) == "4000");
  CHECK(valueText(8191) == "7F7F");
  CHECK(valueText(-8192) == "0000");
  CHECK(valueText(2048) == "5000");
  CHECK(valueText(-4096) == "2000");
  CHECK(valueText(-1) == "3F7F");
  int wrong = 0;
  for (int value = kMinValue; value <= kMaxValue; ++value) wrong += *parseValue(valueText(value)) == value ? 0 : 1;
  CHECK(wrong == 0);
}

TEST_CASE("a typed value may have 0x and commas, and a bad one is explained") {
  CHECK(*parseValue("0x7f7f") == 8191);
  CHECK(*parseValue("0x50, 0x00") == 2048);
  CHECK(parseValue("400").error() == "'400' is not a value: a value is four hex digits, such as 4000");
  CHECK(parseValue("4080").error() == "'4080' is not a value: each of its two bytes must be from 00 to 7F");
  CHECK(*encodeNumber("-4096") == "2000");
  CHECK(encodeNumber("8192").error() == "'8192' is not a whole number from -8192 to 8191");
  CHECK_FALSE(encodeNumber("1.5"));
}

TEST_CASE("a crossing is rounded with halves away from zero") {
  CHECK(clipToBorder({{8190, 0}, {8192, 1}})->to == Position{8191, 1});
  CHECK(clipToBorder({{8190, 0}, {8192, -1}})->to == Position{8191, -1});
  CHECK(clipToBorder({{8190, 5}, {8192, 4}})->to == Position{8191, 5});
  CHECK(clipToBorder({{-5, -8191}, {-4, -8193}})->to == Position{-5, -8192});
  CHECK_FALSE(clipToBorder({{40'000'000'000, 0}, {39'999'991'808, 8191}}));
}

TEST_CASE("clipping agrees with testing every point along the move") {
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
  const std::string_view text = "804001C0400140004000400140014000";  // pen down, then by (1, 0) (0, 1) (1, 0)
  const std::string_view expected[] = {"", "PEN DOWN;\n", "PEN DOWN;\nMV (1, 0);\n", "PEN DOWN;\nMV (1, 0) (1, 1);\n"};
  for (uint64_t steps = 0; steps < std::size(expected); ++steps) {
    test::Outcome run = test::outcomeOf(language(), text, {}, steps, {.log = LogKind::Main});
    run.machine->logCut(LogKind::Main, run.logText);
    CHECK(run.logText == expected[steps]);
  }
}

TEST_CASE("the picture shows the whole range at any size, y up") {
  const World world = compile(language(), "F0", test::withOption("size", "200x100"))->program->world;
  CHECK(world.toCanvas({-8192, -8192}) == Point{0, 100});
  CHECK(world.toCanvas({0, 4096}) == Point{100, 25});
  CHECK(compile(language(), "F0")->program->world.width == 1024);
}

TEST_CASE("each step is annotated, and each value explained") {
  const auto compilation = compile(language(), "F0 91 804001 C0 5000 3F7F 4001 4002");
  std::string all;
  for (const Annotation& annotation : compilation->program->annotations({1, 99})) all += annotation.meaning + "|";
  CHECK(all == "skipped|pen down|by (2048, -1)|by (1, 2)|");

  const Explanation value = compilation->program->explain(23).value();
  CHECK(value.span == Span{21, 25});
  CHECK(value.text == "dy = -1\n3F is 63 and 7F is 127\n63 × 128 + 127 − 8192 = -1");
  CHECK(compilation->program->explain(13)->text.starts_with("C0 DX DY ...\nMove"));
  CHECK_FALSE(compilation->program->explain(15));
}

TEST_CASE("opcodes and alternate values are coloured, even over a line end") {
  CHECK(test::tokenMarks(language(), "C0400A3F7B4000F0 0x80 # c") == "I N   R   N   I  P I  #");
  std::vector<Token> tokens;
  const uint32_t state = language().tokenize("C0404", 0, tokens);
  CHECK(test::tokenMarks(language(), "A4000", state) == "NR");
}

TEST_CASE("random texts of hex keep the invariants") {
  constexpr std::string_view kParts[] = {"F0",   "804001", "804000",   "A0",       "C0",       "C0", "7F7F",    "0000",
                                         "4000", "7000",   "70007000", "10001000", "70001000", "9",  "\n# c\n", " 0x"};
  test::checkInvariants(language(), {.parts = kParts, .partLimit = 24, .seed = 3, .rarePrefix = "g "});
}

}  // namespace turtle::hex
