#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/span.hpp"

namespace turtle {

class Source;

enum class Severity : uint8_t { Warning, Error };

struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
};

// Nobody reads more, and a broken file must not fill the memory with them.
constexpr size_t kMaxDiagnostics = 100;

// Repeats from one place count as one. Past kMaxDiagnostics they are only counted, but the first error is always kept.
class Diagnostics {
 public:
  void add(Severity severity, Span span, std::string message);
  void error(Span span, std::string message) { add(Severity::Error, span, std::move(message)); }
  void warn(Span span, std::string message) { add(Severity::Warning, span, std::move(message)); }

  // Whether this place has been warned about; cheap, so that a hot loop need not build the message again.
  bool warned(Span span) const;

  const std::vector<Diagnostic>& items() const { return items_; }
  size_t omitted() const { return omitted_; }
  bool hasErrors() const { return hasErrors_; }

 private:
  std::vector<Diagnostic> items_;
  size_t omitted_ = 0;
  bool hasErrors_ = false;
};

// "FILE:LINE:COLUMN: error: ..." with the line and a caret for each, then "and N more". Safe to print on a terminal.
std::string formatDiagnostics(const Diagnostics& diagnostics, const Source& source, std::string_view fileName);

}  // namespace turtle
