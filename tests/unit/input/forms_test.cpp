// Every example, saved and copied in the ways people do, must give the clean file's result.
#include <catch2/catch_test_macros.hpp>
#include <cctype>

#include "tests/unit/support/examples.hpp"
#include "tests/unit/support/outcome.hpp"

using namespace turtle;
using test::outcomeOf;

namespace {

// Enough to reach every kind of line in the examples.
constexpr uint64_t kStepsCompared = 1000;

std::string replaced(std::string_view text, std::string_view old, std::string_view with) {
  std::string result;
  for (size_t found = text.find(old); found != std::string_view::npos; found = text.find(old)) {
    result.append(text.substr(0, found)).append(with);
    text.remove_prefix(found + old.size());
  }
  return result.append(text);
}

std::string utf16(std::string_view text, bool bigEndian) {
  std::string bytes;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t c = readCharacter(text, offset);
    bytes += static_cast<char>(bigEndian ? c >> 8 : c);
    bytes += static_cast<char>(bigEndian ? c : c >> 8);
  }
  return bytes;
}

std::string upperCase(std::string text) {
  for (char& c : text) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return text;
}

std::string curlyQuotes(std::string_view text, std::string_view opening, std::string_view closing) {
  std::string result;
  bool open = false;
  for (const char c : text) {
    open = open != (c == '"');
    result += c != '"' ? std::string_view(&c, 1) : open ? opening : closing;
  }
  return result;
}

struct Form {
  const char* name;
  std::string bytes;
  uint32_t linesAdded = 0;    // above the program
  uint32_t columnsAdded = 0;  // before each line
};

std::vector<Form> formsOf(const std::string& text) {
  const std::string crlf = replaced(text, "\n", "\r\n");
  const std::string pasted = curlyQuotes(replaced(replaced(text, " ", "\u00A0"), "-", "\u2212"), "“", "”");
  return {
      {"clean", text},
      {"UTF-8 with a BOM", "\uFEFF" + text},
      {"UTF-16LE", utf16("\uFEFF" + crlf, false)},
      {"UTF-16BE", utf16("\uFEFF" + text, true)},
      {"UTF-16LE without a BOM", utf16(text, false)},
      {"UTF-16BE without a BOM", utf16(text, true)},
      {"Windows-1252", curlyQuotes(replaced(replaced(crlf, " ", "\xA0"), "-", "\x96"), "\x93", "\x94")},
      {"CRLF", crlf},
      {"CR", replaced(text, "\n", "\r")},
      {"no final newline", text.substr(0, text.size() - 1)},
      {"blank lines around", "\n \n" + text + "\n\n", 2},
      {"trailing spaces", replaced(text, "\n", " \t \n")},
      {"tabs", replaced(text, "    ", "\t")},
      {"tabs for every space", replaced(text, " ", "\t")},
      {"two spaces", replaced(text, "    ", "  ")},
      {"indented", "   " + replaced(text, "\n", "\n   "), 0, 3},
      {"indented by a tab", "\t" + replaced(text, "\n", "\n\t"), 0, 1},
      {"upper case", upperCase(text)},
      {"lower case", lowerCase(text)},
      {"zero-width spaces", replaced(replaced(text, " ", " \u200B"), "\n", "\n\uFEFF"), 0, 1},
      {"a web page's typography", pasted},
      {"terminal colours", "\x1B[1;32m" + replaced(text, "\n", "\x1B[0m\n")},
      {"a fence", "```text\n" + text + "```\n", 1},
      {"all at once", utf16(replaced("\uFEFF\n```\n" + upperCase(pasted) + "```", "\n", " \r\n"), false), 2},
  };
}

}  // namespace

TEST_CASE("every form of every example draws the same, named or not") {
  for (const test::ExampleFile& example : test::examples()) {
    const Language* language = *findLanguage(example.language());
    const test::Outcome clean = outcomeOf(*language, std::string(example.bytes), {}, kStepsCompared);
    const std::string ownName = concat({"program", language->info().extensions[0]});
    for (const Form& form : formsOf(std::string(example.bytes))) {
      CAPTURE(example.path, form.name);
      const auto named = loadProgram(form.bytes, ownName, nullptr, {});
      const auto unnamed = loadProgram(form.bytes, "anything.txt", nullptr, {});
      REQUIRE((named && unnamed));
      CHECK((named->language == language && unnamed->language == language && named->text == unnamed->text));
      const test::Outcome outcome = outcomeOf(*language, named->text, {}, kStepsCompared);
      CAPTURE(outcome.problems);
      CHECK(outcome.problems.empty());
      CHECK((outcome.marks == clean.marks));
    }
  }
}

TEST_CASE("in every form an error keeps its place") {
  constexpr std::string_view kPrograms[][2] = {{"script", "left -1\nforward 10\n?\n"},
                                               {"ludus", "[[\"back\", -1],\n[\"home\"],\n?]\n"},
                                               {"vm", "movi r1, -1\nfwd r1\n?\n"},
                                               {"hex", "F0\n80 40 01\n?\n"},
                                               {"binary", "position 1 1\ndirection up\n?\n"}};
  for (const auto& [name, text] : kPrograms) {
    for (const Form& form : formsOf(std::string(text))) {
      CAPTURE(name, form.name);
      const auto loaded = loadProgram(form.bytes, "", *findLanguage(name), {});
      REQUIRE(loaded);
      const std::string place =
          concat({formatCount(3 + form.linesAdded), ":", formatCount(1 + form.columnsAdded), ": error"});
      CHECK(outcomeOf(name, loaded->text).problems.substr(0, place.size()) == place);
    }
  }
}
