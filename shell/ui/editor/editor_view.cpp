#include "shell/ui/editor/editor_view.hpp"

#include <algorithm>

#include "shell/ui/editor/input/keyboard.hpp"
#include "shell/ui/editor/input/pointer.hpp"
#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/editor/view/popups.hpp"
#include "shell/ui/editor/view/viewport.hpp"

namespace turtle::ui {

struct EditorView::Parts {
  // The document as the view last left it, to tell when someone else has been at it.
  struct Seen {
    uint64_t revision = 0;
    Selection selection;

    explicit Seen(const Document& document) : revision(document.revision()), selection(document.selection()) {}
    Seen() = default;
    bool operator==(const Seen&) const = default;
  };

  void noticeChanges(const Document& document);
  void readKeys(const editing::Scene& scene, ImRect area);
  void readPointer(const editing::Scene& scene, ImRect area);
  void followRunning();
  void show(const editing::Scene& scene);

  editing::Viewport viewport;
  editing::Keyboard keyboard;
  editing::Pointer pointer;
  editing::SuggestionList suggestionList;
  editing::HoverHelp help;
  std::vector<Token> tokens;
  std::string composition;

  Seen seen;
  std::optional<Span> lastRunning;
  std::optional<bool> findWanted;  // with or without replace
  ImVec2 caret;
  float height = 0;
  int drawnFrame = -1;
  bool reveal = false;
  bool hovered = false;
  bool helpWanted = false;
  // The picture follows typing, and so does the running step. It must not pull the text away from the caret.
  bool typing = false;
  bool unsettled = false;
};

void EditorView::Parts::noticeChanges(const Document& document) {
  const Seen now(document);
  if (now == seen) return;
  keyboard.caretMoved(document);
  help.dismiss();
  typing = typing || now.revision != seen.revision;
  reveal = unsettled = true;
  seen = now;
}

void EditorView::Parts::readKeys(const editing::Scene& scene, ImRect area) {
  editing::FindBar& find = keyboard.find;
  const auto place = [&] {
    const float top = std::min(area.Max.y, area.Min.y + find.height(scene.look.theme, scene.context.readonly));
    viewport.place(scene.look.theme, {{area.Min.x, top}, area.Max});
  };
  place();
  if (findWanted) find.open(scene.document, *std::exchange(findWanted, std::nullopt));
  if (find.hasKeys()) keyboard.focused = false;
  keyboard.read(scene);
  if (keyboard.sawShortcut) typing = false;
  if (keyboard.acted) {
    typing = typing || scene.document.revision() != seen.revision;
    // Selecting all of a long text is no reason to leave one's place in it.
    reveal = scene.document.selection() != Selection{0, scene.document.size()};
    unsettled = true;
    help.dismiss();
    seen = Seen(scene.document);
  }

  const bool wasOpen = find.isOpen();
  find.draw(scene, area.Min, area.GetWidth());
  if (wasOpen && !find.isOpen()) keyboard.focused = true;
  // A click on one of the bar's buttons must not leave Enter and Escape with nobody.
  const ImRect bar(area.Min, {area.Max.x, viewport.grid.bounds.Min.y});
  if (ImGui::IsMouseReleased(ImGuiMouseButton_Left) && bar.Contains(ImGui::GetIO().MouseClickedPos[0]) &&
      !keyboard.focused && !find.hasKeys() && !scene.look.theme.touch) {
    find.takeKeys();
  }
  if (find.hasKeys()) keyboard.focused = false;
  noticeChanges(scene.document);
  place();
}

void EditorView::Parts::readPointer(const editing::Scene& scene, ImRect area) {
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
    if (suggestionList.read(scene, keyboard.completion)) noticeChanges(scene.document);
    hovered = false;
  }
  const size_t breakpoints = scene.document.breakpoints().size();
  const bool clicked = pointer.read(scene, hovered, ImGui::IsItemActive());
  if (clicked) {
    keyboard.find.releaseKeys();
    keyboard.focused = true;
    helpWanted = pointer.state().usedFinger && !scene.document.selection().empty();
  }
  if (clicked || seen != Seen(scene.document)) {
    keyboard.caretMoved(scene.document);
    help.dismiss();
    seen = Seen(scene.document);
    unsettled = true;
  }
  if (breakpoints != scene.document.breakpoints().size()) unsettled = true;
}

void EditorView::Parts::followRunning() {
  const std::optional<Span> running = viewport.marks.running;
  if (viewport.compilation() == nullptr || std::exchange(lastRunning, running) == running) return;
  constexpr double kRowsAround = 2;
  if (running && !typing && !reveal) viewport.reveal({running->begin}, kRowsAround);
}

