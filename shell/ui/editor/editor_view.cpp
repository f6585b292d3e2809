#include "shell/ui/editor/editor_view.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <utility>

#include "shell/ui/editor/view/gutter.hpp"

namespace turtle::ui {

void EditorView::detectChanges(const Document& document) {
  const Snapshot now(document);
  if (now == lastSeen_) return;
  keyboard_.caretMoved(document);
  help_.dismiss();
  menu_.close();
  typing_ = typing_ || now.revision != lastSeen_.revision;
  scrollToCaret_ = needsFrame_ = true;
  lastSeen_ = now;
}

void EditorView::readInput(const editing::InputFrame& frame, ImRect area) {
  const bool isNewDocument = viewport_.beginFrame(frame.document, frame.context);
  detectChanges(frame.document);
  if (isNewDocument) {
    keyboard_.caretMoved(frame.document);
    typing_ = false;
    scrollToCaret_ = true;
  }

  ImGui::BeginGroup();
  readKeys(frame, area);
  readPointer(frame, area);
  ImGui::EndGroup();
  const ImRect& bounds = viewport_.grid.bounds;
  const auto text = frame.look.controls.add(
      {.id = "editor", .role = Role::Editor, .label = "Program", .min = bounds.Min, .max = bounds.Max});
  if (text && !frame.context.readonly) {
    frame.document.replace(0, frame.document.size(), *text);
    detectChanges(frame.document);
  }
}

void EditorView::readKeys(const editing::InputFrame& frame, ImRect area) {
  editing::FindBar& find = keyboard_.find;
  const auto placeBelowFindBar = [&] {
    const float top = std::min(area.Max.y, area.Min.y + find.height(frame.look.theme, frame.context.readonly));
    viewport_.setBounds(frame.look.theme, {{area.Min.x, top}, area.Max});
  };
  placeBelowFindBar();
  if (findWanted_) find.open(frame.document, *std::exchange(findWanted_, std::nullopt));
  if (find.hasFocus()) keyboard_.focused = false;
  keyboard_.read(frame);
  if (keyboard_.sawShortcut) typing_ = false;
  if (keyboard_.acted) {
    typing_ = typing_ || frame.document.revision() != lastSeen_.revision;
    // Selecting all of a long text should not scroll to its end.
    scrollToCaret_ = frame.document.selection() != Selection{0, frame.document.size()};
    needsFrame_ = true;
    help_.dismiss();
    menu_.close();
    lastSeen_ = Snapshot(frame.document);
  }
  if (keyboard_.popup == editing::Action::Menu) menu_.openMenu(caret_ + ImVec2(0, viewport_.grid.rowHeight));
  if (keyboard_.popup == editing::Action::PickColor) openPicker(frame, frame.document.selection().caret);

  const bool wasOpen = find.isOpen();
  find.update(frame, area.Min, area.GetWidth());
  if (wasOpen && !find.isOpen()) keyboard_.focused = true;
  // A click on one of the bar's buttons must leave the focus where Enter and Escape still work.
  const ImRect bar(area.Min, {area.Max.x, viewport_.grid.bounds.Min.y});
  if (ImGui::IsMouseReleased(ImGuiMouseButton_Left) && bar.Contains(ImGui::GetIO().MouseClickedPos[0]) &&
      !keyboard_.focused && !find.hasFocus() && !frame.look.theme.touch) {
    find.requestFocus();
  }
  if (find.hasFocus()) keyboard_.focused = false;
  detectChanges(frame.document);
  placeBelowFindBar();
}

void EditorView::readPointer(const editing::InputFrame& frame, ImRect area) {
  const ImRect bounds = viewport_.grid.bounds;
  ImGui::SetCursorScreenPos(bounds.Min);
  ImGui::PushItemFlag(ImGuiItemFlags_NoNav | ImGuiItemFlags_NoTabStop, true);
  ImGui::InvisibleButton("editor", ImMax(bounds.GetSize(), {1, 1}));
  ImGui::PopItemFlag();
  ImGui::SetItemKeyOwner(ImGuiKey_MouseWheelY);
  hovered_ = ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    help_.dismiss();
    if (!area.Contains(mouse) && !menu_.bar().Contains(mouse) && !hasModal()) {
      keyboard_.focused = typing_ = false;
      menu_.close();
    }
  }

