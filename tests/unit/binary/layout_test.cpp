#include "core/languages/binary/layout.hpp"

#include <catch2/catch_test_macros.hpp>

#include "tests/unit/support/machine_binary.hpp"

namespace turtle::binary {

TEST_CASE("each layout puts the fields where its table says") {
  struct Row {
    std::string_view layout, colour, words;
  };
  // position 513 33, direction left, move 513, and the pen down in the colour.
  const Row rows[] = {
      {"standard", "1 2 3", "0000 8601 4002 8201 E321"}, {"v2", "1 2 3", "0087 0201 8002 8041 1238"},
      {"v3", "blue", "C084 8040 8002 6010 2003"},        {"v4", "blue", "8043 8400 000A 0805 6008"},
      {"v5", "1 2 3", "4000 8601 0001 C201 8321"},       {"v6", "blue", "A100 8040 C400 2010 4400"},
  };
  for (const Row& row : rows) {
    CAPTURE(row.layout);
    const Options options = test::withOption("layout", row.layout);
    const std::string text = concat({"position 513 33\ndirection left\nmove 513\npen down ", row.colour});
    CHECK(test::assembled(text, options) == test::assembled(row.words, options));
  }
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

}  // namespace turtle::binary
