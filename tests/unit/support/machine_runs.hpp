// Runs a program of a machine language and keeps all that it did, for the unit tests and the fuzzers.
//
//   const MachineRun run(vm::language(), "movi r1,5\nexit");
//   CHECK(run.problems() == "");
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "core/languages/load.hpp"
#include "core/source/text.hpp"

namespace turtle::test {

inline Options withOption(std::string_view key, std::string_view value, Options options = {}) {
  options.set(key, value);
  return options;
}

struct RunPlan {
  uint64_t steps = 100'000;
  uint64_t slice = 100'000;  // the budget of each call
  bool logged = true;
  LogKind logKind = LogKind::Main;
};

class MachineRun final : public Sink {
 public:
  MachineRun(const Language& language, std::string_view source, const Options& options = {}, RunPlan plan = {})
      : compilation(compile(language, std::string(source), options)), found(compilation->diagnostics) {
    if (!compilation->runnable()) return;
    diagnostics = &found;
    log = plan.logged ? &text : nullptr;
    logKind = plan.logKind;
    machine = compilation->program->start();
    if (plan.logged) machine->logStart(logKind, text);
    while (machine->running() && machine->steps() < plan.steps) {
      machine = machine->clone();
      machine->run(std::min(plan.slice, plan.steps - machine->steps()), *this);
    }
  }

  void stroke(const Stroke& mark) override { strokes.push_back(mark); }
  void clear() override { strokes.clear(); }

  const Program& program() const { return *compilation->program; }

  // A "LINE:COLUMN error: ..." line for each.
  std::string problems() const {
    std::string lines;
    for (const Diagnostic& item : found.items()) {
      const Place place = compilation->source.place(item.span.begin);
      lines += concat({lines.empty() ? "" : "\n", std::to_string(place.line), ":", std::to_string(place.column),
                       item.severity == Severity::Error ? " error: " : " warning: ", item.message});
    }
    return lines;
  }

  // "x0,y0>x1,y1" for each stroke.
  std::string path() const {
    std::string lines;
    for (const Stroke& mark : strokes) {
      lines += concat({lines.empty() ? "" : " ", formatNumber(mark.from.x), ",", formatNumber(mark.from.y), ">",
                       formatNumber(mark.to.x), ",", formatNumber(mark.to.y)});
    }
    return lines;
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
  Diagnostics found;
  std::unique_ptr<Machine> machine;  // null after a syntax error
  std::string text;                  // the log
  std::vector<Stroke> strokes;
};

// A letter for each token's kind, under its first character.
inline std::string tokenMarks(const Language& language, std::string_view line, uint32_t state = 0) {
  std::vector<Token> tokens;
  language.tokenize(line, state, tokens);
  std::string marks;
  for (const Token& token : tokens) {
    marks.resize(token.begin, ' ');
    marks += "?#ICNSLRP"[static_cast<size_t>(token.kind)];
  }
  return marks;
}

inline bool tokensAreInOrder(const Language& language, const Source& source) {
  uint32_t state = 0;
  for (uint32_t number = 1; number <= source.lineCount(); ++number) {
    const std::string_view line = source.originalLine(number);
    std::vector<Token> tokens;
    state = language.tokenize(line, state, tokens);
    uint32_t reached = 0;
    for (const Token& token : tokens) {
      if (token.begin < reached || token.end <= token.begin || token.end > line.size()) return false;
      reached = token.end;
    }
  }
  return true;
}

inline bool endTheSame(const MachineRun& a, const MachineRun& b) {
  return a.path() == b.path() && a.problems() == b.problems() && a.machine->steps() == b.machine->steps() &&
         a.machine->status() == b.machine->status() && a.machine->inspect() == b.machine->inspect() &&
         a.machine->turtle(0) == b.machine->turtle(0) && a.machine->lastSpan() == b.machine->lastSpan() &&
         a.machine->nextSpan() == b.machine->nextSpan();
}

// What must hold for any text at all. Names the first thing that does not, or returns nothing.
inline std::string_view brokenPromise(const Language& language, std::string_view text, const Options& options = {}) {
  constexpr uint64_t kSteps = 300;
  const MachineRun whole(language, text, options, {kSteps, kSteps});
  const Source& source = whole.compilation->source;
  const auto size = static_cast<uint32_t>(source.text().size());
  auto inText = [size](Span span) { return span.begin <= span.end && span.end <= size; };

  if (!tokensAreInOrder(language, source)) return "tokens are in order and inside their line";
  const double likelihood = language.likelihood(source.text());
  if (!(likelihood >= 0 && likelihood <= 1)) return "the likelihood is from 0 to 1";
  for (const Diagnostic& item : whole.found.items()) {
    if (!inText(item.span) || item.message.empty()) return "a diagnostic has a place and a message";
  }
  for (const Annotation& annotation : whole.program().annotations({0, size})) {
    if (!inText(annotation.span)) return "an annotation is inside the text";
  }
  for (uint32_t offset = 0; offset <= size; offset += 1 + size / 64) {
    const std::optional<Explanation> explanation = whole.program().explain(offset);
    if (explanation && !explanation->span.contains(offset)) return "an explanation is of what is pointed at";
    const std::optional<TextEdit> edit = whole.program().flipBit(offset, offset % 32);
    if (edit && !(inText(edit->span) && whole.program().bitsAt(offset))) return "a flip edits a command";
  }
  if (!whole.machine) return {};

  const MachineRun sliced(language, text, options, {kSteps, 1 + size % 7});
  if (!endTheSame(whole, sliced) || whole.text != sliced.text) return "cutting a run changes nothing";
  if (!endTheSame(whole, MachineRun(language, text, options, {kSteps, kSteps, false}))) return "a log changes nothing";
  return {};
}

}  // namespace turtle::test