  if (hovered_ && keyboard_.completion.open() && suggestionList_.contains(mouse)) {
    readSuggestionList(frame.document);
    hovered_ = false;
  }
  const size_t breakpoints = frame.document.breakpoints().size();
  const bool hadCaret = keyboard_.focused && !menu_.isBar();
  const bool clicked = pointer_.read(frame, keyboard_.numbers, hovered_, ImGui::IsItemActive());
  if (clicked) {
    keyboard_.find.releaseFocus();
    keyboard_.focused = true;
    helpWanted_ = pointer_.state().usedFinger && !frame.document.selection().empty();
  }
  if (clicked || lastSeen_ != Snapshot(frame.document)) {
    keyboard_.caretMoved(frame.document);
    help_.dismiss();
    menu_.close();
    typing_ = typing_ || frame.document.revision() != lastSeen_.revision;
    lastSeen_ = Snapshot(frame.document);
    needsFrame_ = true;
  }
  if (breakpoints != frame.document.breakpoints().size()) needsFrame_ = true;
  // A tap on the caret shows the bar, unless it only gives the focus or puts the bar away.
  if (pointer_.askedForBar && (hadCaret || !clicked)) menu_.openBar();
  if (pointer_.pressedSwatch) openPicker(frame, *pointer_.pressedSwatch);
  readRightClick(frame);
}

