#include <catch2/catch_test_macros.hpp>
#include <random>

#include "core/languages/hex/language.hpp"
#include "tests/unit/support/machine_examples.hpp"
#include "tests/unit/support/machine_runs.hpp"

namespace turtle::hex {

TEST_CASE("case, white space, commas, 0x and comments mean nothing") {
  for (const std::string_view text :
       {"F0804001C0400A3F7B", "f0 80 40 01\n\tc0 40 0a 3f 7b\n", "0xF0, 0x80,0x40,0X01, 0xC0, 0x400A, 0x3F7B",
        "F08\n04001C # 90 not code\n0400A3F7\nB", "0xF00x804001C0400A3F7B"}) {
    CAPTURE(text);
    const test::MachineRun run(language(), text);
    CHECK(run.text == "CLR;\nPEN DOWN;\nMV (10, -5);\n");
    CHECK(run.problems().empty());
    CHECK(detectLanguage(text) == &language());
  }
}

TEST_CASE("irregular input gets a warning and the run goes on") {
  const std::string_view cases[][3] = {
      {"904000F0", "CLR;\n", "1:1 warning: 90 is not an opcode, so it is skipped with its data"},
      {"4000F0", "CLR;\n", "1:1 warning: this data comes before the first opcode"},
      {"F04000", "CLR;\n", "1:3 warning: F0 takes 0 values, so this surplus is dropped"},
      {"8040014000", "PEN DOWN;\n", "1:7 warning: 80 takes 1 value"},
      {"C0400140024003", "MV (1, 2);\n", "1:11 warning: this dx has no dy"},
      {"C04001400240", "MV (1, 2);\n", "1:11 warning: this byte is only half a value"},
      {"F0F", "CLR;\n", "1:3 warning: this last digit is only half a byte"},
      {"8040F0", "CLR;\n", "1:1 warning: 80 needs 1 value (STATE) of four digits but has 0"},
      {"A0400040004000", "", "1:1 warning: A0 needs 4 values (RED GREEN BLUE ALPHA) of four digits but has 3"},
      {"C04001", "", "1:1 warning: C0 needs 2 values (DX DY ...) of four digits but has 1"},
      {"A04200400040004000", "CO 256 0 0 0;\n", "1:3 warning: this colour value is 256, outside 0 to 255"},
  };
  for (const auto& [text, log, warning] : cases) {
    const test::MachineRun run(language(), text);
    CHECK(run.text == log);
    CHECK(run.problems().substr(0, warning.size()) == warning);
    CHECK(run.found.items().size() == 1);
  }
  CHECK(test::MachineRun(language(), "A042003F7F40014002").machine->turtle(0).color == Color{255, 0, 1, 2});
}

TEST_CASE("any other character is an error, once for each word") {
  CHECK(test::MachineRun(language(), "F0 8O4OO1\nC0 é\n; the end").problems() ==
        "1:5 error: 'O' is not a hex digit; did you mean the digit 0?\n"
        "2:4 error: 'é' is not a hex digit; the digits are 0 to 9 and A to F\n"
        "3:1 error: ';' is not a hex digit; a comment starts with #");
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

TEST_CASE("a stream with a flaw is still known by its content") {
  CHECK(detectLanguage("F0C040644064904768804001C0400A400A804000") == &language());
  CHECK(detectLanguage("F0\n804001\nC0400A4O0A\n804000\nC040014001") == &language());
}

TEST_CASE("no stream breaks a promise") {
  constexpr std::string_view kParts[] = {"F0",   "804001", "804000",   "A0",       "C0",       "C0", "7F7F",    "0000",
                                         "4000", "7000",   "70007000", "10001000", "70001000", "9",  "\n# c\n", " 0x"};
  std::mt19937 random(3);
  for (int round = 0; round < 1500; ++round) {
    std::string text = round % 10 == 0 ? "g " : "";
    for (uint32_t count = random() % 24; count > 0; --count) text += kParts[random() % std::size(kParts)];
    CAPTURE(text);
    REQUIRE(test::brokenPromise(language(), text).empty());
  }
}

TEST_CASE("the examples of hex are sound") { test::checkExamples(language()); }

}  // namespace turtle::hex
