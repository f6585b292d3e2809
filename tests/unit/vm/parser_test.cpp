#include <catch2/catch_test_macros.hpp>
#include <random>

#include "core/languages/vm/language.hpp"
#include "tests/unit/support/machine_runs.hpp"

namespace turtle::vm {

TEST_CASE("comments, blank lines and labels take no op index, and case and spacing mean nothing") {
  const std::string plain = "movi r1,16\nmovi r2,4\njmp r2\ninc r1\nmovi r3,-1\nexit";
  const std::string dressed =
      "; a comment\n\n  MOVI\tR1 , 0x10 # hex\nstart: movi r2 End // ahead\n jmp r2;\ninc r1\nEND :\n"
      "also:movi r3,0xFFFFFFFF\n  Exit  \n\n";
  const test::MachineRun run(language(), dressed);
  CHECK(run.problems().empty());
  CHECK(run.text == test::MachineRun(language(), plain).text);
  CHECK(detectLanguage(dressed) == &language());
}

TEST_CASE("each mistake in an op is named at its place") {
  const std::string_view cases[][2] = {
      {"mvoi r1,1", "1:1 error: 'mvoi' is not an op; did you mean 'movi'?"},
      {"forward r1", "1:1 error: 'forward' is not an op; did you mean 'fwd'?"},
      {"again", "1:1 error: 'again' is not an op; a label ends with a colon"},
      {"add r1,r2", "1:1 error: add takes 3 operands but has 2; write add a,b,c where a, b and c are registers"},
      {"exit r1", "1:6 error: exit takes no operands, and this is more; write it alone"},
      {"movi r1,1,5", "1:9 error: '1,5' looks like a number with a decimal comma"},
      {"movi r1,1.5", "1:9 error: '1.5' is not a whole number from -2147483648 to 2147483647"},
      {"movi r1,2147483648", "1:9 error: '2147483648' is not a whole number"},
      {"movi r1,r2", "1:9 error: 'r2' is a register, but movi takes a number here; use mov for a register"},
      {"mov r1,5", "1:8 error: '5' is a number, but mov takes a register here; use movi"},
      {"fwd 10", "1:5 error: '10' is a number, but fwd takes a register here; put it in one first, as in 'movi r7,10'"},
      {"top: jmp top", "1:10 error: 'top' is a label, but jmp takes a register here"},
      {"inc r8", "1:5 error: 'r8' is not a register; they are r0 to r7, pc, sc, ex, tx, ty, tr and tc"},
      {"inc pen", "1:5 error: 'pen' is a flag"},
      {"movi %0,5", "1:6 error: '%0' is a virtual register, from a compiler's output before register allocation"},
      {"loop: movi r1,lopo", "1:15 error: 'lopo' is neither a number nor a label; did you mean 'loop'?"},
      {"a: exit\nA: exit", "2:1 error: the label 'A' already marks op 0"},
      {"r1: exit", "1:1 error: 'r1' is a register, so it cannot be a label"},
      {"2nd: exit", "1:1 error: '2nd' cannot be a label"},
  };
  for (const auto& [text, expected] : cases) {
    CHECK(test::MachineRun(language(), text).problems().substr(0, expected.size()) == expected);
  }
  CHECK(test::MachineRun(language(), "add %0,%1,r1\noops r1\nexit\ninc").found.items().size() == 4);
}

TEST_CASE("the gutter counts ops, bad ones too, and words are explained") {
  const auto compilation = compile(language(), "; c\noops\ntop:\nmovi tc,3\nmovi r1,top\nmovi r2,-2");
  const Program& program = *compilation->program;
  std::string indices;
  for (const Annotation& annotation : program.annotations({5, 99})) indices += annotation.gutter;
  CHECK(indices == "123");
  CHECK(program.explain(19)->text.starts_with("tc\nThe pen's colour"));
  CHECK(program.explain(22)->text == "Colour 3 is red");
  CHECK(program.explain(33)->text == "A label for op 1, 'movi tc,3'");
  CHECK(program.explain(45)->text == "-2 = 0xFFFFFFFE");
  CHECK_FALSE(program.explain(1));
}

TEST_CASE("lines of vm are coloured, and indented after a label") {
  CHECK(test::tokenMarks(language(), "top: movi r1,-5 // c") == "L    I    R  N  #");
  CHECK(test::tokenMarks(language(), " jt %0, top") == " C  ?   L");
  CHECK(language().opensBody("top: ; c"));
  CHECK_FALSE(language().opensBody("top: exit"));
}

TEST_CASE("no text of vm breaks a promise") {
  constexpr std::string_view kParts[] = {"\n", "\n", "\n", " ",  ",",     ":",      ";",       "/",      "a",  "r1",
                                         "-",  "7",  "%",  "0x", "movi ", "store ", "push pc", "jmp r0", "pc", "é"};
  std::mt19937 random(4);
  for (int round = 0; round < 1500; ++round) {
    std::string text;
    for (uint32_t count = random() % 10; count > 0; --count) text += kParts[random() % std::size(kParts)];
    CAPTURE(text);
    REQUIRE(test::brokenPromise(language(), text).empty());
  }
}

}  // namespace turtle::vm
