// A Search finds and replaces plain text in a Document: `Search{"forward"}.next(text, caret)`.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/source/span.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui::editing {

// Counting stops here, as nobody steps through more.
constexpr uint32_t kMaxCountedMatches = 10000;

struct MatchCount {
  uint32_t total = 0;
  uint32_t current = 0;  // which of them is selected, from 1; 0 for none
};

struct Search {
  std::string query;
  bool matchCase = false;  // without it, Latin, Greek and Cyrillic letters match in either case

  // The first match that begins at or after `from`.
  std::optional<Span> find(std::string_view text, uint32_t from) const;
  // These two wrap around at the ends of the text.
  std::optional<Span> next(std::string_view text, uint32_t from) const;
  std::optional<Span> previous(std::string_view text, uint32_t before) const;
  bool isSelected(const Document& document) const;
  MatchCount count(const Document& document) const;
  // One step of undo. How many were replaced; none, with nothing changed, if the text would pass the source limit.
  std::optional<uint32_t> replaceAll(Document& document, std::string_view replacement) const;

  bool operator==(const Search&) const = default;

 private:
  bool matchesAt(std::string_view text, size_t at) const;
};

}  // namespace turtle::ui::editing
