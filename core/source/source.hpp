// A Source is a program's text in two forms, with the same lines. People see original(). Parsers read text(), which is
// cleaned of what copying adds: no-break and zero-width spaces, curly quotes, the Unicode minus, a code fence.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/span.hpp"

namespace turtle {

// Far above any real program, and small enough for a tablet to compile.
constexpr size_t kMaxSourceBytes = size_t{16} << 20;

class Source {
 public:
  Source() : Source(std::string()) {}
  // `original` is UTF-8 with LF line ends, as decode() gives it.
  explicit Source(std::string original);

  std::string_view text() const { return anchors_.empty() ? original_ : cleaned_; }
  std::string_view original() const { return original_; }

  uint32_t toOriginal(uint32_t offset) const;
  // Without what was cleaned away just before or after it.
  Span toOriginal(Span span) const;
  uint32_t fromOriginal(uint32_t originalOffset) const;

  // Offsets are in text(); lines count from 1; columns are those of original().
  Place place(uint32_t offset) const;
  uint32_t lineOf(uint32_t offset) const;
  uint32_t lineCount() const { return static_cast<uint32_t>(lineStarts_.size()); }
  Span lineSpan(uint32_t line) const;  // without the line end
  std::string_view originalLine(uint32_t line) const;

 private:
  // The offsets in both forms just after a replacement, which may have changed the length.
  struct Anchor {
    uint32_t text = 0;
    uint32_t original = 0;
  };

  void clean();
  void indexCharacters();
  uint32_t charactersBefore(uint32_t originalOffset) const;

  std::string original_;
  std::string cleaned_;  // used only if there are anchors
  std::vector<Anchor> anchors_;
  std::vector<uint32_t> lineStarts_;
  std::vector<uint32_t> characterCounts_;  // before each block of original(); empty if it is all ASCII
};

}  // namespace turtle
