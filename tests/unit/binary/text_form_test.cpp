#include <catch2/catch_test_macros.hpp>
#include <random>

#include "core/languages/binary/layout.hpp"
#include "tests/unit/support/machine_binary.hpp"
#include "tests/unit/support/machine_examples.hpp"

namespace turtle::binary {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kRedLine = "\x00\x00\x28\x0A\x40\x01\xE0\x0F\x80\x0A"sv;

std::string problemsOf(std::string_view text, const Options& options = {}) {
  return test::MachineRun(language(), text, options).problems();
}

}  // namespace

TEST_CASE("every spelling gives the same bytes and no warning") {
  for (const std::string_view text : {
           "position 10 10\ndirection up\npen down 15 0 0\nmove 10\n",
           "\n  POSITION\t10,10 ; here\n Direction Up\nPEN DOWN 0xF, 0, 0 # red\n\nmove +10  ",
           "0000 280A\n4001\nE00F\n800A",
           "0x0000, 0X280a,\n0x4001,0xe00f,0x800A",
           "00 00 28\n0A 40 01\nE0 0F 80\n0A",
           "0000280a4001e00f800a",
           "0000\n280A\ndirection up\n111- 0000 0000 1111\n10----0000001010",
           "00-- ---- ---- ---- 0010 1000 0000 1010\n01000000 00000001\nE00F 800A",
           "00000000: 0000 280a 4001 e00f 800a                 ..(.@.....\n",
           "00000000: 0000 280a 4001 e00f 800a ..(.@.....\n",
           "00000000: 00 00 28 0a 40 01  ..(.@.\n00000006: e0 0f 80 0a        ....\n",
           ("00000000: 00000000 00000000 00101000 00001010 01000000 00000001  ..(.@.\n"
            "00000006: 11100000 00001111 10000000 00001010                    ....\n"),
           "00000000  00 00 28 0a 40 01 e0 0f  80 0a                    |..(.@.....|\n0000000a\n",
           "000000 00 00 28 0a 40 01 e0 0f 80 0a  >..(.@.....<\n00000a\n",
       }) {
    CAPTURE(text);
    CHECK(test::assembled(text) == kRedLine);
    CHECK(problemsOf(text).empty());
    CHECK(detectLanguage(text) == &language());
  }
}

TEST_CASE("a dump's characters are never data or a comment") {
  CHECK(test::assembled("00000000: 6162 6364  abcd") == "abcd");
  CHECK(test::assembled("00000000: 6162 6364 abcd") == "abcd");
  CHECK(test::assembled("00000000: 233b 7c20  #;|") == "#;| ");
  CHECK(test::assembled("00000000  23 3b 7c 20  |#;| |") == "#;| ");
  CHECK(test::assembled("00000000: 00000001 10000000  ........") == "\0\0\0\x01\x10\0\0\0"sv);
}

TEST_CASE("the * of a dump repeats the line above up to the next address") {
  CHECK(test::assembled("00000000  61 62 63 64  |abcd|\n*\n0000000c  65 66  |ef|\n0000000e") == "abcdabcdabcdef");
  CHECK(test::assembled("00000000  61 62  |ab|\n*\n00000006") == "ababab");
  CHECK(test::assembled("00000000: 6162  ab\n*\n00000004: 6364  cd") == "ababcd");
  CHECK(problemsOf("00000000  40 01  |@.|\n*\nffffffff") ==
        "3:1 error: this address goes backwards, or past the limit of 16 MiB");
  CHECK(problemsOf("00000000  40 01  |@.|\n*") ==
        "2:1 error: the address after this * is missing: the dump is cut short");
  CHECK(problemsOf("4001\n*").starts_with("2:1 error: a * stands for repeated lines"));
  CHECK(problemsOf("00000000: 4001  @.\n00000010: 4001  @.").starts_with("2:1 warning: this address does not follow"));
}

