// These checks must pass for any language on any text. One that fails aborts, which the fuzzer reports.
#pragma once

#include <cmath>
#include <cstdlib>
#include <string>

#include "core/languages/load.hpp"
#include "tests/unit/support/invariants.hpp"

namespace turtle::fuzz {

inline void require(bool condition) {
  if (!condition) std::abort();
}

struct FiniteStrokes : Sink {
  void stroke(const Stroke& s) override {
    for (const double value : {s.from.x, s.from.y, s.to.x, s.to.y, s.width, s.sweep, s.centre.x, s.centre.y}) {
      require(std::isfinite(value));
    }
    ++count;
  }
  size_t count = 0;
};

inline void checkLanguage(const Language& language, std::string text) {
  constexpr uint64_t kSteps = 1500;  // enough to reach the depth limit
  const auto compilation = compile(language, std::move(text));
  const Source& source = compilation->source;
  require(test::tokensAreInOrder(language, source) && test::editsAreInText(*compilation));
  Diagnostics diagnostics = compilation->diagnostics;

  if (compilation->runnable()) {
    FiniteStrokes whole;
    whole.diagnostics = &diagnostics;
    const auto machine = compilation->program->start();
    machine->run(kSteps, whole);

    // The same run, cut in two and continued by a clone.
    FiniteStrokes cut;
    std::string log;
    cut.log = &log;
    const auto first = compilation->program->start();
    first->run(10, cut);
    cut.log = nullptr;
    const auto second = first->clone();
    second->run(kSteps - 10, cut);
    require(cut.count == whole.count && second->steps() == machine->steps());
    require(second->turtle(second->activeTurtle()) == machine->turtle(machine->activeTurtle()));
    require(second->inspect() == machine->inspect() && machine->nextSpan().has_value() == machine->running());
  }

  for (const Diagnostic& item : diagnostics.items()) {
    require(!item.message.empty() && item.span.begin <= item.span.end && item.span.end <= source.text().size());
  }
  formatDiagnostics(diagnostics, source, "fuzz");
}

}  // namespace turtle::fuzz
