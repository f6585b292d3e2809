#include <catch2/catch_test_macros.hpp>

#include "core/languages/binary/layout.hpp"
#include "tests/unit/support/machine_binary.hpp"

namespace turtle::binary {
namespace {

std::string afterFlip(std::string text, uint32_t bit) {
  return test::flipped(*compile(language(), std::move(text)), 0, bit);
}

}  // namespace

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
        REQUIRE(test::assembled(test::flipped(*compilation, 0, bit), options) == expected);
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
