#include <catch2/catch_test_macros.hpp>
#include <random>
#include <set>

#include "core/languages/vm/instructions.hpp"
#include "core/languages/vm/language.hpp"
#include "tests/unit/support/machine_runs.hpp"
#include "tests/unit/vm/reference_model.hpp"

namespace turtle::vm {
namespace {

using Line = test::ReferenceModel::Line;

// Mostly small numbers and plain registers, so that runs last, with the extremes mixed in.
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
    for (size_t i = 0; i < info.operands.size(); i += 2) {
      const size_t index = random() % 4 == 0 ? random() % kRegisterCount : 1 + random() % 5;
      line.push_back(info.operands[i] == 'n' ? number() : std::string(kRegisterNames[index]));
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

}  // namespace

TEST_CASE("random programs run as on the reference model, logged or fast, however they are cut") {
  constexpr uint64_t kSteps = 70;
  std::mt19937 random(1);
  std::set<std::string> exceptions;
  for (int round = 0; round < 500; ++round) {
    const std::vector<Line> program = randomProgram(random);
    const std::string text = textOf(program);
    CAPTURE(text);
    test::ReferenceModel model(program);
    for (uint64_t step = 0; step < kSteps && model.running(); ++step) model.step();

    const test::MachineRun logged(language(), text, {}, {kSteps, 1 + random() % 40});
    REQUIRE(logged.text == model.log);
    REQUIRE(logged.machine->running() == model.running());
    REQUIRE(test::MachineRun(language(), text, {}, {kSteps, kSteps, true, LogKind::Stack}).text == model.stackLog);
    REQUIRE(test::endTheSame(logged, test::MachineRun(language(), text, {}, {kSteps, 1 + random() % 80, false})));
    exceptions.insert(logged.value("ex"));
  }
  for (const char* code : {"10", "11", "12", "13", "14", "100", "102"}) CHECK(exceptions.count(code) == 1);
}

}  // namespace turtle::vm