TEST_CASE("each mistake is named at its place") {
  const std::string_view cases[][2] = {
      {"mvoe 10", "1:1 error: 'mvoe' is not a command; did you mean 'move'?"},
      {"move10", "1:1 error: 'move10' is not a command; did you mean 'move'?"},
      {"move", "1:1 error: the distance is missing; write: move DISTANCE"},
      {"move 1024", "1:6 error: the distance must be a whole number from 0 to 1023, not '1024'"},
      {"move 1.5", "1:6 error: the distance must be a whole number from 0 to 1023, not '1.5'"},
      {"move 1,5", "1:6 error: '1,5' looks like a number with a decimal comma"},
      {"position 1,5 20", "1:10 error: '1,5' looks like a number with a decimal comma"},
      {"move 1 2", "1:8 error: '2' is one operand too many; write: move DISTANCE"},
      {"move 1 move 2", "1:8 error: 'move' must start a line of its own"},
      {"position 1 64", "1:12 error: y must be a whole number from 0 to 63, not '64'"},
      {"direction rigth", "1:11 error: 'rigth' is not a direction; did you mean 'right'?"},
      {"direction 90", "1:11 error: '90' is not a direction; write right, up, left or down"},
      {"pen down 255 0 0", "1:10 error: red must be a whole number from 0 to 15, not '255'"},
      {"pen down 1 2", "1:1 error: blue is missing; write: pen up|down RED GREEN BLUE"},
      {"pen down red", "1:10 error: 'red' is not a number; in the layout standard a colour is red, green and blue"},
      {"E0OF", "1:3 error: 'O' is not a hex digit"},
      {"4001 80A", "1:6 error: '80A' has 3 hex digits; a byte has 2 and a word has 4"},
      {"0000000 0000 0a28", "1:1 error: '0000000' has 7 hex digits; if it is an address from plain hexdump"},
      {"01-- ---- ---- -01", "1:1 error: this line has 15 bits; a command has 16, and a set position 32"},
      {"0100 0000 0000 00001", "1:1 error: this line has 17 bits"},
      {"0100 0000 0000 00", "1:1 warning: these 14 digits are read as hex"},
      {"0000\nmove 1", "1:1 error: this word starts a set position, but its second word is missing"},
      {"40\n800A", "1:1 error: a byte is left over here"},
  };
  for (const auto& [text, expected] : cases) CHECK(problemsOf(text).substr(0, expected.size()) == expected);
  CHECK(problemsOf("pen down 1 2 3", test::withOption("layout", "v3"))
            .starts_with("1:10 error: '1' is not a colour of the layout v3; write black, red,"));
}

TEST_CASE("every bad line is listed, and causes no error in the lines after it") {
  CHECK(test::MachineRun(language(), "mov 1\n4001\n00O0\n280A\nmove 1\npen").found.items().size() == 3);
  std::string many;
  for (int i = 0; i < 5000; ++i) many += "mvoe 1\n";
  CHECK(test::MachineRun(language(), many).found.omitted() == 4900);
}

TEST_CASE("raw bytes become a command a line, leftovers included") {
  CHECK(language().textFromBytes(kRedLine, {}) == "0000 280A\n4001\nE00F\n800A\n");
  CHECK(language().textFromBytes("\xFF\xFE\x00\x01\x02"sv, {}) == "FFFE\n0001 02\n");
  CHECK(language().textFromBytes("", {}).empty());
}

TEST_CASE("content decides between raw bytes and text") {
  auto isRaw = [](std::string_view bytes) { return loadProgram(bytes, "a.bin", nullptr, {})->wasRaw; };
  CHECK(isRaw(kRedLine));
  CHECK(isRaw(concat({"\xFF\xFE", kRedLine})));
  CHECK(isRaw(concat({"\xEF\xBB\xBF\x01", kRedLine})));
  CHECK(isRaw("\x80\x0A"));
  CHECK(isRaw("\xE0\xF0\x80\x20"));
  CHECK_FALSE(isRaw("move 10"));
  CHECK_FALSE(isRaw("mvoe 10"));
  CHECK_FALSE(isRaw("\xFF\xFEm\0v\0o\0e\0 \0001\0"sv));
}

TEST_CASE("any bytes survive the text form and the disassembly") {
  std::mt19937 random(1);
  for (int round = 0; round < 600; ++round) {
    std::string bytes(random() % 24, '\0');
    // Bytes such as 00 and 11 look like bits.
    const uint32_t mask = round % 3 == 0 ? 0x11 : 0xFF;
    for (char& byte : bytes) byte = static_cast<char>(random() & mask);
    CAPTURE(round);
    REQUIRE(test::survivesRoundTrips(bytes, test::withOption("layout", layouts()[random() % 6].name)));
  }
}

TEST_CASE("no text breaks a promise") {
  constexpr std::string_view kParts[] = {"\n", "\n",    "\n",       " ",         " ",          ",",         "#",
                                         "*",  "|",     "0x",       "00",        "800A",       "E00F",      "-",
                                         "1",  "move ", "pen down", "position ", "00000000: ", "00000010 ", "é"};
  std::mt19937 random(2);
  for (int round = 0; round < 1500; ++round) {
    std::string text;
    for (uint32_t count = random() % 14; count > 0; --count) text += kParts[random() % std::size(kParts)];
    CAPTURE(text);
    REQUIRE(test::brokenPromise(language(), text).empty());
  }
}

TEST_CASE("the examples of binary are sound") { test::checkExamples(language()); }

}  // namespace turtle::binary
