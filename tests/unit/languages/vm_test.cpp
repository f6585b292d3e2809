// Tests `vm` against a reference model, and its editing help. Programs with a fixed result are in tests/languages/vm.
#include <set>
#include "core/languages/vm/drawing.hpp"
#include "core/languages/vm/instructions.hpp"
#include "core/languages/vm/language.hpp"
#include "tests/unit/languages/helpers.hpp"
#include "tests/unit/languages/vm_reference_model.hpp"

namespace turtle::vm {
namespace {

using Line = test::ReferenceModel::Line;

// Mostly small numbers and general registers, so that runs last, with the extremes mixed in.
std::vector<Line> randomProgram(std::mt19937& random) {
  auto number = [&random] {
    constexpr int32_t kExtremes[] = {INT32_MAX, INT32_MIN, -1, 65536, 46341, 255, 123456789};
    return std::to_string(random() % 4 == 0 ? kExtremes[random() % 7] : static_cast<int32_t>(random() % 12));
  };
  std::vector<Line> program;
  for (const char* name : {"r1", "r2", "r3", "r4", "r5", "tr"}) {
    program.push_back({"movi", name, number()});
    program.push_back({"push", name});
    program.push_back({"push", "pc"});
  }
  for (int count = 0; count < 14; ++count) {
    const InstructionInfo& info = kInstructions[random() % std::size(kInstructions)];
    Line line{std::string(info.name)};
    for (size_t i = 0; i < info.takes.arity; ++i) {
      const size_t index = random() % 4 == 0 ? random() % kRegisterCount : 1 + random() % 5;
      line.push_back(info.takes[i] == kNumber ? number() : std::string(kRegisterNames[index]));
    }
    program.push_back(line);
  }
  return program;
}

std::string textOf(const std::vector<Line>& program) {
  std::string text;
  for (const Line& line : program) {
    for (size_t i = 0; i < line.size(); ++i) text += (i == 0 ? "" : i == 1 ? " " : ",") + line[i];
    text += "\n";
  }
  return text;
}

test::Outcome withLog(std::string_view text, LogKind kind = LogKind::Main) {
  return test::outcomeOf(language(), text, {}, test::kTestStepLimit, {.log = kind});
}

}  // namespace

TEST_CASE("random programs run as on the reference model, logged or fast, however they are sliced") {
  constexpr uint64_t kSteps = 70;
  std::mt19937 random(1);
  std::set<std::string> exceptions;
  for (int round = 0; round < 500; ++round) {
    const std::vector<Line> program = randomProgram(random);
    const std::string text = textOf(program);
    CAPTURE(text);
    test::ReferenceModel model(program);
    for (uint64_t step = 0; step < kSteps && model.running(); ++step) model.step();

    const auto run = [&](test::RunPlan plan) { return test::outcomeOf(language(), text, {}, kSteps, plan); };
    const test::Outcome logged = run({.slice = 1 + random() % 40, .log = LogKind::Main});
    REQUIRE(logged.logText == model.log);
    REQUIRE(logged.machine->running() == model.running());
    REQUIRE(run({.log = LogKind::Stack}).logText == model.stackLog);
    REQUIRE(test::endTheSame(logged, run({.slice = 1 + random() % 80})));
    exceptions.insert(logged.value("ex"));
  }
  for (const char* code : {"10", "11", "12", "13", "14", "100", "102"}) CHECK(exceptions.count(code) == 1);
}

TEST_CASE("the stack log has a line before and after each op, ending in a space") {
  CHECK(withLog("push pc\npush pc\nstore 0,sc", LogKind::Stack).logText ==
        "pc: 0 Stack: \npc: 1 Stack: 1 \npc: 2 Stack: 1 2 \npc: 3 Stack: 2 2 \n");
}

TEST_CASE("comments, blank lines and labels take no op index, and case and spacing are ignored") {
  const std::string plain = "movi r1,16\nmovi r2,4\njmp r2\ninc r1\nmovi r3,-1\nexit";
  const std::string decorated =
      "; a comment\n\n  MOVI\tR1 , 0x10 # hex\nstart: movi r2 End // ahead\n jmp r2;\ninc r1\nEND :\n"
      "also:movi r3,0xFFFFFFFF\n  Exit  \n\n";
  const test::Outcome run = withLog(decorated);
  CHECK(run.problems.empty());
  CHECK(run.logText == withLog(plain).logText);
  CHECK(detectLanguage(decorated) == &language());
}

TEST_CASE("a move is computed in 32-bit floats and truncated toward zero") {
  CHECK(displacement(30, 100) == Displacement{86, 50});
  CHECK(displacement(60, 100) == Displacement{49, 86});
  CHECK(displacement(120, 100) == Displacement{-50, 86});
  CHECK(displacement(0, INT32_MAX) == Displacement{INT32_MIN, 0});
}

TEST_CASE("a sink can stop the run at a stroke") {
  struct Stopper : Sink {
    void stroke(const Stroke& /*stroke*/) override { stop = true; }
  } sink;
  const auto compilation = compile(language(), "pendown\ninc r1\nfwd r1\njmp r0");
  const std::unique_ptr<Machine> machine = compilation->program->start();
  machine->run(UINT64_MAX, sink);
  CHECK(machine->steps() == 3);
  CHECK(machine->lastSpan() == Span{15, 21});
  CHECK(machine->nextSpan() == Span{22, 28});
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

TEST_CASE("random texts of vm keep the invariants") {
  constexpr std::string_view kParts[] = {"\n", "\n", "\n", " ",  ",",     ":",      ";",       "/",      "a",  "r1",
                                         "-",  "7",  "%",  "0x", "movi ", "store ", "push pc", "jmp r0", "pc", "é"};
  test::checkInvariants(language(), {.parts = kParts, .partLimit = 10, .seed = 4});
}

}  // namespace turtle::vm
