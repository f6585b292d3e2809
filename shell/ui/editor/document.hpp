// The text being edited, with its selection, history and breakpoints. It knows nothing of drawing.
// Offsets are bytes of text(), which is UTF-8 with LF line ends. Lines count from 1.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace turtle::ui {

struct Selection {
  uint32_t anchor = 0;
  uint32_t caret = 0;

  uint32_t begin() const { return anchor < caret ? anchor : caret; }
  uint32_t end() const { return anchor < caret ? caret : anchor; }
  bool empty() const { return anchor == caret; }
  bool operator==(const Selection&) const = default;
};

class Document {
 public:
  const std::string& text() const;
  // Grows with every change of the text.
  uint64_t revision() const;

  // Starts afresh, without history or breakpoints.
  void reset(std::string text);
  // One undoable edit, which leaves the caret after it. False, with nothing changed, past the source limit.
  bool replace(uint32_t begin, uint32_t end, std::string_view replacement);

  bool canUndo() const;
  bool canRedo() const;
  void undo();
  void redo();

  Selection selection() const;
  void select(Selection selection);
  std::string_view selectedText() const;

  uint32_t lineCount() const;
  uint32_t lineOf(uint32_t offset) const;
  uint32_t lineStart(uint32_t line) const;

  // Sorted line numbers. They follow their lines through edits.
  const std::vector<uint32_t>& breakpoints() const;
  void toggleBreakpoint(uint32_t line);
};

}  // namespace turtle::ui
