// These are the editing commands that keys run on a Document. Each call is at most one step of undo.
#pragma once

#include <string>
#include <string_view>

#include "core/languages/common/language.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui::editing {

// The editor cannot reach the clipboard, so it asks its owner for these.
enum class ClipboardCommand : uint8_t { None, Cut, Copy, Paste };

// One level of indentation as the lines around the caret have it: a tab, or some spaces.
std::string indentUnit(const Document& document);

// With a selection, indents its lines; without one, inserts indentation at the caret.
void indent(Document& document);
void outdent(Document& document);
// Comments out the selected lines, or uncomments them if all of them are comments.
void toggleComment(Document& document, std::string_view marker);
void moveSelectedLines(Document& document, bool up);
void duplicateLines(Document& document, bool up);

// Erases the selection, or without one the text between the caret and `offset`.
void eraseTo(Document& document, uint32_t offset);
// Where Backspace erases to: one character back, or one level in a line's indentation.
uint32_t backspaceTarget(const Document& document);

// Inserts typed characters and line breaks, and indents new lines. A program typed key by key must come out exactly, so
// it gives way to a user who types the indentation: a space replaces the indentation that Enter has just added, and the
// line after a manually indented one starts at the margin.
class AutoIndenter {
 public:
  void type(Document& document, std::string_view character);
  void breakLine(Document& document, const Language* language);
  // Call after the caret may have moved.
  void caretMoved(const Document& document);

 private:
  bool caretIsAfterAutoIndent(const Document& document) const;

  uint64_t autoIndentRevision_ = 0;  // the revision that breakLine() left
  uint32_t autoIndentEnd_ = 0;
  uint32_t manuallyIndentedLine_ = 0;
};

}  // namespace turtle::ui::editing
