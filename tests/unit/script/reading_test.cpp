#include <catch2/catch_test_macros.hpp>

#include "core/languages/script/language.hpp"
#include "tests/unit/support/outcome.hpp"

using namespace turtle;
using test::outcomeOf;

TEST_CASE("each mistake has its place and its cause") {
  constexpr std::string_view kCases[][2] = {
      {"fowrard 10", "1:1: error: unknown instruction 'fowrard'; did you mean 'forward'?"},
      {"penup", "1:1: error: unknown instruction 'penup'; did you mean 'setpen off'?"},
      {"forward(10)",
       "1:1: error: unknown instruction 'forward(10)'; write 'forward DISTANCE', with only spaces between"},
      {"// note", "1:1: error: unknown instruction '//'; a comment starts with #"},
      {"setposition 5", "1:1: error: 'setposition' takes 2 numbers but has 1; write 'setposition X Y'"},
      {"left 5 forward 5",
       "1:8: error: 'left' takes 1 number but has 3; write 'left ANGLE' (each instruction needs a line of its own)"},
      {"setcolor red",
       "1:1: error: 'setcolor' takes 3 numbers but has 1; write 'setcolor RED GREEN BLUE' ('red' is 'setcolor 255 0 "
       "0')"},
      {"forward 50px", "1:9: error: '50px' is not a number: remove the 'px' after '50' (in 'forward DISTANCE')"},
      {"left 1,5", "1:6: error: '1,5' has a decimal comma; write it with a point: '1.5' (in 'left ANGLE')"},
      {"setcolor 0 256 0", "1:12: error: '256' is out of range: a colour channel is 0 to 255"},
      {"setcolor 0 0 9.9", "1:14: warning: a colour channel is a whole number from 0 to 255, so '9.9' is cut to 9"},
      {"setthickness -1", "1:14: error: a thickness cannot be negative, but this is '-1'"},
      {"setpen up", "1:8: error: 'setpen' takes 'on' or 'off', not 'up'"},
      {"setcolorhex 12345g",
       "1:13: error: '12345g' is not a hex colour; write six digits, 0 to 9 or A to F, as in 'setcolorhex FF8800'"},
      {"call \"a b", "1:6: error: this quote is never closed; add a \" after the word"},
      {"repaet 2\n  left 1", "1:1: error: unknown instruction 'repaet'; did you mean 'repeat'?"},
      {"repeat 2\nleft 1",
       "1:1: warning: this 'repeat' has no body; indent the lines that belong to it, directly below"},
      {"left 1\n  left 1\n  left 1\nleft 1",
       "2:3: warning: this line is indented further, but only 'repeat' and 'block' start a body"},
      {"repeat 2\n    left 1\n  left 1", "3:3: warning: this line's indentation matches no line above it"},
      {"repeat 2\n  left 1\n\n  left 1\n  left 1",
       "4:3: warning: the blank line 3 ended the 'repeat' of line 1, so this indented line runs once, outside it; "
       "remove the blank line or put a # on it"},
      {"repeat 2\n    repeat 2\n        left 1\n\tleft 1",
       "4:2: warning: tabs and spaces are mixed, so it is unclear which body this line is in; a tab is taken as 4 "
       "spaces"},
      {"block square\n  left 1\ncall sqare", "3:1: error: there is no block named 'sqare'; did you mean 'square'?"},
      {"call a\nblock a\n  left 1",
       "1:1: error: the block 'a' does not exist yet: its 'block' on line 2 must run before this call"},
  };
  for (const auto& [program, problem] : kCases) {
    CHECK(outcomeOf("script", std::string(program)).problems == concat({problem, "\n"}));
  }
}

TEST_CASE("every syntax error is listed, and past a hundred counted") {
  const test::Outcome outcome = outcomeOf("script", test::repeated("fowrard 1\nleft\nright x\n", 1000));
  CHECK(outcome.problems.find("\n100:1: error: unknown instruction") != std::string::npos);
  CHECK(outcome.omitted == 2900);
  CHECK(!outcome.machine);
}

TEST_CASE("bodies nest to the depth limit and no further") {
  std::string program;
  for (size_t depth = 0; depth < kMaxDepth; ++depth) program += std::string(depth, ' ') + "repeat 1\n";
  const std::string margin(kMaxDepth, ' ');
  CHECK(outcomeOf("script", program + margin + "forward 1").strokes.size() == 1);
  CHECK(outcomeOf("script", program + margin + "repeat 1").problems ==
        "1001:1001: error: bodies are nested more than 1,000 deep here\n");
}

TEST_CASE("lines are coloured") {
  const auto kinds = [](std::string_view line) {
    std::vector<Token> tokens;
    script::language().tokenize(line, 0, tokens);
    std::vector<TokenKind> found;
    found.reserve(tokens.size());
    for (const Token& token : tokens) found.push_back(token.kind);
    return found;
  };
  using enum TokenKind;
  CHECK(kinds("  setcolorhex #ff0000 # red") == std::vector{Instruction, Number, Comment});
  CHECK(kinds("CALL \"a # b\"") == std::vector{Control, Name});
  CHECK(kinds("oops 1 x") == std::vector{Plain, Number, Plain});
  CHECK((script::language().opensBody("  Repeat 4") && !script::language().opensBody("call repeat")));
}
