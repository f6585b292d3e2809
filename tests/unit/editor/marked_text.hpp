// Tests write a document as text with marks: "|" is the caret, and "^" the other end of a selection.
#pragma once

#include <catch2/catch_tostring.hpp>
#include <string>

#include "core/languages/registry.hpp"
#include "shell/ui/text/document.hpp"

// Catch2 would take its begin() and end() for a range's.
template <>
struct Catch::StringMaker<turtle::ui::Selection> {
  static std::string convert(turtle::ui::Selection selection) {
    return std::to_string(selection.anchor) + ".." + std::to_string(selection.caret);
  }
};

namespace turtle::test {

inline const Language& languageNamed(std::string_view name) { return **findLanguage(name); }

inline ui::Document documentFrom(std::string_view marked) {
  std::string plain;
  uint32_t caret = 0;
  std::optional<uint32_t> anchor;
  for (const char byte : marked) {
    if (byte == '|') {
      caret = static_cast<uint32_t>(plain.size());
    } else if (byte == '^') {
      anchor = static_cast<uint32_t>(plain.size());
    } else {
      plain += byte;
    }
  }
  ui::Document document;
  document.reset(plain);
  document.select({anchor.value_or(caret), caret});
  return document;
}

inline std::string markedText(const ui::Document& document) {
  const ui::Selection selection = document.selection();
  std::string marked = document.text();
  marked.insert(selection.caret, "|");
  if (!selection.empty()) marked.insert(selection.anchor + (selection.anchor > selection.caret ? 1 : 0), "^");
  return marked;
}

inline std::string repeated(std::string_view piece, size_t count) {
  std::string all;
  while (count-- > 0) all += piece;
  return all;
}

}  // namespace turtle::test
