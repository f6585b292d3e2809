// These tests cover the text and number tools.
#include "core/source/text.hpp"

#include <catch2/catch_test_macros.hpp>

using namespace turtle;

TEST_CASE("numbers are read whole and finite") {
  CHECK(parseNumber("-1.5e2") == -150);
  CHECK(parseNumber("+.5") == 0.5);
  CHECK(parseNumber("5.") == 5);
  CHECK(parseNumber("1e-999") == 0);
  for (const char* bad : {"", "-", ".", "--1", "+-1", "1e", "1e999", "inf", "nan", "0x10", "1,5", "50px", " 1"}) {
    CAPTURE(bad);
    CHECK(!parseNumber(bad));
  }
  CHECK(parseInteger("-0x1f") == -31);
  CHECK(parseInteger("-9223372036854775808") == INT64_MIN);
  for (const char* bad : {"", "0x", "--1", "0x-1", "1.0", "9223372036854775808"}) {
    CAPTURE(bad);
    CHECK(!parseInteger(bad));
  }
}

TEST_CASE("a word that is not a number is told why") {
  CHECK(whyNotANumber("1,5") == "'1,5' has a decimal comma; write it with a point: '1.5'");
  CHECK(whyNotANumber("1,000").ends_with("(thousands take no separator)"));
  CHECK(whyNotANumber("50px") == "'50px' is not a number: remove the 'px' after '50'");
  CHECK(whyNotANumber("1e999") == "'1e999' is too large a number");
  CHECK(whyNotANumber("360/5").ends_with("write the result"));
  CHECK(whyNotANumber("ten") == "'ten' is not a number");
}

TEST_CASE("numbers are written short") {
  CHECK(formatNumber(100) == "100");
  CHECK(formatNumber(-0.05) == "-0.05");
  CHECK(formatNumber(-1e-9) == "0");
  CHECK(formatNumber(0.9999999) == "1");
  CHECK(formatNumber(2.0 / 3, 3) == "0.667");
  CHECK(formatNumber(127.5, 0) == "128");
  CHECK(formatNumber(1e300) == "1e+300");
  CHECK(formatNumber(0.1, 17) == "0.1");
  CHECK(formatCount(999) == "999");
  CHECK(formatCount(20'000'000) == "20,000,000");
}

TEST_CASE("a user's text stays text") {
  CHECK(printable("a\x1B[2J\u202Eé\xFF") == "a\\x1B[2J\\u202Eé\uFFFD");
  CHECK(quote(std::string(50, 'x')) == "'" + std::string(40, 'x') + "...'");
  CHECK(escapeMarkup("<a b=\"'&\">\x01") == "&lt;a b=&quot;&#39;&amp;&quot;&gt;\uFFFD");
}

TEST_CASE("the nearest name is found only if it is near") {
  constexpr std::string_view kNames[] = {"forward", "left", "right", "setthickness"};
  CHECK(nearestName("fowrard", kNames) == "forward");
  CHECK(nearestName("RIHGT", kNames) == "right");
  CHECK(nearestName("setth", kNames) == "setthickness");
  CHECK(nearestName("banana", kNames).empty());
  CHECK(nearestName("", kNames).empty());
}

TEST_CASE("characters survive a round trip, and broken ones do not pass") {
  for (const char32_t c : {U'a', U'\x80', U'\x7FF', U'\x800', U'\xFFFF', U'\x10000', U'\x10FFFF'}) {
    std::string text;
    appendCharacter(text, c);
    size_t offset = 0;
    CHECK((readCharacter(text, offset) == c && offset == text.size()));
  }
  for (const char* broken : {"\xC0\x80", "\xE0\x80\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x88"}) {
    size_t offset = 0;
    CHECK((readCharacter(broken, offset) == 0xFFFD && offset == 1));
  }
}
