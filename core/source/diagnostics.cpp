#include "core/source/diagnostics.hpp"

#include <algorithm>

#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// How much of a long line is shown before and after the caret, in bytes.
constexpr size_t kExcerptRadius = 70;

bool sameButForNumbers(std::string_view a, std::string_view b) {
  const auto skipNumber = [](std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of("0123456789-,."), text.size()));
  };
  for (;; a.remove_prefix(1), b.remove_prefix(1)) {
    skipNumber(a);
    skipNumber(b);
    if (a.empty() || b.empty() || a[0] != b[0]) return a.empty() && b.empty();
  }
}

// Blanks as wide as `text` is on a terminal.
std::string blanksUnder(std::string_view text) {
  std::string blanks;
  for (size_t offset = 0; offset < text.size();) {
    const char32_t c = readCharacter(text, offset);
    const bool invisible = (c >= 0x300 && c < 0x370) || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF;
    const bool wide = (c >= 0x2E80 && c < 0xD7A4) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    blanks.append(invisible ? 0 : wide ? 2 : 1, c == '\t' ? '\t' : ' ');
  }
  return blanks;
}

// The line, cut down to the part around the span, with a caret under it.
std::string excerpt(const Source& source, Span span) {
  const std::string_view line = source.originalLine(source.lineOf(span.begin));
  const auto lineStart = static_cast<size_t>(line.data() - source.original().data());
  const size_t caret = source.toOriginal(span.begin) - lineStart;
  const size_t first = characterStart(line, caret > kExcerptRadius ? caret - kExcerptRadius : 0);
  const size_t last = std::max<size_t>(caret, characterStart(line, first + 2 * kExcerptRadius));
  const size_t spanEnd = std::min(source.toOriginal(std::max(span.begin, span.end)) - lineStart, last);

  const std::string before = concat({"  ", first > 0 ? "..." : "", printable(line.substr(first, caret - first))});
  const size_t width = blanksUnder(printable(line.substr(caret, spanEnd - caret))).size();
  return concat({before, printable(line.substr(caret, last - caret)), last < line.size() ? "...\n" : "\n",
                 blanksUnder(before), "^", std::string(width > 0 ? width - 1 : 0, '~'), "\n"});
}

}  // namespace

void Diagnostics::add(Severity severity, Span span, Advice advice) {
  hasErrors_ = hasErrors_ || severity == Severity::Error;
  if (seen(severity, span)) {
    if (!hasRoom(severity)) return;
    for (const Diagnostic& item : items_) {
      if (item.span.begin == span.begin && item.severity == severity && sameButForNumbers(item.message, advice.message))
        return;
    }
  }
  const size_t bit = bitOf(severity, span);
  if (bit / 32 >= places_.size()) places_.resize(bit / 32 + 1);
  places_[bit / 32] |= 1U << bit % 32;

  if (items_.size() == kMaxDiagnostics) {
    ++omitted_;
    if (!hasRoom(severity)) return;
    auto lastWarning = items_.end() - 1;
    while (lastWarning->severity != Severity::Warning) --lastWarning;
    items_.erase(lastWarning);
    --warnings_;
  }
  if (severity == Severity::Warning) ++warnings_;
  items_.push_back({severity, span, std::move(advice.message), std::move(advice.remedy), step_});
}

const Diagnostic* Diagnostics::firstError() const {
  for (const Diagnostic& item : items_) {
    if (item.severity == Severity::Error) return &item;
  }
  return nullptr;
}

void Diagnostics::sortByPlace() {
  // An insertion sort: stable, tiny, and there are at most kMaxDiagnostics.
  for (size_t sorted = 1; sorted < items_.size(); ++sorted) {
    for (size_t i = sorted; i > 0 && items_[i].span.begin < items_[i - 1].span.begin; --i) {
      std::swap(items_[i], items_[i - 1]);
    }
  }
}

std::string formatDiagnostics(const Diagnostics& diagnostics, const Source& source, std::string_view fileName,
                              std::string (*wordRemedy)(const Remedy&)) {
  const std::string name = printable(fileName);
  std::string text;
  for (const Diagnostic& item : diagnostics.items()) {
    const Place place = source.place(item.span.begin);
    text += concat({name, ":", std::to_string(place.line), ":", std::to_string(place.column),
                    item.severity == Severity::Error ? ": error: " : ": warning: ", printable(item.message),
                    item.remedy && wordRemedy != nullptr ? wordRemedy(*item.remedy) : "", "\n",
                    excerpt(source, item.span)});
  }
  if (diagnostics.omitted() > 0) text += concat({name, ": and ", std::to_string(diagnostics.omitted()), " more\n"});
  return text;
}

}  // namespace turtle
