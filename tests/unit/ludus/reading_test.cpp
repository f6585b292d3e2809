#include <catch2/catch_test_macros.hpp>

#include "core/languages/ludus/language.hpp"
#include "tests/unit/support/outcome.hpp"

using namespace turtle;
using test::outcomeOf;

TEST_CASE("a bad command is a warning, and the run goes on") {
  constexpr std::string_view kCases[][2] = {
      {R"(["forwrad", 1])", "2: warning: unknown verb 'forwrad'; did you mean 'forward'?"},
      {R"(["goto", 1])", R"(1: warning: 'goto' takes 2 numbers but has 1 argument; write ["goto", X, Y])"},
      {R"(["left", 0,25])",
       R"(1: warning: 'left' takes 1 number but has 2 arguments; write ["left", TURNS]; if '0,25' has a decimal comma, write '0.25')"},
      {R"(["back", "1,5"])",
       R"(10: warning: '1,5' has a decimal comma; write it with a point: '1.5'; write ["back", STEPS])"},
      {R"(["back", null])", R"(10: warning: a number belongs here, not 'null'; write ["back", STEPS])"},
      {R"(["pencolor", "purpel"])", "14: warning: unknown colour 'purpel'; did you mean 'purple'?"},
      {R"(["pencolor", [1, 2, 3]])",
       "14: warning: a colour is a string, or three or four numbers without brackets of their own"},
      {R"(["pencolor", 0, 300, 0])", "17: warning: '300' is out of range: a colour channel is 0 to 255"},
      {R"(["penwidth", -1])", "14: warning: a pen's width cannot be negative"},
      {R"([])", R"(1: warning: a command starts with a verb in quotes, as in ["forward", 100])"},
      {R"("home")", R"(1: warning: a command is a list in square brackets, as in ["forward", 100])"},
  };
  for (const auto& [command, problem] : kCases) {
    const test::Outcome outcome = outcomeOf("ludus", concat({"[[\"show\"],\n", command, ", [\"forward\", 1]]"}));
    CHECK(outcome.problems == concat({"2:", problem, " (skipped)\n"}));
    CHECK(outcome.marks == "0 0 0 1 1 0 255 255 255 255\n");
  }
}

TEST_CASE("what is doubtful or not quite JSON runs with a warning") {
  constexpr std::string_view kCases[][2] = {
      {R"(["right", 90])",
       "1:11: warning: angles are in turns, not degrees: this is 90 full turns; for 90 degrees write 0.25"},
      {R"(["pencolor", 9, 9, 9, 0.5])",
       "1:23: warning: alpha runs from 0 to 255, not 0 to 1, so 0.5 is invisible; write 128 for that much opacity"},
      {R"(["pencolor", 1, 0.5, 0])", "1:14: warning: colour channels run from 0 to 255, not 0 to 1, so this is black"},
      {R"(["back", "10"])", "1:10: warning: the number '10' is in quotes; write it without them"},
      {R"([["home"], ])", "1:10: warning: JSON does not allow a trailing comma; it is ignored here"},
      {"// jsonc\n[[\"home\"], // one\n/* ] */]",
       "2:10: warning: JSON does not allow a trailing comma; it is ignored here"},
      {R"(["home"] // note)",
       "1:10: warning: JSON has no comments; this one is ignored here (a first line of '// jsonc' allows them)"},
      {R"({"data": [["home"]], "proto": ["turtle-graphics", "0.2.0"]})",
       "1:51: warning: this stream is of version '0.2.0', and is read as 0.1.0"},
      {R"({"by": [["home"]], "DATA": [["home"]], "proto": ["turtle-graphics", "0.1.0"]})",
       "1:2: warning: the unknown key 'by' is ignored"},
  };
  for (const auto& [program, problem] : kCases) {
    const test::Outcome outcome = outcomeOf("ludus", std::string(program));
    CHECK(outcome.problems == concat({problem, "\n"}));
    CHECK((outcome.machine && outcome.machine->steps() == 1));
  }
}

