// An EditorView draws a Document and edits it from ImGui's input. It adds itself to Controls as "editor".
#pragma once

#include <imgui.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/ui/editor/input/color_picker.hpp"
#include "shell/ui/editor/input/edit_menu.hpp"
#include "shell/ui/editor/input/keyboard.hpp"
#include "shell/ui/editor/input/pointer.hpp"
#include "shell/ui/editor/view/hover_help.hpp"
#include "shell/ui/editor/view/suggestion_list.hpp"

namespace turtle::ui {

class EditorView {
 public:
  // Acts on this frame's input, and then paints. It fills `size` at ImGui's cursor, the find bar included.
  void draw(Look& look, Document& document, const EditorContext& context, ImVec2 size);
  // Draws the menu, the bar of a finger's selection and the colour picker, which keeps off `picture` if it can. Call it
  // after all other controls but dialogs, and carry out the result in the same frame.
  [[nodiscard]] editing::ClipboardCommand drawPopups(Look& look, Document& document, const EditorContext& context,
                                                     const ImRect& picture);
  // Whether a problem should not be shown yet: it is on the line of a word whose suggestions are open.
  bool holdsBack(const Compilation& compilation, const Diagnostic& diagnostic) const;

  // Whether typing goes to the text. False while it goes to the find bar.
  bool focused() const { return keyboard_.focused; }
  void setFocused(bool focused);
  // Brings the caret into view in the next frame.
  void revealCaret() { scrollToCaret_ = true; }
  void openFind(bool withReplace) { findWanted_ = withReplace; }

  // For the host: whether the editor acts on this key just now (characters are not keys), and where the top of the
  // caret is, in points.
  bool wantsKey(ImGuiKeyChord chord) const;
  ImVec2 caretPosition() const { return caret_; }
  // Text that an input method is still composing, shown at the caret.
  void setComposition(std::string_view text);

  // Infinity when nothing is moving. The caret does not blink, so that an idle page draws no frames.
  double secondsUntilNextFrame() const;

  // For tests, what is on screen: the middle of a character's cell, if it is; the hover help; the suggestions.
  std::optional<ImVec2> positionOf(uint32_t offset) const;
  std::string hoverText() const { return help_.text(); }
  std::vector<std::string> suggestions() const;

 private:
  // The document as the view last left it, to detect changes made by other code.
  struct Snapshot {
    uint64_t revision = 0;
    Selection selection;

    explicit Snapshot(const Document& document) : revision(document.revision()), selection(document.selection()) {}
    Snapshot() = default;
    bool operator==(const Snapshot&) const = default;
  };

  void detectChanges(const Document& document);
  void readInput(const editing::InputFrame& frame, ImRect area);
  void readKeys(const editing::InputFrame& frame, ImRect area);
  void readPointer(const editing::InputFrame& frame, ImRect area);
  void readRightClick(const editing::InputFrame& frame);
  void openPicker(const editing::InputFrame& frame, uint32_t offset);
  bool hasModal() const { return menu_.isMenu() || picker_.isOpen(); }
  bool holdsBack(std::string_view text, Span span) const;
  void readSuggestionList(Document& document);
  void updateScroll(const Theme& theme, const EditorContext& context);
  void paint(const editing::PaintFrame& frame, Look& look);

  editing::Viewport viewport_;
  editing::Keyboard keyboard_;
  editing::Pointer pointer_;
  editing::SuggestionList suggestionList_;
  editing::HoverHelp help_;
  editing::EditMenu menu_;
  editing::ColorPicker picker_;
  std::vector<Token> tokens_;
  std::string composition_;

  Snapshot lastSeen_;
  std::optional<bool> findWanted_;  // set by openFind(), to its `withReplace`
  ImVec2 caret_;
  float height_ = 0;
  int drawnFrame_ = -1;
  bool scrollToCaret_ = false;
  bool hovered_ = false;
  bool helpWanted_ = false;
  // Typing changes the running step, which must then not scroll the text away from the caret.
  bool typing_ = false;
  bool needsFrame_ = false;
};

}  // namespace turtle::ui
