// These tests cover decoding, cleaning and diagnostics.
#include "core/source/source.hpp"

#include <catch2/catch_test_macros.hpp>

#include "core/source/decode.hpp"
#include "core/source/diagnostics.hpp"

using namespace turtle;
using namespace std::string_view_literals;

TEST_CASE("pasted text is cleaned, and places are those of the original") {
  const Source source("```script\n\u200Bé\u00A0\u22125 “oﬀ” ｘ\n```");
  CHECK(source.text() == "\né -5 \"off\" x\n");
  CHECK(source.lineCount() == 3);
  CHECK(source.originalLine(1) == "```script");
  CHECK(source.originalLine(2) == "\u200Bé\u00A0\u22125 “oﬀ” ｘ");
  CHECK(source.originalLine(3) == "```");
  const auto five = static_cast<uint32_t>(source.text().find('5'));
  CHECK(source.place(five) == Place{2, 5});
  CHECK(source.fromOriginal(source.toOriginal(five)) == five);
  CHECK(source.place(static_cast<uint32_t>(source.text().find('x'))) == Place{2, 12});
}

TEST_CASE("a fence on the program's own line takes none of the program") {
  CHECK(Source("```forward 10```").text() == "forward 10");
  CHECK(Source("```setdefault```").text() == "setdefault");
  CHECK(Source("~~~ json\n[]\n~~~\n").text() == "\n[]\n\n");
  CHECK(Source("# `a` ~b").text() == "# `a` ~b");
}

TEST_CASE("columns are right all along a huge line") {
  std::string line;
  for (int i = 0; i < 100'000; ++i) line += "é\u00A0";
  const Source source(line);
  bool right = true;
  for (uint32_t i = 0; i < 100'000; ++i) right = right && source.place(i * 3) == Place{1, i * 2 + 1};
  CHECK(right);
}

TEST_CASE("text that is not valid UTF-8 keeps its lines") {
  const Source source("a\n\x9A\x90 b");
  CHECK(source.originalLine(1) == "a");
  CHECK(source.place(2) == Place{2, 1});
  Diagnostics diagnostics;
  diagnostics.error({2, 4}, "bad");
  CHECK(formatDiagnostics(diagnostics, source, "f") == "f:2:1: error: bad\n  \uFFFD\uFFFD b\n  ^~\n");
}

TEST_CASE("encodings and line ends are decoded") {
  CHECK(*decode("\xEF\xBB\xBFx\r\ny\rz\r\r\n\v\u2028") == "x\ny\nz\n\n\n");
  CHECK(*decode("\xFF\xFEx\0\x3D\xD8\x22\xDC"sv) == "x🐢");
  CHECK(*decode("\xFE\xFF\0x\x04\x16"sv) == "xЖ");
  CHECK(*decode("x\0\n\0"sv) == "x\n");
  CHECK(*decode("\0x\0\n"sv) == "x\n");
  CHECK(*decode("\xFF\xFE\0\0x\0\0\0"sv) == "x");
  CHECK(*decode("\x93\xE9\x80\x9F\x94 é") == "“速” é");  // valid UTF-8 wins where it is found
  CHECK(*decode("caf\xE9 \x80\x9F") == "café €Ÿ");
}

TEST_CASE("what is not text is named") {
  CHECK(decode("\x89PNG\r\n\x1A\n").error() == "this is a PNG picture, not a program");
  CHECK(decode("BM\x36\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0"sv).error() == "this is a BMP picture, not a program");
  CHECK(decode("PK\x03\x04....word/document.xml").error().starts_with("this is a Word document"));
  CHECK(decode("PK\x03\x04....").error().starts_with("this is a zip archive"));
  CHECK(decode("%PDF-1.7").error().starts_with("this is a PDF document"));
  CHECK(decode("{\\rtf1 forward 10}").error().starts_with("this is a rich text (RTF) document"));
  CHECK(decode("\1\2\3\4\5").error() == "this is not a text file: it holds raw bytes");
  CHECK(decode(std::string(kMaxSourceBytes + 1, ' ')).error() == "the program is too large: the limit is 16 MiB");
}

TEST_CASE("repeats count as one, and errors are not crowded out") {
  Diagnostics diagnostics;
  diagnostics.warn({0, 1}, "overflow at 12");
  diagnostics.warn({0, 1}, "overflow at -345");
  diagnostics.warn({0, 1}, "something else");
  CHECK(diagnostics.items().size() == 2);
  for (int pass = 0; pass < 2; ++pass) {
    for (uint32_t i = 1; i <= 200; ++i) diagnostics.warn({i, i + 1}, "again");
  }
  CHECK(diagnostics.omitted() == 102);
  CHECK((diagnostics.warned({200, 201}) && !diagnostics.warned({201, 202})));
  diagnostics.error({0, 1}, "fatal");
  CHECK(diagnostics.items().size() == kMaxDiagnostics);
  CHECK(diagnostics.items().back().message == "fatal");
  CHECK(formatDiagnostics(diagnostics, Source("x"), "f").ends_with("f: and 103 more\n"));
}

TEST_CASE("a diagnostic shows its line with a caret") {
  Diagnostics diagnostics;
  diagnostics.error({4, 7}, "bad");
  CHECK(formatDiagnostics(diagnostics, Source("\té\u00A0abc\x1B"), "a\nb") ==
        "a\\x0Ab:1:4: error: bad\n  \té\u00A0abc\\x1B\n  \t  ^~~\n");

  Diagnostics far;
  far.warn({5000, 5001}, "far");
  const std::string shown = formatDiagnostics(far, Source(std::string(10'000, 'x')), "f");
  CHECK(shown.starts_with("f:1:5001: warning: far\n  ...x"));
  CHECK(shown.size() < 300);
}
