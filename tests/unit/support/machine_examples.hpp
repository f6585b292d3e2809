#pragma once

#include <catch2/catch_test_macros.hpp>

#include "tests/unit/support/examples.hpp"
#include "tests/unit/support/machine_runs.hpp"

namespace turtle::test {

// Each example of the language draws, ends without a warning, and is known by its content.
inline void checkExamples(const Language& language) {
  constexpr uint64_t kMostSteps = 2'000'000;
  REQUIRE(examples(language.info().name).size() >= 4);
  for (const ExampleFile& example : examples(language.info().name)) {
    CAPTURE(example.path);
    const MachineRun run(language, example.bytes, {}, {.steps = kMostSteps, .logged = false});
    REQUIRE(run.problems().empty());
    CHECK(run.machine->status() == RunStatus::Finished);
    CHECK_FALSE(run.strokes.empty());
    CHECK(detectLanguage(example.bytes) == &language);
  }
}

}  // namespace turtle::test
