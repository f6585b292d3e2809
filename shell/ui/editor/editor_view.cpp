#include "shell/ui/editor/editor_view.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "shell/ui/editor/input/keyboard.hpp"
#include "shell/ui/editor/input/pointer.hpp"
#include "shell/ui/editor/view/hover_help.hpp"
#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/editor/view/suggestion_list.hpp"
#include "shell/ui/editor/view/viewport.hpp"

namespace turtle::ui {

struct EditorView::Impl {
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
  void readSuggestionList(Document& document);
  void updateScroll(const Theme& theme);
  void paint(const editing::PaintFrame& frame, Look& look);

  editing::Viewport viewport;
  editing::Keyboard keyboard;
  editing::Pointer pointer;
  editing::SuggestionList suggestionList;
  editing::HoverHelp help;
  std::vector<Token> tokens;
  std::string composition;

  Snapshot lastSeen;
  std::optional<Span> lastRunning;
  std::optional<bool> findWanted;  // set by openFind(), to its `withReplace`
  ImVec2 caret;
  float height = 0;
  int drawnFrame = -1;
  bool scrollToCaret = false;
  bool hovered = false;
  bool helpWanted = false;
  // Typing changes the running step, which must then not scroll the text away from the caret.
  bool typing = false;
  bool needsFrame = false;
};

void EditorView::Impl::detectChanges(const Document& document) {
  const Snapshot now(document);
  if (now == lastSeen) return;
  keyboard.caretMoved(document);
  help.dismiss();
  typing = typing || now.revision != lastSeen.revision;
  scrollToCaret = needsFrame = true;
  lastSeen = now;
}

void EditorView::Impl::readInput(const editing::InputFrame& frame, ImRect area) {
  const bool isNewDocument = viewport.beginFrame(frame.document, frame.context);
  detectChanges(frame.document);
  if (isNewDocument) {
    keyboard.caretMoved(frame.document);
    typing = false;
    scrollToCaret = true;
  }

  ImGui::BeginGroup();
  readKeys(frame, area);
  readPointer(frame, area);
  ImGui::EndGroup();
  const ImRect& bounds = viewport.grid.bounds;
  const auto text = frame.look.controls.add(
      {.id = "editor", .role = Role::Editor, .label = "Program", .min = bounds.Min, .max = bounds.Max});
  if (text && !frame.context.readonly) {
    frame.document.replace(0, frame.document.size(), *text);
    detectChanges(frame.document);
  }
}

void EditorView::Impl::readKeys(const editing::InputFrame& frame, ImRect area) {
  editing::FindBar& find = keyboard.find;
  const auto placeBelowFindBar = [&] {
    const float top = std::min(area.Max.y, area.Min.y + find.height(frame.look.theme, frame.context.readonly));
    viewport.setBounds(frame.look.theme, {{area.Min.x, top}, area.Max});
  };
  placeBelowFindBar();
  if (findWanted) find.open(frame.document, *std::exchange(findWanted, std::nullopt));
  if (find.hasFocus()) keyboard.focused = false;
  keyboard.read(frame);
  if (keyboard.sawShortcut) typing = false;
  if (keyboard.acted) {
    typing = typing || frame.document.revision() != lastSeen.revision;
    // Selecting all of a long text should not scroll to its end.
    scrollToCaret = frame.document.selection() != Selection{0, frame.document.size()};
    needsFrame = true;
    help.dismiss();
    lastSeen = Snapshot(frame.document);
  }

  const bool wasOpen = find.isOpen();
  find.update(frame, area.Min, area.GetWidth());
  if (wasOpen && !find.isOpen()) keyboard.focused = true;
  // A click on one of the bar's buttons must leave the focus where Enter and Escape still work.
  const ImRect bar(area.Min, {area.Max.x, viewport.grid.bounds.Min.y});
  if (ImGui::IsMouseReleased(ImGuiMouseButton_Left) && bar.Contains(ImGui::GetIO().MouseClickedPos[0]) &&
      !keyboard.focused && !find.hasFocus() && !frame.look.theme.touch) {
    find.requestFocus();
  }
  if (find.hasFocus()) keyboard.focused = false;
  detectChanges(frame.document);
  placeBelowFindBar();
}

void EditorView::Impl::readPointer(const editing::InputFrame& frame, ImRect area) {
  const ImRect bounds = viewport.grid.bounds;
  ImGui::SetCursorScreenPos(bounds.Min);
  ImGui::PushItemFlag(ImGuiItemFlags_NoNav | ImGuiItemFlags_NoTabStop, true);
  ImGui::InvisibleButton("editor", ImMax(bounds.GetSize(), {1, 1}));
  ImGui::PopItemFlag();
  ImGui::SetItemKeyOwner(ImGuiKey_MouseWheelY);
  hovered = ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    help.dismiss();
    if (!area.Contains(mouse)) keyboard.focused = typing = false;
  }

  if (hovered && keyboard.completion.open() && suggestionList.contains(mouse)) {
    readSuggestionList(frame.document);
    hovered = false;
  }
  const size_t breakpoints = frame.document.breakpoints().size();
  const bool clicked = pointer.read(frame, hovered, ImGui::IsItemActive());
  if (clicked) {
    keyboard.find.releaseFocus();
    keyboard.focused = true;
    helpWanted = pointer.state().usedFinger && !frame.document.selection().empty();
  }
  if (clicked || lastSeen != Snapshot(frame.document)) {
    keyboard.caretMoved(frame.document);
    help.dismiss();
    lastSeen = Snapshot(frame.document);
    needsFrame = true;
  }
  if (breakpoints != frame.document.breakpoints().size()) needsFrame = true;
}

