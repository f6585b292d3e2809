// The bar above the text that finds and replaces. Its controls have ids that start with "find".
#pragma once

#include <string>

#include "shell/ui/editor/view/viewport.hpp"
#include "shell/ui/text/search.hpp"

namespace turtle::ui::editing {

class FindBar {
 public:
  // A selection within one line becomes the query.
  void open(const Document& document, bool withReplace);
  void close();
  bool isOpen() const { return open_; }
  // Whether typing goes to one of its fields, or is about to.
  bool hasKeys() const { return field_ != Field::None || wanted_ != Field::None; }
  void takeKeys() { wanted_ = Field::Query; }
  void releaseKeys();
  bool needsFrame() const { return wanted_ != Field::None; }
  const Search& search() const { return search_; }

  float height(const Theme& theme, bool readonly) const;
  void draw(const Scene& scene, ImVec2 corner, float width);

  void selectMatch(Document& document, bool forwards) const;
  // Enter in a field.
  void submit(const Scene& scene, bool backwards);

 private:
  enum class Field : uint8_t { None, Query, Replacement };

  bool drawField(Look& look, Field field, float width);
  void drawFindRow(const Scene& scene, float width);
  void drawReplaceRow(const Scene& scene, float width);
  void replaceOne(Document& document);
  std::string status(const Document& document);

  Search search_;
  std::string replacement_;
  std::string notice_;  // stands in for the count until something changes
  bool open_ = false;
  bool replacing_ = false;
  Field field_ = Field::None;
  Field wanted_ = Field::None;
  ImGuiID fieldId_ = 0;
  float fieldWidth_ = 0;

  MatchCount count_;
  Search countedSearch_;
  uint64_t countedRevision_ = 0;
  Selection countedSelection_;
};

}  // namespace turtle::ui::editing
