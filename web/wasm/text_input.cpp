// The exports that keep the editor and ImGui's text fields in sync with the page's text elements. The page counts
// offsets in UTF-16 units.
#include <imgui_internal.h>

#include <algorithm>

#include "web/wasm/contract.hpp"
#include "web/wasm/page.hpp"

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
    begin_ = nextBoundary((std::max(block, 1U) - 1) * kExcerptBlock);
    end_ = nextBoundary((block + 2) * kExcerptBlock);
  }

  std::string_view text() const { return whole_.substr(begin_, end_ - begin_); }

  uint32_t unitsBefore(uint32_t offset) const {
    uint32_t units = 0;
    for (uint32_t at = begin_; at < std::min(offset, end_); ++at) units += unitsOf(whole_[at]);
    return units;
  }

  // Selecting the whole excerpt selects the whole document.
  ui::Selection range(uint32_t anchor, uint32_t caret) const {
    const ui::Selection range{offsetAfter(anchor), offsetAfter(caret)};
    if (range.begin() == begin_ && range.end() == end_) return {0, static_cast<uint32_t>(whole_.size())};
    return range;
  }

 private:
  uint32_t offsetAfter(uint32_t units) const {
    uint32_t at = begin_;
    for (uint32_t seen = 0; at < end_ && seen < units; ++at) seen += unitsOf(whole_[at]);
    return nextBoundary(at);
  }

  // The first start of a character at or after `offset`.
  uint32_t nextBoundary(size_t offset) const {
    while (offset < whole_.size() && continuesCharacter(whole_[offset])) ++offset;
    return std::min(offset, whole_.size());
  }

  std::string_view whole_;
  uint32_t begin_ = 0;
  uint32_t end_;
};

ImGuiInputTextState* activeField() { return ImGui::GetInputTextState(ImGui::GetActiveID()); }

// ImGui counts a field's text in characters.
int unitsBefore(const ImGuiInputTextState& field, int characters) {
  const ImWchar* text = field.TextW.Data;
  const int count = std::clamp(characters, 0, field.CurLenW);
  return count + static_cast<int>(std::count_if(text, text + count, [](ImWchar one) { return one > 0xFFFF; }));
}

int charactersIn(const ImGuiInputTextState& field, int units) {
  int characters = 0;
  for (; units > 0 && characters < field.CurLenW; ++characters) units -= field.TextW[characters] > 0xFFFF ? 2 : 1;
  return characters;
}

}  // namespace

// Each language has a document of its own, so the revision alone is not enough.
js::List<js::Number> exports::editorVersion() {
  const ui::Document& document = app().document();
  js::List<js::Number> list;
  list.append(reinterpret_cast<uintptr_t>(document.text().data()));
  list.append(document.text().size());
  list.append(document.revision());
  list.append(document.selection().anchor);
  list.append(document.selection().caret);
  return list;
}

js::EditorExcerpt exports::readEditor() {
  const Excerpt excerpt(app().document());
  const ui::Selection selection = app().document().selection();
  return {.text = excerpt.text(),
          .anchor = excerpt.unitsBefore(selection.anchor),
          .caret = excerpt.unitsBefore(selection.caret)};
}

js::Point exports::caretPosition() {
  const ImVec2 caret = app().editor().caretPosition();
  return {.x = caret.x, .y = caret.y};
}

void exports::selectInEditor(int anchor, int caret) {
  app().document().select(Excerpt(app().document()).range(anchor, caret));
  app().editor().revealCaret();
}

void exports::replaceSelection(const std::string& text) {
  if (app().readonly()) return;
  const ui::Selection selection = app().document().selection();
  if (!app().document().replace(selection.begin(), selection.end(), text)) {
    app().showError("That text was not inserted: a program may be at most 16 MiB.");
  }
  app().editor().revealCaret();
  takeInput();
}

void exports::typeText(const std::string& text) {
  ImGui::GetIO().AddInputCharactersUTF8(text.c_str());
  takeInput();
}

void exports::paste(const std::string& text) {
  app().paste(text);
  takeInput();
}

js::Text exports::copy(bool cut) { return app().copy(cut); }
void exports::setComposition(const std::string& text) { app().editor().setComposition(text); }

js::Optional<js::ActiveField> exports::readField() {
  const ImGuiInputTextState* field = activeField();
  if (field == nullptr) return {};
  const ImGuiPlatformImeData& caret = ImGui::GetCurrentContext()->PlatformImeData;
  return js::ActiveField{
      .x = caret.InputPos.x,
      .y = caret.InputPos.y + caret.InputLineHeight / 2,
      .anchor = unitsBefore(*field, field->HasSelection() ? field->GetSelectionStart() : field->GetCursorPos()),
      .caret = unitsBefore(*field, field->HasSelection() ? field->GetSelectionEnd() : field->GetCursorPos())};
}

void exports::selectInField(int anchor, int caret) {
  ImGuiInputTextState* field = activeField();
  if (field == nullptr) return;
  field->Stb.select_start = charactersIn(*field, anchor);
  field->Stb.select_end = field->Stb.cursor = charactersIn(*field, caret);
  field->CursorFollow = true;
}

void exports::setFieldText(const std::string& text) {
  ImGuiInputTextState* field = activeField();
  if (field == nullptr) return;
  field->SelectAll();
  ImGuiIO& io = ImGui::GetIO();
  io.AddInputCharactersUTF8(text.c_str());
  io.AddKeyEvent(ImGuiKey_Delete, text.empty());
  takeInput();
  io.AddKeyEvent(ImGuiKey_Delete, false);
}

void exports::leaveField() {
  if (activeField() != nullptr) ImGui::ClearActiveID();
}

}  // namespace turtle::web
