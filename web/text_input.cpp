// The editor and ImGui's text fields, as the page's text elements see them. Offsets from and to the page are in UTF-16
// units.
#include <imgui_internal.h>

#include <algorithm>

#include "web/bridge.hpp"
#include "web/page.hpp"

namespace turtle::web {
namespace {

// A browser lays out a whole textarea at each key press, so a long document shows it only the three blocks around the
// caret.
constexpr uint32_t kExcerptBlock = 4096;
constexpr uint32_t kLongestWholeText = 4 * kExcerptBlock;

bool continuesCharacter(char byte) { return (static_cast<uint8_t>(byte) & 0xC0) == 0x80; }

uint32_t unitsOf(char byte) {
  if (continuesCharacter(byte)) return 0;
  return static_cast<uint8_t>(byte) >= 0xF0 ? 2 : 1;
}

// The part of the document that the textarea holds.
class Excerpt {
 public:
  explicit Excerpt(const ui::Document& document) : whole_(document.text()), end_(whole_.size()) {
    if (whole_.size() <= kLongestWholeText) return;
    const uint32_t block = document.selection().caret / kExcerptBlock;
    begin_ = characterAt((std::max(block, 1U) - 1) * kExcerptBlock);
    end_ = characterAt((block + 2) * kExcerptBlock);
  }

  std::string_view text() const { return whole_.substr(begin_, end_ - begin_); }

  uint32_t unitsBefore(uint32_t offset) const {
    uint32_t units = 0;
    for (uint32_t at = begin_; at < std::min(offset, end_); ++at) units += unitsOf(whole_[at]);
    return units;
  }

  // All of the excerpt stands for all of the document.
  ui::Selection range(uint32_t anchor, uint32_t caret) const {
    const ui::Selection range{offsetAfter(anchor), offsetAfter(caret)};
    if (range.begin() == begin_ && range.end() == end_) return {0, static_cast<uint32_t>(whole_.size())};
    return range;
  }

 private:
  uint32_t offsetAfter(uint32_t units) const {
    uint32_t at = begin_;
    for (uint32_t seen = 0; at < end_ && seen < units; ++at) seen += unitsOf(whole_[at]);
    return characterAt(at);
  }

  uint32_t characterAt(size_t offset) const {
    while (offset < whole_.size() && continuesCharacter(whole_[offset])) ++offset;
    return std::min(offset, whole_.size());
  }

  std::string_view whole_;
  uint32_t begin_ = 0;
  uint32_t end_;
};

ImGuiInputTextState* activeField() { return ImGui::GetInputTextState(ImGui::GetActiveID()); }

}  // namespace

// Changes whenever readEditor() would give something else. Each language has a document of its own.
TURTLE_EXPORT void editorStamp() {
  const ui::Document& document = app().document();
  const List list;
  put({}, static_cast<double>(reinterpret_cast<uintptr_t>(document.text().data())));
  put({}, static_cast<double>(document.text().size()));
  put({}, static_cast<double>(document.revision()));
  put({}, document.selection().anchor);
  put({}, document.selection().caret);
}

TURTLE_EXPORT void readEditor() {
  const Excerpt excerpt(app().document());
  const Record record;
  put("text", excerpt.text());
  put("anchor", excerpt.unitsBefore(app().document().selection().anchor));
  put("caret", excerpt.unitsBefore(app().document().selection().caret));
}

TURTLE_EXPORT void caretPosition() {
  const Record record;
  put("x", app().editor().caretPosition().x);
  put("y", app().editor().caretPosition().y);
}

TURTLE_EXPORT void selectInEditor(uint32_t anchor, uint32_t caret) {
  app().document().select(Excerpt(app().document()).range(anchor, caret));
  app().editor().revealCaret();
}

// Takes the text that replaces the selection.
TURTLE_EXPORT void replaceSelection() {
  const std::string text = takeText();
  if (app().readonly()) return;
  const ui::Selection selection = app().document().selection();
  if (!app().document().replace(selection.begin(), selection.end(), text)) {
    app().showError("That text was not inserted: a program may be at most 16 MiB.");
  }
  app().editor().revealCaret();
  takeInput();
}

// Takes characters as from a keyboard, so that the editor can indent, complete and group them for undoing.
TURTLE_EXPORT void typeText() {
  ImGui::GetIO().AddInputCharactersUTF8(takeText().c_str());
  takeInput();
}

TURTLE_EXPORT void paste() {
  app().paste(takeText());
  takeInput();
}

TURTLE_EXPORT void copy(bool cut) { put({}, app().copy(cut)); }
TURTLE_EXPORT void setComposition() { app().editor().setComposition(takeText()); }

// Where ImGui's active text field is being edited, and its selection; nothing if there is none.
TURTLE_EXPORT void readField() {
  const ImGuiInputTextState* field = activeField();
  if (field == nullptr) return;
  const ImGuiPlatformImeData& caret = ImGui::GetCurrentContext()->PlatformImeData;
  const Record record;
  put("x", caret.InputPos.x);
  put("y", caret.InputPos.y + caret.InputLineHeight / 2);
  put("anchor", field->HasSelection() ? field->GetSelectionStart() : field->GetCursorPos());
  put("caret", field->HasSelection() ? field->GetSelectionEnd() : field->GetCursorPos());
}

TURTLE_EXPORT void selectInField(int anchor, int caret) {
  ImGuiInputTextState* field = activeField();
  if (field == nullptr) return;
  field->Stb.select_start = anchor;
  field->Stb.select_end = caret;
  field->Stb.cursor = caret;
  field->CursorClamp();
  field->CursorFollow = true;
}

// Takes the whole new text of the active field.
TURTLE_EXPORT void retypeField() {
  const std::string text = takeText();
  ImGuiInputTextState* field = activeField();
  if (field == nullptr) return;
  field->SelectAll();
  ImGuiIO& io = ImGui::GetIO();
  io.AddInputCharactersUTF8(text.c_str());
  io.AddKeyEvent(ImGuiKey_Delete, text.empty());
  takeInput();
  io.AddKeyEvent(ImGuiKey_Delete, false);
}

TURTLE_EXPORT void leaveField() {
  if (activeField() != nullptr) ImGui::ClearActiveID();
}

}  // namespace turtle::web
