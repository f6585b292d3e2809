// What floats over the text: the list of suggestions, and help for what the pointer rests on.
#pragma once

#include <string>
#include <vector>

#include "shell/ui/editor/view/viewport.hpp"
#include "shell/ui/text/completion.hpp"

namespace turtle::ui::editing {

// It stays inside the editor, under or over the word being typed.
class SuggestionList {
 public:
  bool contains(ImVec2 point) const { return box_.Contains(point); }
  // The mouse over the list as it was last drawn. True when a click accepted a suggestion.
  bool read(const Scene& scene, Completion& completion) const;
  void draw(const Scene& scene, const Completion& completion);

 private:
  void drawRow(const Scene& scene, const Completion& completion, size_t index) const;
  ImRect rowBox(size_t index) const;

  ImRect box_;
  float rowHeight_ = 0;
  size_t first_ = 0;
  size_t shown_ = 0;
};

class HoverHelp {
 public:
  // `pointing`: the mouse is over the text, with no button down. Help comes when it has moved and then rests.
  void update(const Scene& scene, const std::vector<Token>& tokens, bool pointing);
  // At once, for a finger, which cannot hover.
  void showAt(const Scene& scene, const std::vector<Token>& tokens, uint32_t offset);
  void dismiss();
  void draw(const Scene& scene) const;
  double secondsUntilNextFrame() const;
  std::string text() const;

 private:
  struct Paragraph {
    std::string words;
    ImU32 color = 0;
    bool code = false;
  };
  void describe(const Scene& scene, const std::vector<Token>& tokens, ImVec2 point);
  void describeText(const Scene& scene, const std::vector<Token>& tokens, uint32_t offset);
  void add(const Scene& scene, Span span, uint32_t offset, Paragraph paragraph);

  std::vector<Paragraph> paragraphs_;
  ImRect subject_;  // the help stays while the mouse is in it
  ImVec2 restingAt_;
  double dueAt_ = 0;  // 0 when nothing is awaited
  double top_ = 0;
  bool pinned_ = false;
};

}  // namespace turtle::ui::editing
