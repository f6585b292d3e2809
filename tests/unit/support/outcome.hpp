// Everything that running a program gives, in a form that tests can compare.
//
//   const Outcome outcome = outcomeOf("script", "forward 10");
//   CHECK(outcome.problems.empty());
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "core/languages/load.hpp"
#include "core/languages/registry.hpp"
#include "core/source/text.hpp"

namespace turtle::test {

constexpr uint64_t kLoggedSteps = 100;

struct Outcome : Sink {
  void stroke(const Stroke& drawn) override {
    strokes.push_back(drawn);
    for (const double value : {drawn.from.x, drawn.from.y, drawn.to.x, drawn.to.y, drawn.width, drawn.sweep}) {
      marks += formatNumber(value) + " ";
    }
    mark(drawn.color);
  }
  void clear() override { marks += "clear\n"; }
  void background(Color color) override {
    marks += "background ";
    mark(color);
  }
  void mark(Color color) {
    for (const int channel : {color.r, color.g, color.b, color.a}) marks += formatNumber(channel) + " ";
    marks.back() = '\n';
  }

  std::shared_ptr<const Compilation> compilation;
  std::unique_ptr<Machine> machine;  // null after a syntax error
  std::vector<Stroke> strokes;
  std::string marks;     // a line for each stroke (x0 y0 x1 y1 width sweep r g b a), clear and background
  std::string text;      // the log, up to kLoggedSteps
  std::string problems;  // a line for each: "2:9: error: ..."
  size_t omitted = 0;
};

inline Outcome outcomeOf(const Language& language, std::string text, const Options& options = {},
                         uint64_t budget = 1'000'000) {
  Outcome outcome;
  outcome.compilation = compile(language, std::move(text), options);
  Diagnostics diagnostics = outcome.compilation->diagnostics;
  if (outcome.compilation->runnable()) {
    outcome.diagnostics = &diagnostics;
    outcome.log = &outcome.text;
    outcome.machine = outcome.compilation->program->start();
    outcome.machine->run(std::min(budget, kLoggedSteps), outcome);
    outcome.log = nullptr;
    outcome.machine->run(budget - std::min(budget, kLoggedSteps), outcome);
    outcome.diagnostics = nullptr;
  }
  for (const Diagnostic& item : diagnostics.items()) {
    const Place place = outcome.compilation->source.place(item.span.begin);
    outcome.problems += concat({formatNumber(place.line), ":", formatNumber(place.column),
                                item.severity == Severity::Error ? ": error: " : ": warning: ", item.message, "\n"});
  }
  outcome.omitted = diagnostics.omitted();
  return outcome;
}

inline Outcome outcomeOf(std::string_view language, std::string text, const Options& options = {},
                         uint64_t budget = 1'000'000) {
  return outcomeOf(**findLanguage(language), std::move(text), options, budget);
}

inline std::string repeated(std::string_view text, size_t times) {
  std::string all;
  for (size_t i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace turtle::test