void EditorView::readRightClick(const editing::InputFrame& frame) {
  if (!ImGui::IsMouseClicked(ImGuiMouseButton_Right) || ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  // An open menu keeps the pointer from the editor.
  const bool onText = menu_.isMenu() ? viewport_.grid.bounds.Contains(mouse) : hovered_;
  menu_.close();
  if (!onText) return;
  pointer_.pointAt(frame, mouse);
  setFocused(true);
  detectChanges(frame.document);
  keyboard_.completion.close();
  pointer_.state().usedFinger ? menu_.openBar() : menu_.openMenu(mouse);
}

void EditorView::openPicker(const editing::InputFrame& frame, uint32_t offset) {
  keyboard_.numbers = {};  // the document has one adjustment at a time
  picker_.open(frame, offset);
  // So that Undo works when it closes. On a touch screen it would open the keyboard.
  if (picker_.isOpen() && !frame.look.theme.touch) setFocused(true);
  detectChanges(frame.document);
  menu_.close();
}

void EditorView::readSuggestionList(Document& document) {
  const ImGuiIO& io = ImGui::GetIO();
  editing::Completion& completion = keyboard_.completion;
  if (io.MouseWheel != 0) completion.browse(io.MouseWheel > 0 ? -1 : 1);
  const std::optional<size_t> item = suggestionList_.itemAt(io.MousePos);
  if (!ImGui::IsMouseClicked(ImGuiMouseButton_Left) || !item || *item >= completion.items.size()) return;
  completion.chosen = *item;
  completion.accept(document);
  detectChanges(document);
}

void EditorView::updateScroll(const Theme& theme, const EditorContext& context) {
  const ImRect bounds = viewport_.grid.bounds;
  // A soft keyboard that opens takes height away, perhaps where the caret is.
  if (std::exchange(height_, bounds.GetHeight()) > bounds.GetHeight() && keyboard_.focused) scrollToCaret_ = true;
  viewport_.setBounds(theme, bounds);
  const std::optional<Span> step = viewport_.takeNewStep(context);
  if (std::exchange(scrollToCaret_, false)) {
    viewport_.reveal(viewport_.caret(), /*margin=*/1);
  } else if (step && !typing_) {
    viewport_.reveal({step->begin}, /*margin=*/2);
  }
}

void EditorView::paint(const editing::PaintFrame& frame, Look& look) {
  if (!viewport_.highlighter.tokenize(frame.document, *frame.context.language, viewport_.visibleSpan(), tokens_)) {
    needsFrame_ = true;
  }
  std::erase_if(viewport_.marks.problems,
                [&](const editing::Marks::Problem& problem) { return holdsBack(frame.document.text(), problem.span); });
  const editing::FindBar& find = keyboard_.find;
  const editing::Search* search = find.isOpen() ? &find.search() : nullptr;
  editing::describeGutter(frame, look);
  editing::paint(frame, {tokens_, pointer_.state(), search, composition_, keyboard_.focused});
  if (frame.context.keyboardEnabled && (keyboard_.focused || keyboard_.numbers.dragging())) {
    keyboard_.numbers.draw(frame, pointer_.state().usedFinger);
  }
  suggestionList_.draw(frame, keyboard_.completion);

  if (std::exchange(helpWanted_, false)) help_.showAt(frame, tokens_, frame.document.selection().begin());
  if (!frame.context.keyboardEnabled) help_.dismiss();
  help_.update(frame, tokens_,
               hovered_ && !pointer_.state().usedFinger && !pointer_.state().onScrollbar && !ImGui::IsAnyMouseDown());
  help_.draw(frame, look, menu_.bar());

  const ImRect& bounds = viewport_.grid.bounds;
  caret_ = ImClamp(viewport_.pointOf(viewport_.caret()), bounds.Min, bounds.Max - ImVec2(0, viewport_.grid.rowHeight));
  if (keyboard_.focused && !frame.context.readonly) {
    // Tells a desktop's input method where to put its window.
    GImGui->PlatformImeData.WantVisible = true;
    GImGui->PlatformImeData.InputPos = caret_;
    GImGui->PlatformImeData.InputLineHeight = viewport_.grid.rowHeight;
  }
}

void EditorView::draw(Look& look, Document& document, const EditorContext& context, ImVec2 size) {
  assert(context.language != nullptr);
  const ImRect area(ImGui::GetCursorScreenPos(), ImGui::GetCursorScreenPos() + ImMax(size, {1, 1}));
  const bool wasHidden = std::exchange(drawnFrame_, ImGui::GetFrameCount()) != ImGui::GetFrameCount() - 1;
  if (wasHidden || !context.keyboardEnabled) {
    menu_.close();
    picker_.close();
  }
  needsFrame_ = false;
  EditorContext own = context;
  own.keyboardEnabled = context.keyboardEnabled && !hasModal();
  const editing::InputFrame frame{look, document, own, viewport_};
  readInput(frame, area);
  updateScroll(look.theme, own);
  if (const auto offset = editing::addSwatchControls(frame)) openPicker(frame, *offset);
  menu_.placeBar(frame, pointer_.moves());
  paint({look.theme, document, own, viewport_}, look);
}

editing::ClipboardCommand EditorView::drawPopups(Look& look, Document& document, const EditorContext& context,
                                                 const ImRect& picture) {
  // The text may have been changed or swapped since draw().
  if (!context.keyboardEnabled || drawnFrame_ != ImGui::GetFrameCount() || lastSeen_ != Snapshot(document)) return {};
  const editing::InputFrame frame{look, document, context, viewport_};
  const editing::ClipboardCommand command = menu_.draw(frame);
  picker_.draw(frame, picture);
  if (lastSeen_ != Snapshot(document)) {
    // Neither Select all nor a new colour should scroll.
    keyboard_.caretMoved(document);
    help_.dismiss();
    lastSeen_ = Snapshot(document);
    needsFrame_ = true;
  }
  return command;
}

bool EditorView::wantsKey(ImGuiKeyChord chord) const {
  return hasModal() ? chord == ImGuiKey_Escape : keyboard_.actionOf(chord) != editing::Action::None;
}

bool EditorView::holdsBack(const Compilation& compilation, const Diagnostic& diagnostic) const {
  return holdsBack(compilation.source.original(), editing::toDocumentSpan(compilation.source, diagnostic.span));
}

// Half a word also causes complaints beside it, such as a missing operand or quote.
bool EditorView::holdsBack(std::string_view text, Span span) const {
  if (!keyboard_.completion.open()) return false;
  const Span word = keyboard_.completion.word;
  const size_t from = std::min<size_t>(std::min(span.end, word.end), text.size());
  const size_t to = std::max<size_t>(from, std::max(span.begin, word.begin));
  return text.substr(from, to - from).find('\n') == std::string_view::npos;
}

void EditorView::setFocused(bool focused) {
  if (focused == keyboard_.focused) return;
  if (focused) keyboard_.find.releaseFocus();
  keyboard_.completion.close();
  keyboard_.focused = focused;
  typing_ = false;
  needsFrame_ = true;
}

void EditorView::setComposition(std::string_view text) {
  if (text == composition_) return;
  composition_ = text;
  keyboard_.composing = !text.empty();
  keyboard_.completion.close();
  scrollToCaret_ = true;
}

double EditorView::secondsUntilNextFrame() const {
  // A hidden editor waits for nothing.
  if (drawnFrame_ != ImGui::GetFrameCount()) return std::numeric_limits<double>::infinity();
  if (needsFrame_ || scrollToCaret_ || findWanted_ || keyboard_.keyHeld || keyboard_.find.needsFrame()) {
    return 0;
  }
  return std::min(pointer_.secondsUntilNextFrame(), help_.secondsUntilNextFrame());
}

std::optional<ImVec2> EditorView::positionOf(uint32_t offset) const {
  if (drawnFrame_ < 0) return std::nullopt;
  const ImVec2 middle = viewport_.pointOf({offset}) + ImVec2(viewport_.grid.cell, viewport_.grid.rowHeight) / 2;
  return viewport_.grid.bounds.Contains(middle) ? std::optional(middle) : std::nullopt;
}

std::vector<std::string> EditorView::suggestions() const {
  std::vector<std::string> words;
  for (const editing::Suggestion& item : keyboard_.completion.items) words.push_back(item.word);
  return words;
}

}  // namespace turtle::ui