void EditorView::Parts::show(const editing::Scene& scene) {
  tokens.clear();
  if (scene.context.language != nullptr &&
      !viewport.highlighter.tokenize(scene.document, *scene.context.language, viewport.visibleSpan(), tokens)) {
    unsettled = true;
  }
  const editing::FindBar& find = keyboard.find;
  paint(scene, {tokens, pointer.state(), find.isOpen() ? &find.search() : nullptr, composition, keyboard.focused});
  suggestionList.draw(scene, keyboard.completion);

  if (std::exchange(helpWanted, false)) help.showAt(scene, tokens, scene.document.selection().begin());
  if (!scene.context.takesKeys) help.dismiss();
  help.update(scene, tokens,
              hovered && !pointer.state().usedFinger && !pointer.state().onScrollbar && !ImGui::IsAnyMouseDown());
  help.draw(scene);

  const ImRect& bounds = viewport.grid.bounds;
  caret = ImClamp(viewport.pointOf(viewport.caret()), bounds.Min, bounds.Max - ImVec2(0, viewport.grid.rowHeight));
  if (keyboard.focused && !scene.context.readonly) {
    // Tells a desktop's input method where to put its window.
    GImGui->PlatformImeData.WantVisible = true;
    GImGui->PlatformImeData.InputPos = caret;
    GImGui->PlatformImeData.InputLineHeight = viewport.grid.rowHeight;
  }
}

EditorView::EditorView() : parts_(std::make_unique<Parts>()) {}
EditorView::EditorView(EditorView&&) noexcept = default;
EditorView& EditorView::operator=(EditorView&&) noexcept = default;
EditorView::~EditorView() = default;

void EditorView::draw(Look& look, Document& document, const EditorContext& context, ImVec2 size) {
  Parts& parts = *parts_;
  const editing::Scene scene{look, document, context, parts.viewport};
  const ImRect area(ImGui::GetCursorScreenPos(), ImGui::GetCursorScreenPos() + ImMax(size, {1, 1}));
  parts.drawnFrame = ImGui::GetFrameCount();
  parts.unsettled = false;
  const bool another = parts.viewport.beginFrame(document, context);
  parts.noticeChanges(document);
  if (another) {
    parts.keyboard.caretMoved(document);
    parts.typing = false;
    parts.reveal = true;
  }

  ImGui::BeginGroup();
  parts.readKeys(scene, area);
  parts.readPointer(scene, area);
  ImGui::EndGroup();
  const ImRect& bounds = parts.viewport.grid.bounds;
  const auto text = look.controls.add(
      {.id = "editor", .role = Role::Editor, .label = "Program", .min = bounds.Min, .max = bounds.Max});
  if (text && !context.readonly) {
    document.replace(0, document.size(), *text);
    parts.noticeChanges(document);
  }

  // A soft keyboard that opens takes height away, perhaps where the caret is.
  if (std::exchange(parts.height, bounds.GetHeight()) > bounds.GetHeight() && parts.keyboard.focused) {
    parts.reveal = true;
  }
  parts.viewport.place(look.theme, bounds);
  parts.followRunning();
  if (std::exchange(parts.reveal, false)) parts.viewport.reveal(parts.viewport.caret(), 1);
  parts.show(scene);
}

bool EditorView::focused() const { return parts_->keyboard.focused; }

void EditorView::setFocused(bool focused) {
  if (focused == parts_->keyboard.focused) return;
  if (focused) parts_->keyboard.find.releaseKeys();
  parts_->keyboard.focused = focused;
  parts_->typing = false;
  parts_->unsettled = true;
}

void EditorView::revealCaret() { parts_->reveal = true; }

void EditorView::openFind(bool withReplace) { parts_->findWanted = withReplace; }

bool EditorView::wantsKey(ImGuiKeyChord chord) const {
  return parts_->keyboard.actionOf(chord) != editing::Action::None;
}

ImVec2 EditorView::caretPosition() const { return parts_->caret; }

void EditorView::setComposition(std::string_view text) {
  if (text == parts_->composition) return;
  parts_->composition = text;
  parts_->keyboard.composing = !text.empty();
  parts_->keyboard.completion.close();
  parts_->reveal = true;
}

double EditorView::secondsUntilNextFrame() const {
  const Parts& parts = *parts_;
  // A hidden editor waits for nothing.
  if (parts.drawnFrame != ImGui::GetFrameCount()) return std::numeric_limits<double>::infinity();
  if (parts.unsettled || parts.reveal || parts.findWanted || parts.keyboard.keyHeld ||
      parts.keyboard.find.needsFrame()) {
    return 0;
  }
  return std::min(parts.pointer.secondsUntilNextFrame(), parts.help.secondsUntilNextFrame());
}

std::optional<ImVec2> EditorView::positionOf(uint32_t offset) const {
  const editing::Viewport& viewport = parts_->viewport;
  if (parts_->drawnFrame < 0) return std::nullopt;
  const ImVec2 middle = viewport.pointOf({offset}) + ImVec2(viewport.grid.cell, viewport.grid.rowHeight) / 2;
  return viewport.grid.bounds.Contains(middle) ? std::optional(middle) : std::nullopt;
}

std::string EditorView::hoverText() const { return parts_->help.text(); }

std::vector<std::string> EditorView::suggestions() const {
  std::vector<std::string> words;
  for (const editing::Suggestion& item : parts_->keyboard.completion.items) words.push_back(item.word);
  return words;
}

}  // namespace turtle::ui
