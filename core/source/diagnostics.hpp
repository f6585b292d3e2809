// A diagnostic is an error or a warning about a span of a user's program.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/remedy.hpp"
#include "core/source/span.hpp"

namespace turtle {

class Source;

enum class Severity : uint8_t { Warning, Error };

struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
  std::optional<Remedy> remedy;
  uint64_t step = 0;  // of the run that found it; 0 for a compiler's
};

// Nobody reads more, and a broken file must not fill the memory with them.
constexpr size_t kMaxDiagnostics = 100;

// Repeats from one place count as one, even if the numbers in them differ. Past kMaxDiagnostics they are only counted,
// but an error takes the place of a warning.
class Diagnostics {
 public:
  void add(Severity severity, Span span, Advice advice);
  void error(Span span, Advice advice) { add(Severity::Error, span, std::move(advice)); }
  void warn(Span span, Advice advice) { add(Severity::Warning, span, std::move(advice)); }
  // For those that are added from here on.
  void setStep(uint64_t step) { step_ = step; }

  // Whether this place has been warned about; cheap, so that a hot loop need not build the message again.
  bool warned(Span span) const { return seen(Severity::Warning, span); }
  // Whether another one would be shown. If not, add() only counts it, and a costly message can be left empty.
  bool hasRoom(Severity severity) const {
    return items_.size() < kMaxDiagnostics || (severity == Severity::Error && warnings_ > 0);
  }

  // For adding to messages and remedies what only a later look at the text can tell.
  std::span<Diagnostic> amend() { return items_; }
  // For a parser that finds problems out of order.
  void sortByPlace();

  const std::vector<Diagnostic>& items() const { return items_; }
  size_t omitted() const { return omitted_; }
  bool hasErrors() const { return hasErrors_; }
  const Diagnostic* firstError() const;  // null if there is none

 private:
  static size_t bitOf(Severity severity, Span span) { return size_t{span.begin} * 2 + static_cast<size_t>(severity); }
  bool seen(Severity severity, Span span) const {
    const size_t bit = bitOf(severity, span);
    return bit / 32 < places_.size() && (places_[bit / 32] >> bit % 32 & 1) != 0;
  }

  std::vector<Diagnostic> items_;
  std::vector<uint32_t> places_;  // a bit for each place and severity reported
  size_t warnings_ = 0;           // among the items
  size_t omitted_ = 0;
  uint64_t step_ = 0;
  bool hasErrors_ = false;
};

// "FILE:LINE:COLUMN: error: ..." with the line and a caret for each, then "and N more". Safe to print on a terminal.
// `wordRemedy`, if given, says what to append to a message that has a remedy.
std::string formatDiagnostics(const Diagnostics& diagnostics, const Source& source, std::string_view fileName,
                              std::string (*wordRemedy)(const Remedy&) = nullptr);

}  // namespace turtle