TEST_CASE("broken JSON is an error with its place and cause") {
  constexpr std::string_view kCases[][2] = {
      {"[[\"home\"]\n[\"home\"]]", "1:9: error: a comma is missing after this"},
      {R"(["goto", 1 2])", "1:10: error: a comma is missing after this"},
      {"[[\"back\", 1\n[\"home\"]]", "1:11: error: a '],' is missing after this, to end the command"},
      {"[\n[\"home\"]\n", "2:8: error: the JSON ends too early: the '[' on line 1 is never closed"},
      {"[[\"home]]\n", "1:3: error: this string is never closed; add a \" at its end"},
      {R"([["\q"]])", "1:3: error: this string holds a control character, or a backslash that starts no JSON escape"},
      {"[['home']]", "1:3: error: JSON strings take double quotes, not single ones"},
      {"[[forward, 1]]", "1:3: error: 'forward' needs double quotes round it"},
      {"{data: []}", "1:2: error: 'data' needs double quotes round it"},
      {R"({"data" []})", "1:7: error: a ':' is missing after this key"},
      {R"(["pencolor", #f80])", "1:14: error: '#f80' needs double quotes round it"},
      {R"(["left", .25])", "1:10: error: JSON does not allow the number '.25'; write 0.25"},
      {R"(["left", 0,05])", "1:10: error: '0,05' has a decimal comma; write it with a point: '0.05'"},
      {R"(["back", 50px])", "1:10: error: '50px' is not a number: remove the 'px' after '50'"},
      {R"(["back", 1e999])", "1:10: error: '1e999' is too large a number"},
      {R"(["back", 9e308])", "1:10: error: '9e308' is too large a number"},
      {R"(["back", NaN])", "1:10: error: 'nan' is not a finite number"},
      {R"(["goto", 1,, 2])", "1:12: error: a value is missing before this ','"},
      {R"(["home"], ["home"])", "1:9: error: this comma is outside any list; put [ ] round all that it separates"},
      {R"([["home"]]])", "1:11: error: this bracket closes nothing"},
      {R"(["home"] /* oops)", "1:10: error: this comment is never closed; end it with */"},
      {R"("hello")",
       R"(1:1: error: this is outside any list: a ludus program starts with '{' or '[', as in [["forward", 100]])"},
      {R"({"proto": ["http", "0.1.0"], "data": []})",
       "1:12: error: this is another protocol, 'http', not 'turtle-graphics'"},
  };
  for (const auto& [program, problem] : kCases) {
    CHECK(outcomeOf("ludus", std::string(program)).problems == concat({problem, "\n"}));
  }
}

TEST_CASE("a command that swallows the next ones is blamed for the missing bracket") {
  CHECK(outcomeOf("ludus", "[[\"home\"],\n[\"back\", 1,\n[\"home\"]]")
            .problems.ends_with("2:1: error: this command is never closed; end it with ']'\n"));
}

TEST_CASE("errors after the first are listed too") {
  CHECK(outcomeOf("ludus", "[\n[\"back\" 1],\n[\"home\"]\n[\"lefft\", 1],\n[\"back\", 1x]\n]").problems ==
        "2:7: error: a comma is missing after this\n"
        "3:8: error: a comma is missing after this\n"
        "4:2: warning: unknown verb 'lefft'; did you mean 'left'? (skipped)\n"
        "5:10: error: '1x' is not a number: remove the 'x' after '1'\n");
}

TEST_CASE("floods are cut short") {
  CHECK(outcomeOf("ludus", std::string(1'000'000, '[')).problems ==
        "1:1001: error: the JSON is nested more than 1,000 deep here\n");
  const test::Outcome outcome = outcomeOf("ludus", test::repeated("[\"oops\"]", 20'000) + "[\"home\"]");
  CHECK(outcome.omitted == 19'900);
  CHECK(!outcomeOf("ludus", "[0" + test::repeated(",#a]", 200'000)).machine);
  CHECK(outcome.machine->steps() == 1);
}

TEST_CASE("JSON is coloured, with comments across lines") {
  std::vector<Token> tokens;
  const uint32_t state = ludus::language().tokenize(R"("data": ["back", "//", 1 true /* a)", 0, tokens);
  CHECK(ludus::language().tokenize("b */]", state, tokens) == 0);
  std::vector<TokenKind> kinds;
  for (const Token& token : tokens) {
    if (token.kind != TokenKind::Punctuation) kinds.push_back(token.kind);
  }
  using enum TokenKind;
  CHECK(kinds == std::vector{Name, Instruction, String, Number, Control, Comment, Comment});
}
