// This fuzzer checks that any two programs get a verdict with a reason, and that a program matches itself. A blank
// line divides the input.
#include "core/exercise/judge.hpp"
#include "core/languages/registry.hpp"
#include "tests/fuzz/language_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using turtle::fuzz::require;
  constexpr uint64_t kSteps = 200;
  const std::string bytes(data, data + size);
  const size_t divider = std::min(bytes.find("\n\n"), bytes.size());
  turtle::Options options;
  options.set("size", "48x32");
  const turtle::Language& language = **turtle::findLanguage("script");
  const auto goalProgram = turtle::compile(language, bytes.substr(0, divider), options);
  const auto attempt = turtle::compile(language, bytes.substr(divider), options);
  if (!goalProgram->runnable() || !attempt->runnable()) return 0;
  turtle::Drawing goal(goalProgram, kSteps);
  goal.finish();
  if (turtle::problemWithGoal(goal)) return 0;
  for (const auto& program : {attempt, goalProgram}) {
    const auto judge = turtle::startJudging(goal, program, kSteps);
    judge->finish();
    require(!judge->judgement().reason.empty() && (program == attempt || judge->judgement().matches));
  }
  return 0;
}
