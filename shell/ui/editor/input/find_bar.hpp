// A FindBar is the bar above the text that finds and replaces. Its controls have ids that start with "find".
#pragma once

#include <string>

#include "shell/ui/editor/input/input_frame.hpp"
#include "shell/ui/text/search.hpp"

namespace turtle::ui::editing {

class FindBar {
 public:
  // A selection within one line becomes the query.
  void open(const Document& document, bool withReplace);
  void close();
  bool isOpen() const { return open_; }
  // Whether typing goes to one of its fields, or is about to.
  bool hasFocus() const { return focusedField_ != Field::None || requestedField_ != Field::None; }
  void requestFocus() { requestedField_ = Field::Query; }
  void releaseFocus();
  bool needsFrame() const { return requestedField_ != Field::None; }
  // Whether Undo and Redo are for the program: a replacement was made, and no field has been typed in since.
  bool justReplaced() const { return justReplaced_; }
  const Search& search() const { return search_; }

  float height(const Theme& theme, bool readonly) const;
  // Draws the bar, and acts on its fields and buttons.
  void update(const InputFrame& frame, ImVec2 corner, float width);

  void selectMatch(Document& document, bool forwards) const;
  // For Enter in one of the fields.
  void submit(const InputFrame& frame, bool backwards);

 private:
  enum class Field : uint8_t { None, Query, Replacement };

  bool updateField(Look& look, Field field, float width);
  void updateFindRow(const InputFrame& frame, float width);
  void updateReplaceRow(const InputFrame& frame, float width);
  void replaceOne(Document& document);
  std::string status(const Document& document);

  Search search_;
  std::string replacement_;
  std::string notice_;  // shown instead of the count until something changes
  bool open_ = false;
  bool replacing_ = false;
  bool justReplaced_ = false;
  Field focusedField_ = Field::None;
  Field requestedField_ = Field::None;
  ImGuiID fieldId_ = 0;
  float fieldWidth_ = 0;

  MatchCount count_;
  Search countedSearch_;
  uint64_t countedRevision_ = 0;
  Selection countedSelection_;
};

}  // namespace turtle::ui::editing
