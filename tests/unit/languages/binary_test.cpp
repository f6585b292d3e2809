// Tests the layouts, raw bytes and editing help of `binary`. Programs with a fixed result are in
// tests/languages/binary.
#include "core/languages/binary/layout.hpp"
#include "tests/unit/languages/helpers.hpp"
#include "tests/unit/support/binary_invariants.hpp"

namespace turtle::binary {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kRedLine = "\x00\x00\x28\x0A\x40\x01\xE0\x0F\x80\x0A"sv;

// The text after a click on a bit of the command at `offset`; unchanged if it cannot be flipped.
std::string flipped(const Compilation& compilation, uint32_t offset, uint32_t bit) {
  std::string text(compilation.source.text());
  if (const std::optional<TextEdit> edit = compilation.program->flipBit(offset, bit)) {
    text.replace(edit->span.begin, edit->span.end - edit->span.begin, edit->replacement);
  }
  return text;
}

std::string afterFlip(std::string text, uint32_t bit) { return flipped(*compile(language(), std::move(text)), 0, bit); }

}  // namespace

TEST_CASE("spaces at the very end of a binary program are ignored") {
  const std::string_view text = "\n  POSITION\t10,10 ; here\n Direction Up\nPEN DOWN 0xF, 0, 0 # red\n\nmove +10  ";
  CHECK(test::assembled(text) == kRedLine);
  CHECK(test::outcomeOf(language(), text).problems.empty());
  CHECK(detectLanguage(text) == &language());
}

TEST_CASE("bad lines past the first hundred are counted") {
  CHECK(test::outcomeOf(language(), test::repeated("mvoe 1\n", 5000)).found.omitted() == 4900);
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

TEST_CASE("random texts of binary keep the invariants") {
  constexpr std::string_view kParts[] = {"\n", "\n",    "\n",       " ",         " ",          ",",         "#",
                                         "*",  "|",     "0x",       "00",        "800A",       "E00F",      "-",
                                         "1",  "move ", "pen down", "position ", "00000000: ", "00000010 ", "é"};
  test::checkInvariants(language(), {.parts = kParts, .partLimit = 14, .seed = 2});
}

TEST_CASE("every word decodes to a command that encodes and reads back as itself") {
  for (const Layout& layout : layouts()) {
    CAPTURE(layout.name);
    std::string text;
    std::string words;
    size_t changed = 0;
    for (uint32_t word = 0; word <= 0xFFFF; ++word) {
      const Command command = decode(layout, word << 16 | (word * 40503 & 0xFFFF));
      changed += decode(layout, encode(layout, command)) == command ? 0 : 1;
      if (word % 61 != 0) continue;
      text += mnemonic(layout, command) + "\n";
      words += hexWords(layout, encode(layout, command)) + "\n";
    }
    const Options options = test::withOption("layout", layout.name);
    CHECK(changed == 0);
    CHECK(test::assembled(text, options) == test::assembled(words, options));
  }
}

TEST_CASE("the palettes are in the order of their codes") {
  auto names = [](std::string_view layout) {
    std::string all;
    for (const NamedColor& named : findLayout(layout)->palette) all += concat({named.name, " "});
    return all;
  };
  CHECK(names("v3") == "black red green blue yellow cyan magenta white ");
  CHECK(names("v4") == names("v3"));
  CHECK(names("v6") == "black magenta cyan yellow blue green red white ");
}

TEST_CASE("a colour becomes the nearest that a layout has") {
  CHECK(nearestColor(*findLayout("standard"), {255, 7, 8}) == Color{240, 0, 16});
  CHECK(nearestColor(*findLayout("V6"), {200, 127, 128}) == Color{255, 0, 255});
  CHECK(findLayout("v7") == nullptr);
}

TEST_CASE("the option layout offers every layout") {
  const OptionInfo& option = language().info().options.front();
  REQUIRE(option.choices.size() == layouts().size());
  for (size_t i = 0; i < layouts().size(); ++i) CHECK(option.choices[i] == layouts()[i].name);
}

TEST_CASE("digits are annotated with their meaning, and mnemonics with their words") {
  const auto compilation = compile(language(), "4001 800A\noops\nmove 5\n0000");
  std::string all;
  for (const Annotation& annotation : compilation->program->annotations({1, 99})) all += annotation.meaning + "|";
  CHECK(all == "move 10|8005|half a set position|");
  CHECK(compilation->program->explain(6)->text ==
        "800A = 10-- --00 0000 1010\nopcode 10: move\ndistance 0000001010: 10");
  CHECK_FALSE(compilation->program->explain(11));
}

TEST_CASE("the bits of the nearest command on the line are shown, field by field") {
  const auto compilation = compile(language(), "  0000 280B  # start\n\n4001");
  for (const uint32_t offset : {0U, 4U, 18U}) {
    const CommandBits bits = compilation->program->bitsAt(offset).value();
    CHECK(bits.count == 32);
    CHECK(bits.value == 0x280B);
    std::string fields;
    for (const BitField& field : bits.fields) {
      fields += concat(
          {std::to_string(field.first), "+", std::to_string(field.count), " ", field.name, "=", field.value, " "});
    }
    CHECK(fields == "0+2 opcode=position 16+6 y=10 22+10 x=11 ");
  }
  CHECK_FALSE(compilation->program->bitsAt(21));
  CHECK(compilation->program->bitsAt(26)->value == 0x4001);
}

TEST_CASE("a flip keeps the form of its line where it can") {
  CHECK(afterFlip("800A # go", 15) == "800B # go");
  CHECK(afterFlip("0x80, 0x0a", 13) == "0x80, 0x0e");
  CHECK(afterFlip("10-- --00 0000 1010", 4) == "10-- 1-00 0000 1010");
  CHECK(afterFlip("move 10 # go", 15) == "move 11 # go");
  CHECK(afterFlip("move 10", 1) == "pen up 10 0 0");
  CHECK(afterFlip("move 10", 2) == "A00A");
  CHECK(afterFlip("0000 0003 0000 0000", 30) == "0x0000 0001 0000 0000");
  CHECK(afterFlip("800A", 16) == "800A");
}

TEST_CASE("a flip changes exactly its bit, in every form and layout") {
  for (const Layout& layout : layouts()) {
    const Options options = test::withOption("layout", layout.name);
    for (const std::string_view text :
         {"position 10 20", "direction left", "pen up", "0x2AAA, 0x280a", "6a\n# gap\na9 ea 2b", "1--- 0000 1111 --01",
          "00000000: 2aaa  *.\n00000002: 280a  (.", "00000000: 00101010 10101010  *.",
          "00000000  c3 2a 28 0b  |.*(.|"}) {
      const auto compilation = compile(language(), std::string(text), options);
      for (uint32_t bit = 0; bit < compilation->program->bitsAt(0).value().count; ++bit) {
        CAPTURE(layout.name, text, bit);
        std::string expected = compilation->program->bytes();
        expected[bit / 8] = static_cast<char>(expected[bit / 8] ^ 0x80 >> bit % 8);
        REQUIRE(test::assembled(flipped(*compilation, 0, bit), options) == expected);
      }
    }
  }
}

TEST_CASE("lines of binary are coloured by their form") {
  CHECK(test::tokenMarks(language(), "pen down 15 x ; c") == "I   L    N  ? #");
  CHECK(test::tokenMarks(language(), "800A 4001 # c") == "N    N    #");
  CHECK(test::tokenMarks(language(), "00000000: 800a  ..") == "P         N     #");
}

}  // namespace turtle::binary
