// Completion suggests words at the caret: the language's instructions where a command starts, and elsewhere its other
// words and the names that the program uses.
#pragma once

#include <string>
#include <vector>

#include "core/languages/common/language.hpp"
#include "shell/ui/text/document.hpp"
#include "shell/ui/text/highlighter.hpp"

namespace turtle::ui::editing {

struct Suggestion {
  std::string word;
  const InstructionInfo* instruction = nullptr;
};

struct Completion {
  Span word;  // what accepting replaces
  std::vector<Suggestion> items;
  size_t chosen = 0;
  bool browsed = false;  // with the arrow keys; only then does Enter accept
  bool asked = false;

  bool open() const { return !items.empty(); }
  void close() { *this = {}; }
  // Unless `wasAsked`, it stays closed before the first letter, inside a word or a comment, and once a word is
  // complete.
  void suggest(const Document& document, const Language& language, Highlighter& highlighter, bool wasAsked);
  void browse(int by);
  void accept(Document& document);
};

}  // namespace turtle::ui::editing
