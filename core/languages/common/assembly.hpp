// These are the tools that `vm`, `hex` and `binary` share to split text into lines and words, and to report problems.
//
//   for (Lines lines(text); lines.next();) {
//     for (Words words(lines.line()); Word word = words.next();) use(word.text, word.span());
//   }
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/diagnostics.hpp"
#include "core/source/text.hpp"

namespace turtle::assembly {

inline bool isSeparator(char c) { return isSpace(c) || c == ','; }
inline bool hasHexPrefix(std::string_view text) { return text.starts_with("0x") || text.starts_with("0X"); }

// A piece of a program's text that knows where it is. False when empty.
struct Word {
  std::string_view text;
  uint32_t begin = 0;

  explicit operator bool() const { return !text.empty(); }
  uint32_t end() const { return begin + static_cast<uint32_t>(text.size()); }
  Span span() const { return {begin, end()}; }
  Word first(size_t count) const { return {text.substr(0, count), begin}; }
  Word from(size_t index) const {
    index = std::min(index, text.size());
    return {text.substr(index), begin + static_cast<uint32_t>(index)};
  }
  Word trimmed() const;
};

inline Word wordAt(std::string_view text, Span span) { return Word{text, 0}.first(span.end).from(span.begin); }
inline Word withoutHexPrefix(Word word) { return word.from(hasHexPrefix(word.text) ? 2 : 0); }

// The line of `text` that holds `offset`, without its end. It is cut off `reach` bytes away on each side.
Word lineAround(std::string_view text, uint32_t offset, uint32_t reach = INT32_MAX);

class Lines {
 public:
  explicit Lines(std::string_view text) : rest_{text, 0} {}

  bool next();
  Word line() const { return line_; }

 private:
  Word rest_;
  Word line_;
};

// Splits at white space and commas.
class Words {
 public:
  explicit Words(Word text) : rest_(text) {}

  Word next();

 private:
  Word rest_;
};

// Whether two words read as one number with a comma in it, such as 1,5.
bool joinedByComma(Word left, Word right);
// The error for such a number.
std::string commaInNumber(Word left, Word right);

// Passes problems on, but asks for a message only while it will be kept: a broken file has millions.
class Problems {
 public:
  // With null, the problems are only counted.
  explicit Problems(Diagnostics* diagnostics = nullptr) : diagnostics_(diagnostics) {}

  template <class MakeMessage>
  void error(Span span, const MakeMessage& message) {
    add(Severity::Error, span, keeps(Severity::Error) ? Advice(message()) : Advice());
  }
  template <class MakeMessage>
  void warn(Span span, const MakeMessage& message) {
    add(Severity::Warning, span, keeps(Severity::Warning) ? Advice(message()) : Advice());
  }

  size_t errors() const { return errors_; }
  size_t warnings() const { return warnings_; }

 private:
  bool keeps(Severity severity) const { return diagnostics_ != nullptr && diagnostics_->hasRoom(severity); }
  void add(Severity severity, Span span, Advice advice);

  Diagnostics* diagnostics_;
  size_t errors_ = 0;
  size_t warnings_ = 0;
};

// The index of the first of `items`, which are in the order of their `span`s, that begins at or after `offset`.
template <class Item>
size_t firstFrom(const std::vector<Item>& items, uint32_t offset) {
  auto before = [offset](const Item& item) { return item.span.begin < offset; };
  return std::partition_point(items.begin(), items.end(), before) - items.begin();
}

// The same for the first that ends after `offset`.
template <class Item>
size_t firstEndingAfter(const std::vector<Item>& items, uint32_t offset) {
  const size_t next = firstFrom(items, offset);
  return next > 0 && items[next - 1].span.end > offset ? next - 1 : next;
}

// The one that holds `offset`, or null.
template <class Item>
const Item* itemAt(const std::vector<Item>& items, uint32_t offset) {
  const size_t next = firstFrom(items, offset + 1);
  return next > 0 && items[next - 1].span.contains(offset) ? &items[next - 1] : nullptr;
}

}  // namespace turtle::assembly
