// These tests cover what all languages share: detection, options and the instruction tables.
#include <catch2/catch_test_macros.hpp>
#include <random>

#include "tests/unit/support/examples.hpp"
#include "tests/unit/support/outcome.hpp"

using namespace turtle;
using namespace std::string_view_literals;
using test::outcomeOf;

namespace {

// The language's name, "raw", "unclear" or the failure.
std::string verdict(std::string_view bytes, std::string_view fileName) {
  const auto loaded = loadProgram(bytes, fileName, nullptr, {});
  if (!loaded) return loaded.error();
  return std::string(loaded->wasRaw ? "raw" : loaded->language != nullptr ? loaded->language->info().name : "unclear");
}

std::string optionProblem(std::string_view language, std::string_view key, std::string_view value) {
  Options options;
  options.set(key, value);
  return checkOptions(**findLanguage(language), options).value_or(Failure{}).message;
}

// Position, direction, pen and a move.
constexpr std::string_view kRawLine = "\x00\x00\x28\x0A\x40\x00\xE0\x0F\x80\x64"sv;

}  // namespace

TEST_CASE("the extension decides, and otherwise the content") {
  CHECK(verdict("forward 10", "A.PSM") == "vm");
  constexpr std::string_view kCases[][2] = {{"forward 10", "script"},
                                            {"fowrard 10\nleft 90", "script"},
                                            {"[\"home\"]", "ludus"},
                                            {"// jsonc\n[['back', 1]]", "ludus"},
                                            {"movi r1,5\nback r1", "vm"},
                                            {"F0A04000417F4000417FC040004000804001C05F205F20804000", "hex"},
                                            {"0000 280A\n4000\nE00F\n8064", "binary"},
                                            {"move 10", "binary"},
                                            {kRawLine, "raw"},
                                            {"Dear teacher,\nmy program is attached.", "unclear"},
                                            {"# only a comment", "unclear"},
                                            {"", "unclear"}};
  for (const auto& [bytes, expected] : kCases) {
    CAPTURE(bytes);
    CHECK(verdict(bytes, "anything.txt") == expected);
  }
}

TEST_CASE("a .bin is raw unless it reads as text") {
  CHECK(verdict(kRawLine, "a.bin") == "raw");
  for (const std::string_view likeABom :
       {"\xFF\xFE"sv, "\xFF\xFE\x80\x64"sv, "\xFF\xFE\x40\x00\x80\x0A"sv, "\xFE\xFF\x00\x00\x28\x0A"sv}) {
    CHECK(verdict(likeABom, "a.bin") == "raw");
  }
  for (const char* text : {"", "move 10", "mvoe 10", "rubbish", "pióro dół\n", "# caf\xE9\r\nmvoe 10\r\n"}) {
    CAPTURE(text);
    CHECK(verdict(text, "a.bin") == "binary");
  }
}

TEST_CASE("arbitrary bytes are raw in a .bin, and refused elsewhere") {
  std::mt19937 random(1);  // NOLINT(cert-msc*)
  for (int round = 0; round < 30; ++round) {
    std::string bytes(1000, 0);
    for (char& byte : bytes) byte = static_cast<char>(random());
    CHECK(verdict(bytes.substr(0, 16), "a.bin") == "raw");
    CHECK(verdict(bytes, "a.dat").starts_with("this is not a text file"));
  }
  CHECK(verdict("\x89PNG\r\n\x1A\n", "a.turtle") == "this is a PNG picture, not a program");
  CHECK(verdict("\x89PNG\r\n\x1A\n", "a.png") == "this is a PNG picture, not a program");
}

TEST_CASE("a program that fails in the wrong language is told the right one") {
  for (const Language* meant : languages()) {
    const std::string_view name = meant->info().name;
    for (const Language* chosen : languages()) {
      const test::Outcome outcome = outcomeOf(*chosen, std::string(test::examples(name).at(0).bytes), {}, 0);
      CAPTURE(name, chosen->info().name);
      if (outcome.machine) continue;
      CHECK(outcome.found.firstError()->remedy.value().language == name);
      CHECK(outcome.problems.find(concat({"looks like a ", name, " program"})) != std::string::npos);
    }
  }
}

TEST_CASE("options are checked") {
  CHECK(optionProblem("ludus", "SIZE", "Fit").empty());
  CHECK(optionProblem("script", "size", "16384x3906").empty());
  CHECK(optionProblem("script", "sise", "1x1") ==
        "script has no option 'sise': it takes size or scale; did you mean 'size'?");
  CHECK(optionProblem("binary", "ends", "none") == "ends is start, both or end, not 'none'");
  CHECK(optionProblem("vm", "scale", "0") == "scale is a whole number from 1 to 64, not '0'");
  for (const char* size : {"16385x1", "9000x9000", "1e30x99999999999999999999"}) {
    CHECK(optionProblem("script", "size", size).find("is too large") != std::string::npos);
  }
  for (const char* size : {"", "800", "0x600", "-1x5", "1.5x2", "fit"}) {
    CHECK(optionProblem("hex", "size", size).find("is not a size") != std::string::npos);
  }
  CHECK(findLanguage("scirpt").error() ==
        "unknown format 'scirpt': choose script, ludus, vm, hex or binary; did you mean 'script'?");
}

TEST_CASE("every instruction is found by its name, in any case") {
  for (const Language* language : languages()) {
    const auto table = language->info().instructions;
    for (const InstructionInfo& instruction : table) {
      CHECK(findInstruction(table, instruction.name) == &instruction);
      CHECK(findInstruction(table, lowerCase(instruction.name)) == &instruction);
      CHECK(findInstruction(table, concat({instruction.name, "?"})) == nullptr);
    }
    CHECK(findInstruction(table, "") == nullptr);
  }
}

TEST_CASE("each language says where a command starts") {
  const auto starts = [](std::string_view name, std::string_view before) {
    return (*findLanguage(name))->startsCommand(before);
  };
  for (const Language* language : languages()) CHECK(language->startsCommand(" \t"));
  CHECK((starts("vm", "top: ") && !starts("vm", "top: jmp ") && !starts("vm", "[")));
  CHECK((starts("ludus", "[[ \"") && !starts("ludus", "[\"pencolor\", \"")));
  CHECK((!starts("script", "call ") && !starts("script", "repeat 4 [")));
}
