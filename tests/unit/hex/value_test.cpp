#include "core/languages/hex/value.hpp"

#include <catch2/catch_test_macros.hpp>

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

TEST_CASE("typed values are read generously and refused clearly") {
  CHECK(*parseValue("0x7f7f") == 8191);
  CHECK(*parseValue("0x50, 0x00") == 2048);
  CHECK(parseValue("400").error() == "'400' is not a value: a value is four hex digits, such as 4000");
  CHECK(parseValue("4080").error() == "'4080' is not a value: each of its two bytes must be from 00 to 7F");
  CHECK(*encodeNumber("-4096") == "2000");
  CHECK(encodeNumber("8192").error() == "'8192' is not a whole number from -8192 to 8191");
  CHECK_FALSE(encodeNumber("1.5"));
}

}  // namespace turtle::hex
