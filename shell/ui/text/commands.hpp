// What the editing keys do to a Document. Each call is at most one step of undo.
#pragma once

#include <string>
#include <string_view>

#include "core/languages/common/language.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui::editing {

// One level of indentation as the lines around the caret have it: a tab, or some spaces.
std::string indentUnit(const Document& document);

// With a selection, indents its lines; without one, inserts indentation at the caret.
void indent(Document& document);
void outdent(Document& document);
// Comments the selected lines out, or in again if all of them are comments.
void toggleComment(Document& document, std::string_view marker);
void moveSelectedLines(Document& document, bool up);
void duplicateLines(Document& document, bool up);

// Erases the selection, or without one the text between the caret and `offset`.
void eraseTo(Document& document, uint32_t offset);
// Where Backspace erases to: one character back, or one level in a line's indentation.
uint32_t backspaceTarget(const Document& document);

// Types characters and line breaks. It indents for those who leave that to it, and stands back for those who type their
// own spaces, so that a program typed key by key comes out exactly: a space replaces the indentation that Enter has
// just given, and the line after one indented by hand starts at the margin.
class Typist {
 public:
  void type(Document& document, std::string_view character);
  void breakLine(Document& document, const Language* language);
  // Call after the caret may have moved.
  void follow(const Document& document);

 private:
  bool hasFreshIndent(const Document& document) const;

  uint64_t indentedAt_ = 0;  // the revision that breakLine() left
  uint32_t indentedTo_ = 0;
  uint32_t handIndentedLine_ = 0;
};

}  // namespace turtle::ui::editing
