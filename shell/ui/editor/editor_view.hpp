// An EditorView draws a Document and edits it from ImGui's input. It adds itself to Controls as "editor".
#pragma once

#include <imgui.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shell/ui/editor/view/context.hpp"
#include "shell/ui/look/widgets.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui {

class EditorView {
 public:
  EditorView();
  EditorView(EditorView&&) noexcept;
  EditorView& operator=(EditorView&&) noexcept;
  ~EditorView();

  // Acts on this frame's input, and then paints. It fills `size` at ImGui's cursor, the find bar included.
  void draw(Look& look, Document& document, const EditorContext& context, ImVec2 size);

  // Whether typing goes to the text. False while it goes to the find bar.
  bool focused() const;
  void setFocused(bool focused);
  // Brings the caret into view in the next frame.
  void revealCaret();
  void openFind(bool withReplace);

  // For the host: whether the editor acts on this key just now (characters are not keys), and where the top of the
  // caret is, in points.
  bool wantsKey(ImGuiKeyChord chord) const;
  ImVec2 caretPosition() const;
  // Text that an input method is still composing, shown at the caret.
  void setComposition(std::string_view text);

  // Infinity when nothing is moving. The caret does not blink, so that an idle page draws no frames.
  double secondsUntilNextFrame() const;

  // For tests, what is on screen: the middle of a character's cell, if it is; the hover help; the suggestions.
  std::optional<ImVec2> positionOf(uint32_t offset) const;
  std::string hoverText() const;
  std::vector<std::string> suggestions() const;

 private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace turtle::ui
