#include <catch2/catch_test_macros.hpp>

#include "core/languages/vm/drawing.hpp"
#include "core/languages/vm/language.hpp"
#include "tests/unit/support/machine_examples.hpp"

namespace turtle::vm {
namespace {

using test::MachineRun;

// Ops are separated by |. The fast loop is on, since there is no log.
MachineRun runOps(std::string text) {
  std::replace(text.begin(), text.end(), '|', '\n');
  return {language(), text, {}, {.logged = false}};
}

}  // namespace

TEST_CASE("the log is a block of state before and after each op") {
  const std::string rest = "r2=0\nr3=0\nr4=0\nr5=0\nr6=0\nr7=0\npc=";
  const std::string turtle = "\nsc=0\nex=0\ntx=0\nty=0\ntr=0\ntc=0\nexit=";
  const std::string head = "********************\nr0=0\nr1=";
  CHECK(MachineRun(language(), "MOVI r1,-25\nexit").text ==
        concat({head, "0\n", rest, "0", turtle, "0\ntest=0\npen=0\nExecuting: movi\n", head, "-25\n", rest, "1", turtle,
                "0\ntest=0\npen=0\nExecuting: exit\n", head, "-25\n", rest, "2", turtle, "1\ntest=0\npen=0\n"}));
  CHECK(MachineRun(language(), "push pc\npush pc\nstore 0,sc", {}, {.logKind = LogKind::Stack}).text ==
        "pc: 0 Stack: \npc: 1 Stack: 1 \npc: 2 Stack: 1 2 \npc: 3 Stack: 2 2 \n");
}

TEST_CASE("each exception has its code, its effect and a warning in words") {
  struct Case {
    std::string_view ops, name, value, warning;
  };
  const Case cases[] = {
      {"push r0|push r0|pop sc", "sc", "1", "exception 10, write to sc"},
      {"movi r1,2147483647|add r0,r1,r1", "r0", "0", "exception 11, write to r0"},
      {"movi r1,2147483647|inc r1", "r1", "-2147483648",
       "exception 12, overflow: 2147483648 does not fit in 32 bits, so it wraps to -2147483648"},
      {"movi r1,-2147483648|movi r2,-1|div r3,r1,r2", "r3", "-2147483648", "exception 12"},
      {"movi r1,65536|mul ex,r1,r1", "ex", "12", "exception 12"},
      {"movi r1,-2147483648|dec r1", "r1", "2147483647", "exception 13, underflow"},
      {"movi tc,7|inc tc", "tc", "7 (black)", "exception 14, colour outside 0 to 7: tc cannot be 8"},
      {"push r0|loadi r0,1|inc r1", "r1", "0", "exception 100, stack index out of range: the index is 1 but"},
      {"push r0|jmp r0", "sc", "256", "exception 101, stack overflow"},
      {"div sc,r0,r0", "pc", "1", "exception 102, division by zero"},
      {"pop r0", "last", "pop from an empty stack", "exception 103"},
  };
  for (const Case& row : cases) {
    CAPTURE(row.ops);
    const MachineRun run = runOps(concat({row.ops, "|exit"}));
    CHECK(run.value(row.name) == row.value);
    CHECK(run.machine->status() == RunStatus::Finished);
    REQUIRE(run.found.items().size() == 1);
    CHECK(run.found.items()[0].message.substr(0, row.warning.size()) == row.warning);
    CHECK(row.warning.substr(10).starts_with(run.value("ex")));
    CHECK_FALSE(run.found.hasErrors());
  }
}

TEST_CASE("an op warns once, and again if it goes on to end the run") {
  const MachineRun run = runOps("push r0|push r0|movi r1,3|pop r0|jmp r1");
  REQUIRE(run.found.items().size() == 2);
  CHECK(run.found.items()[1].message.starts_with("exception 103"));
}

TEST_CASE("leaving the program is a warning just past its end, and an error anywhere else") {
  const std::string_view warning = "2:1 warning: the run goes past the last op, so it ends here; finish with exit";
  CHECK(runOps("inc r1|inc r1").problems() == warning);
  CHECK(runOps("movi r1,3|jmp r1|exit").problems() == warning);
  const MachineRun lost = runOps("movi r1,-1|jmp r1|exit");
  CHECK(lost.problems() == "2:1 error: this jumps to op -1, outside the program, whose ops are 0 to 2");
  CHECK(lost.machine->status() == RunStatus::Failed);
  CHECK(lost.machine->steps() == 2);
  CHECK(runOps("; nothing").machine->status() == RunStatus::Finished);
}

TEST_CASE("a move is worked out in 32-bit floats and cut toward zero") {
  CHECK(displacement(30, 100) == Displacement{86, 50});
  CHECK(displacement(60, 100) == Displacement{49, 86});
  CHECK(displacement(120, 100) == Displacement{-50, 86});
  CHECK(displacement(0, INT32_MAX) == Displacement{INT32_MIN, 0});
}

TEST_CASE("only moves with the pen down draw, and tr is never reduced") {
  const MachineRun run = runOps("movi r1,10|fwd r1|pendown|movi ty,5|movi tr,450|movi tc,3|fwd r1|back r1|fwd r0|exit");
  CHECK(run.path() == "10,5>10,15 10,15>10,5 10,5>10,5");
  CHECK(run.strokes[0].step == 7);
  CHECK(run.machine->turtle(0) ==
        TurtleState{.position = {10, 5}, .heading = 450, .screenAngle = 90, .pen = true, .color = {255, 0, 0}});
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

TEST_CASE("the examples of vm are sound") { test::checkExamples(language()); }

}  // namespace turtle::vm