void EditorView::Impl::readSuggestionList(Document& document) {
  const ImGuiIO& io = ImGui::GetIO();
  editing::Completion& completion = keyboard.completion;
  if (io.MouseWheel != 0) completion.browse(io.MouseWheel > 0 ? -1 : 1);
  const std::optional<size_t> item = suggestionList.itemAt(io.MousePos);
  if (!ImGui::IsMouseClicked(ImGuiMouseButton_Left) || !item || *item >= completion.items.size()) return;
  completion.chosen = *item;
  completion.accept(document);
  detectChanges(document);
}

void EditorView::Impl::updateScroll(const Theme& theme) {
  const ImRect bounds = viewport.grid.bounds;
  // A soft keyboard that opens takes height away, perhaps where the caret is.
  if (std::exchange(height, bounds.GetHeight()) > bounds.GetHeight() && keyboard.focused) scrollToCaret = true;
  viewport.setBounds(theme, bounds);
  const std::optional<Span> running = viewport.marks.running;
  const bool stepMoved = viewport.compilation() != nullptr && std::exchange(lastRunning, running) != running;
  if (std::exchange(scrollToCaret, false)) {
    viewport.reveal(viewport.caret(), /*margin=*/1);
  } else if (stepMoved && running && !typing) {
    viewport.reveal({running->begin}, /*margin=*/2);
  }
}

void EditorView::Impl::paint(const editing::PaintFrame& frame, Look& look) {
  tokens.clear();
  if (frame.context.language != nullptr &&
      !viewport.highlighter.tokenize(frame.document, *frame.context.language, viewport.visibleSpan(), tokens)) {
    needsFrame = true;
  }
  const editing::FindBar& find = keyboard.find;
  const editing::Search* search = find.isOpen() ? &find.search() : nullptr;
  editing::paint(frame, {tokens, pointer.state(), search, composition, keyboard.focused});
  suggestionList.draw(frame, keyboard.completion);

  if (std::exchange(helpWanted, false)) help.showAt(frame, tokens, frame.document.selection().begin());
  if (!frame.context.keyboardEnabled) help.dismiss();
  help.update(frame, tokens,
              hovered && !pointer.state().usedFinger && !pointer.state().onScrollbar && !ImGui::IsAnyMouseDown());
  help.draw(frame, look);

  const ImRect& bounds = viewport.grid.bounds;
  caret = ImClamp(viewport.pointOf(viewport.caret()), bounds.Min, bounds.Max - ImVec2(0, viewport.grid.rowHeight));
  if (keyboard.focused && !frame.context.readonly) {
    // Tells a desktop's input method where to put its window.
    GImGui->PlatformImeData.WantVisible = true;
    GImGui->PlatformImeData.InputPos = caret;
    GImGui->PlatformImeData.InputLineHeight = viewport.grid.rowHeight;
  }
}

EditorView::EditorView() : impl_(std::make_unique<Impl>()) {}
EditorView::EditorView(EditorView&&) noexcept = default;
EditorView& EditorView::operator=(EditorView&&) noexcept = default;
EditorView::~EditorView() = default;

void EditorView::draw(Look& look, Document& document, const EditorContext& context, ImVec2 size) {
  const ImRect area(ImGui::GetCursorScreenPos(), ImGui::GetCursorScreenPos() + ImMax(size, {1, 1}));
  impl_->drawnFrame = ImGui::GetFrameCount();
  impl_->needsFrame = false;
  impl_->readInput({look, document, context, impl_->viewport}, area);
  impl_->updateScroll(look.theme);
  impl_->paint({look.theme, document, context, impl_->viewport}, look);
}

bool EditorView::focused() const { return impl_->keyboard.focused; }

void EditorView::setFocused(bool focused) {
  if (focused == impl_->keyboard.focused) return;
  if (focused) impl_->keyboard.find.releaseFocus();
  impl_->keyboard.focused = focused;
  impl_->typing = false;
  impl_->needsFrame = true;
}

void EditorView::revealCaret() { impl_->scrollToCaret = true; }

void EditorView::openFind(bool withReplace) { impl_->findWanted = withReplace; }

bool EditorView::wantsKey(ImGuiKeyChord chord) const {
  return impl_->keyboard.actionOf(chord) != editing::Action::None;
}

ImVec2 EditorView::caretPosition() const { return impl_->caret; }

void EditorView::setComposition(std::string_view text) {
  if (text == impl_->composition) return;
  impl_->composition = text;
  impl_->keyboard.composing = !text.empty();
  impl_->keyboard.completion.close();
  impl_->scrollToCaret = true;
}

double EditorView::secondsUntilNextFrame() const {
  const Impl& impl = *impl_;
  // A hidden editor waits for nothing.
  if (impl.drawnFrame != ImGui::GetFrameCount()) return std::numeric_limits<double>::infinity();
  if (impl.needsFrame || impl.scrollToCaret || impl.findWanted || impl.keyboard.keyHeld ||
      impl.keyboard.find.needsFrame()) {
    return 0;
  }
  return std::min(impl.pointer.secondsUntilNextFrame(), impl.help.secondsUntilNextFrame());
}

std::optional<ImVec2> EditorView::positionOf(uint32_t offset) const {
  const editing::Viewport& viewport = impl_->viewport;
  if (impl_->drawnFrame < 0) return std::nullopt;
  const ImVec2 middle = viewport.pointOf({offset}) + ImVec2(viewport.grid.cell, viewport.grid.rowHeight) / 2;
  return viewport.grid.bounds.Contains(middle) ? std::optional(middle) : std::nullopt;
}

std::string EditorView::hoverText() const { return impl_->help.text(); }

std::vector<std::string> EditorView::suggestions() const {
  std::vector<std::string> words;
  for (const editing::Suggestion& item : impl_->keyboard.completion.items) words.push_back(item.word);
  return words;
}

}  // namespace turtle::ui
