// Checks the invariants of a language: what must be true for any text at all. The unit tests and the fuzzers share it.
#pragma once

#include "core/languages/editable.hpp"
#include "tests/unit/support/outcome.hpp"

namespace turtle::test {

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

inline bool endTheSame(const Outcome& a, const Outcome& b) {
  return a.marks == b.marks && a.problems == b.problems && a.machine->steps() == b.machine->steps() &&
         a.machine->status() == b.machine->status() && a.machine->inspect() == b.machine->inspect() &&
         a.machine->turtle(0) == b.machine->turtle(0) && a.machine->lastSpan() == b.machine->lastSpan() &&
         a.machine->nextSpan() == b.machine->nextSpan();
}

// Whether every remedy, number and colour can be applied to the text, whatever is wrong with it.
inline bool editsAreInText(const Compilation& compilation) {
  const auto size = static_cast<uint32_t>(compilation.source.original().size());
  const auto inText = [size](Span span) { return span.begin <= span.end && span.end <= size; };
  for (const Diagnostic& item : compilation.diagnostics.items()) {
    if (item.remedy && !inText(compilation.source.toOriginal(item.remedy->edit.span))) return false;
  }
  for (uint32_t offset = 0; offset <= size; offset += 1 + size / 64) {
    const std::optional<EditableNumber> number = numberAt(compilation, offset);
    if (number && (!inText(number->span) || number->textFor(number->max).empty())) return false;
  }
  for (const EditableColor& color : colorsIn(compilation, {0, size})) {
    if (!inText(color.span) || color.textFor({1, 2, 3}).empty()) return false;
  }
  return true;
}

// The first invariant that the text breaks, or nothing.
inline std::string_view brokenInvariant(const Language& language, std::string_view text, const Options& options = {}) {
  constexpr uint64_t kSteps = 300;
  const Outcome whole = outcomeOf(language, text, options, kSteps, {.log = LogKind::Main});
  const Program& program = *whole.compilation->program;
  const Source& source = whole.compilation->source;
  const auto size = static_cast<uint32_t>(source.text().size());
  auto inText = [size](Span span) { return span.begin <= span.end && span.end <= size; };

  if (!tokensAreInOrder(language, source)) return "tokens are in order and inside their line";
  const double likelihood = language.likelihood(source.text());
  if (!(likelihood >= 0 && likelihood <= 1)) return "the likelihood is from 0 to 1";
  for (const Diagnostic& item : whole.found.items()) {
    if (!inText(item.span) || item.message.empty()) return "a diagnostic has a place and a message";
  }
  for (const Annotation& annotation : program.annotations({0, size})) {
    if (!inText(annotation.span)) return "an annotation is inside the text";
  }
  for (uint32_t offset = 0; offset <= size; offset += 1 + size / 64) {
    const std::optional<Explanation> explanation = program.explain(offset);
    if (explanation && !explanation->span.contains(offset)) return "an explanation is of what is pointed at";
    const std::optional<TextEdit> edit = program.flipBit(offset, offset % 32);
    if (edit && !(inText(edit->span) && program.bitsAt(offset))) return "a flip edits a command";
  }
  if (!editsAreInText(*whole.compilation)) return "remedies, numbers and colours are inside the text";
  if (!whole.machine) return {};

  const Outcome sliced = outcomeOf(language, text, options, kSteps, {.slice = 1 + size % 7, .log = LogKind::Main});
  if (!endTheSame(whole, sliced) || whole.logText != sliced.logText) return "slicing a run changes nothing";
  if (!endTheSame(whole, outcomeOf(language, text, options, kSteps))) return "a log changes nothing";
  return {};
}

}  // namespace turtle::test
