// WordReader splits one line into words, for the parser and for syntax colouring.
//
//   WordReader reader(line);
//   while (auto word = reader.next()) use(*word);
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/source/span.hpp"
#include "core/source/text.hpp"

namespace turtle::script {

struct Word {
  std::string_view text;  // without its quotes
  Span span;              // with them
  bool unclosed = false;  // its closing quote is missing
};

class WordReader {
 public:
  // Spans count from `start`.
  explicit WordReader(std::string_view line, uint32_t start = 0) : line_(line), start_(start) {}

  // Nothing at the end of the line or at a comment. Where a colour is expected, `#F80` is a word and no comment.
  std::optional<Word> next(bool expectColor = false) {
    while (offset_ < line_.size() && isSpace(line_[offset_])) ++offset_;
    if (offset_ == line_.size()) return std::nullopt;
    const size_t begin = offset_;
    if (line_[begin] == '#' && !(expectColor && begin + 1 < line_.size() && !isSpace(line_[begin + 1]))) {
      return std::nullopt;
    }
    if (line_[begin] == '"') {
      const size_t close = std::min(line_.find('"', begin + 1), line_.size());
      offset_ = std::min(close + 1, line_.size());
      return Word{line_.substr(begin + 1, close - begin - 1), spanFrom(begin), close == line_.size()};
    }
    ++offset_;
    while (offset_ < line_.size() && !isSpace(line_[offset_]) && line_[offset_] != '#') ++offset_;
    return Word{line_.substr(begin, offset_ - begin), spanFrom(begin)};
  }

  // The comment, if any, once next() has given nothing.
  std::string_view rest() const { return line_.substr(offset_); }

 private:
  Span spanFrom(size_t begin) const { return spanOf(start_ + begin, start_ + offset_); }

  std::string_view line_;
  uint32_t start_;
  size_t offset_ = 0;
};

}  // namespace turtle::script
