// Runs a program and keeps everything that it did, in a form that tests can compare.
//
//   const Outcome outcome = outcomeOf("script", "forward 10");
//   CHECK(outcome.problems.empty());
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/languages/load.hpp"
#include "core/languages/registry.hpp"
#include "core/source/text.hpp"

namespace turtle::test {

// One change to the picture. A background has only `stroke.color`.
struct Mark {
  enum class Kind : uint8_t { Stroke, Clear, Background };
  Kind kind = Kind::Stroke;
  Stroke stroke;

  // Ignores which step and which text made the mark.
  bool operator==(const Mark& other) const {
    const Stroke& b = other.stroke;
    return kind == other.kind && stroke.from == b.from && stroke.to == b.to && stroke.width == b.width &&
           stroke.sweep == b.sweep && stroke.color == b.color;
  }
};

struct Outcome : Sink {
  void stroke(const Stroke& drawn) override {
    strokes.push_back(drawn);
    marks.push_back({.stroke = drawn});
  }
  void clear() override { marks.push_back({.kind = Mark::Kind::Clear}); }
  void background(Color color) override {
    marks.push_back({.kind = Mark::Kind::Background, .stroke = {.color = color}});
  }

  // The inspector's value of that name.
  std::string value(std::string_view name) const {
    for (const StateGroup& group : machine->inspect()) {
      for (const StateValue& item : group.values) {
        if (item.name == name) return item.value;
      }
    }
    return "(none)";
  }

  std::shared_ptr<const Compilation> compilation;
  std::unique_ptr<Machine> machine;  // null after a syntax error
  std::vector<Stroke> strokes;       // including those that were cleared
  std::vector<Mark> marks;
  std::string logText;
  Diagnostics found;     // when compiling and when running
  std::string problems;  // a line for each of those: "2:9: error: ..."
};

constexpr uint64_t kTestStepLimit = 1'000'000;

struct RunPlan {
  uint64_t slice = UINT64_MAX;  // the budget of each call of run(); the machine is cloned between calls
  std::optional<LogKind> log;
};

inline Outcome outcomeOf(const Language& language, std::string_view text, const Options& options = {},
                         uint64_t steps = kTestStepLimit, RunPlan plan = {}) {
  Outcome outcome;
  outcome.compilation = compile(language, std::string(text), options);
  outcome.found = outcome.compilation->diagnostics;
  if (outcome.compilation->runnable()) {
    std::unique_ptr<Machine>& machine = outcome.machine = outcome.compilation->program->start();
    outcome.diagnostics = &outcome.found;
    if (plan.log) {
      outcome.log = &outcome.logText;
      outcome.logKind = *plan.log;
      machine->logStart(*plan.log, outcome.logText);
    }
    while (machine->running() && machine->steps() < steps) {
      machine = machine->clone();
      machine->run(std::min(plan.slice, steps - machine->steps()), outcome);
    }
    outcome.log = nullptr;
    outcome.diagnostics = nullptr;
  }
  for (const Diagnostic& item : outcome.found.items()) {
    const Place place = outcome.compilation->source.place(item.span.begin);
    outcome.problems += concat({formatNumber(place.line), ":", formatNumber(place.column),
                                item.severity == Severity::Error ? ": error: " : ": warning: ", item.message, "\n"});
  }
  return outcome;
}

inline Outcome outcomeOf(std::string_view language, std::string_view text, const Options& options = {},
                         uint64_t steps = kTestStepLimit) {
  return outcomeOf(**findLanguage(language), text, options, steps);
}

inline Options withOption(std::string_view key, std::string_view value) {
  Options options;
  options.set(key, value);
  return options;
}

inline std::string repeated(std::string_view text, size_t times) {
  std::string all;
  for (size_t i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace turtle::test
