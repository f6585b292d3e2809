// A Document is the text being edited, with its selection, undo history and breakpoints.
// Offsets are bytes of text(), which is UTF-8 with LF line ends. Lines count from 1. Offsets and lines that are out of
// range, or inside a character, are moved to the nearest valid place before them.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace turtle::ui {

// The anchor is the end that stays while the caret moves.
struct Selection {
  uint32_t anchor = 0;
  uint32_t caret = 0;

  uint32_t begin() const { return anchor < caret ? anchor : caret; }
  uint32_t end() const { return anchor < caret ? caret : anchor; }
  bool empty() const { return anchor == caret; }
  bool operator==(const Selection&) const = default;
};

// The bytes from `begin` to `oldEnd` became those from `begin` to `newEnd`.
struct TextChange {
  uint32_t begin = 0;
  uint32_t oldEnd = 0;
  uint32_t newEnd = 0;

  // Where an old offset is now. One in the replaced part goes to its start.
  uint32_t map(uint32_t offset) const {
    if (offset >= oldEnd) return offset - oldEnd + newEnd;
    return offset < begin ? offset : begin;
  }
};

// Twice the largest source, so that replacing all of one can be undone. The oldest steps go first.
constexpr size_t kMaxHistoryBytes = size_t{32} << 20;

class Document {
 public:
  const std::string& text() const { return text_; }
  uint32_t size() const { return static_cast<uint32_t>(text_.size()); }
  // Grows with every change of the text.
  uint64_t revision() const { return revision_; }
  // One change that covers all since `revision`, when the text had `oldSize` bytes.
  TextChange changeSince(uint64_t revision, uint32_t oldSize) const;
  bool wasResetSince(uint64_t revision) const { return resetAt_ > revision; }

  // Replaces the text, and clears the history and the breakpoints.
  void reset(std::string text);
  // One undoable edit, which leaves the caret after it. False, with no change, if the text would be too large.
  // Characters typed or erased one after another are undone together, a word at a time.
  bool replace(uint32_t begin, uint32_t end, std::string_view replacement);
  // The same as a step of its own, which leaves `after` selected.
  bool replace(uint32_t begin, uint32_t end, std::string_view replacement, Selection after);
  // Moves whole lines past the one above or below, with their breakpoints and the selection.
  void moveLines(uint32_t first, uint32_t last, bool up);

  // An adjustment changes one piece of the text many times, as a drag does, and is one step of undo. Any other edit,
  // and any move of the caret, ends it.
  void beginAdjusting(uint32_t begin, uint32_t end);
  bool adjusting() const { return group_ == UndoGroup::Adjusting; }
  // These three need an adjustment. The selection keeps its place.
  void adjust(std::string_view replacement);
  void revertAdjustment();
  Selection adjusted() const { return {adjusted_.anchor, hasAdjusted_ ? undo_.back().end : adjusted_.caret}; }

  bool canUndo() const { return !undo_.empty(); }
  bool canRedo() const { return !redo_.empty(); }
  void undo() { applyLastEdit(undo_, redo_); }
  void redo() { applyLastEdit(redo_, undo_); }
  size_t historyBytes() const { return historyBytes_; }

  Selection selection() const { return selection_; }
  void select(Selection selection);
  std::string_view selectedText() const { return slice(selection_.begin(), selection_.end()); }
  std::string_view slice(uint32_t begin, uint32_t end) const;

  uint32_t lineCount() const { return static_cast<uint32_t>(lineStarts_.size()); }
  uint32_t lineOf(uint32_t offset) const;
  uint32_t lineStart(uint32_t line) const;
  uint32_t lineEnd(uint32_t line) const;  // before its LF
  std::string_view lineText(uint32_t line) const { return slice(lineStart(line), lineEnd(line)); }
  uint32_t indentEnd(uint32_t line) const;  // after its leading spaces and tabs

  // Sorted line numbers. They follow their lines through edits.
  const std::vector<uint32_t>& breakpoints() const { return breakpoints_; }
  bool hasBreakpoint(uint32_t line) const { return std::binary_search(breakpoints_.begin(), breakpoints_.end(), line); }
  void toggleBreakpoint(uint32_t line);

 private:
  // Applying an edit gives the edit that undoes it.
  struct Edit {
    uint32_t begin = 0;
    uint32_t end = 0;
    std::string replacement;
    Selection before;
    Selection after;
    int rotation = 0;  // from moveLines(): 1 if the last line becomes the first, -1 for the reverse
    // While the breakpoints on the edited lines are still `expected`, they become `restored`.
    std::vector<uint32_t> expected;
    std::vector<uint32_t> restored;

    size_t bytes() const;
  };
  // How many bytes at each end of the text a revision left as they were.
  struct UnchangedEnds {
    uint32_t prefix = 0;
    uint32_t suffix = 0;
  };
  // Consecutive edits of one group may be joined into one step of undo.
  enum class UndoGroup : uint8_t { None, Typing, Erasing, Adjusting };

  bool record(Edit edit, UndoGroup group);
  bool joinLastStep(const Edit& inverse, UndoGroup group);
  void applyLastEdit(std::vector<Edit>& from, std::vector<Edit>& to);
  Edit apply(const Edit& edit);
  uint32_t lineAfter(const Edit& edit, uint32_t line, uint32_t addedLines) const;
  void moveBreakpoints(const Edit& edit, uint32_t addedLines, Edit& inverse);
  void addRevision(UnchangedEnds kept);

  std::string text_;
  std::vector<uint32_t> lineStarts_{0};
  std::vector<uint32_t> breakpoints_;
  Selection selection_;
  std::vector<Edit> undo_;
  std::vector<Edit> redo_;
  size_t historyBytes_ = 0;
  UndoGroup group_ = UndoGroup::None;
  Selection adjusted_;        // the piece as it was when its adjustment began
  bool hasAdjusted_ = false;  // the last step of undo is that adjustment's
  uint64_t revision_ = 0;
  uint64_t resetAt_ = 0;
  std::array<UnchangedEnds, 64> recent_{};  // by revision
};

}  // namespace turtle::ui
