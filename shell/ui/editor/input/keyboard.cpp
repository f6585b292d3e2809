#include "shell/ui/editor/input/keyboard.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

bool isModifierEvent(const ImGuiInputEvent& event) {
  return event.Type == ImGuiInputEventType_Key && (event.Key.Key & ImGuiMod_Mask_) != 0;
}

// Home goes to the start of a wrapped row, then to the line's first word, then to and fro between that and the margin.
Position homeOf(const Scene& scene, Position from) {
  const Layout& layout = scene.viewport.layout;
  const uint32_t line = scene.document.lineOf(from.offset);
  const uint32_t rowStart = layout.rowSpan(layout.rowOf(from.offset, from.upstream)).begin;
  const uint32_t firstWord = scene.document.indentEnd(line);
  if (rowStart > firstWord && rowStart != from.offset) return {rowStart};
  return {from.offset == firstWord ? scene.document.lineStart(line) : firstWord};
}

Position endOf(const Scene& scene, Position from) {
  const Layout& layout = scene.viewport.layout;
  const Span row = layout.rowSpan(layout.rowOf(from.offset, from.upstream));
  if (row.end != from.offset) return {row.end, true};
  return {scene.document.lineEnd(scene.document.lineOf(from.offset))};
}

}  // namespace

Action Keyboard::actionOf(ImGuiKeyChord chord) const {
  if (!takesKeys_ || composing || (!focused && !find.hasKeys())) return Action::None;
  const Action action = actionFor(chord, mac_);
  if ((action == Action::FindNext || action == Action::FindPrevious) && !find.isOpen()) return Action::None;
  if (find.hasKeys() && action == Action::Enter) return action;
  if (readonly_ && changesText(action)) return Action::None;
  if (find.hasKeys() && (action < Action::Escape || action > Action::Replace)) return Action::None;
  return action;
}

void Keyboard::caretMoved(const Document& document) {
  goalColumn_.reset();
  completion.close();
  typist_.follow(document);
}

void Keyboard::read(const Scene& scene) {
  mac_ = scene.look.theme.mac;
  readonly_ = scene.context.readonly;
  takesKeys_ = scene.context.takesKeys;
  acted = sawShortcut = false;
  if (!focused || readonly_ || !takesKeys_) completion.close();

  // The events keep the order of keys and characters within a frame, which ImGui's key states lose.
  const ImVector<ImGuiInputEvent>& events = GImGui->InputEventsTrail;
  ImGuiKeyChord modifiers = ImGui::GetIO().KeyMods;
  for (const ImGuiInputEvent& event : events) {
    if (isModifierEvent(event)) modifiers ^= event.Key.Key;
  }
  for (const ImGuiInputEvent& event : events) {
    if (isModifierEvent(event)) {
      modifiers ^= event.Key.Key;
    } else if (event.Type == ImGuiInputEventType_Key && event.Key.Down) {
      press(scene, modifiers | event.Key.Key);
    } else if (event.Type == ImGuiInputEventType_Text) {
      // AltGr arrives as Ctrl and Alt together; with Ctrl alone or Cmd, the key is a shortcut.
      const bool shortcut =
          (modifiers & (ImGuiMod_Ctrl | ImGuiMod_Alt)) == ImGuiMod_Ctrl || (modifiers & ImGuiMod_Super) != 0;
      const bool altShortcut = !mac_ && (modifiers & (ImGuiMod_Ctrl | ImGuiMod_Alt)) == ImGuiMod_Alt &&
                               event.Text.Char >= '0' && event.Text.Char <= '9';
      if (!shortcut && !altShortcut) type(scene, event.Text.Char);
    }
  }
  keyHeld = repeating_ != ImGuiKey_None && ImGui::IsKeyDown(repeating_);
  if (keyHeld && !ImGui::IsKeyPressed(repeating_, false) && ImGui::IsKeyPressed(repeating_, true)) {
    press(scene, modifiers | repeating_);
  }
}

void Keyboard::type(const Scene& scene, char32_t character) {
  if (!focused || readonly_ || !takesKeys_) return;
  if (character == '\n') {
    completion.close();
    typist_.breakLine(scene.document, scene.context.language);
  } else if (character == '\t' || (character >= ' ' && character != 0x7F)) {
    std::string bytes;
    appendCharacter(bytes, character);
    typist_.type(scene.document, bytes);
    suggest(scene, completion.asked && isWordCharacter(character));
  }
  goalColumn_.reset();
  acted = true;
}

void Keyboard::suggest(const Scene& scene, bool asked) {
  if (scene.context.language == nullptr) return;
  scene.viewport.update();
  completion.suggest(scene.document, *scene.context.language, scene.viewport.highlighter, asked);
}

void Keyboard::press(const Scene& scene, ImGuiKeyChord chord) {
  const auto key = static_cast<ImGuiKey>(chord & ~ImGuiMod_Mask_);
  if (key >= ImGuiKey_LeftCtrl && key <= ImGuiKey_RightSuper) return;
  const Action action = actionOf(chord);
  repeating_ = action == Action::None || action == Action::Escape ? ImGuiKey_None : key;
  if (action == Action::None) {
    const ImGuiKeyChord held = chord & (ImGuiMod_Ctrl | ImGuiMod_Alt | ImGuiMod_Super);
    sawShortcut =
        sawShortcut || (key >= ImGuiKey_F1 && key <= ImGuiKey_F12) || held == ImGuiMod_Ctrl || held == ImGuiMod_Super;
    return;
  }
  const bool shift = (chord & ImGuiMod_Shift) != 0;
  acted = acted || action != Action::Escape;
  if (steerCompletion(scene, action, shift)) return;

  const bool narrowsCompletion = completion.open() && action == Action::EraseLeft;
  const bool asked = completion.asked;
  completion.close();
  scene.viewport.update();
  if (action < Action::Up || action > Action::PageDown) goalColumn_.reset();
  if (movesCaret(action)) {
    moveCaret(scene, action, shift);
  } else {
    perform(scene, action, shift);
  }
  if (narrowsCompletion) suggest(scene, asked);
  typist_.follow(scene.document);
}

bool Keyboard::steerCompletion(const Scene& scene, Action action, bool shift) {
  if (!completion.open() || shift) return false;
  if (action == Action::Up || action == Action::Down) {
    completion.browse(action == Action::Up ? -1 : 1);
  } else if (action == Action::Tab || (action == Action::Enter && (completion.browsed || completion.asked))) {
    completion.accept(scene.document);
  } else if (action == Action::Escape) {
    completion.close();
  } else {
    return false;
  }
  return true;
}

Position Keyboard::rowsAway(const Scene& scene, Position from, int rows) {
  const Layout& layout = scene.viewport.layout;
  const uint32_t start = layout.rowOf(from.offset, from.upstream);
  if (!goalColumn_) goalColumn_ = layout.columnOf(start, from.offset);
  int64_t row = int64_t{start} + rows;
  while (rows > 0 && row < layout.rowCount() && !layout.hasText(static_cast<uint32_t>(row))) ++row;
  if (row < 0) return {0};
  if (row >= layout.rowCount()) return {scene.document.size()};
  return scene.viewport.positionIn(static_cast<uint32_t>(row), scene.viewport.columnX(*goalColumn_));
}

void Keyboard::moveCaret(const Scene& scene, Action action, bool extend) {
  const std::string_view text = scene.document.text();
  const Selection selection = scene.document.selection();
  const Position from = scene.viewport.caret();
  const bool collapses = !extend && !selection.empty();
  const int page = std::max(1, static_cast<int>(scene.viewport.pageRows()) - 1);
  Position to;
  switch (action) {
    case Action::Left:
      to.offset = collapses ? selection.begin() : previousCharacter(text, from.offset);
      break;
    case Action::Right:
      to.offset = collapses ? selection.end() : nextCharacter(text, from.offset);
      break;
    case Action::WordLeft:
      to.offset = previousWord(text, from.offset);
      break;
    case Action::WordRight:
      to.offset = nextWord(text, from.offset);
      break;
    case Action::Up:
    case Action::Down:
      to = rowsAway(scene, from, action == Action::Up ? -1 : 1);
      break;
    case Action::PageUp:
    case Action::PageDown: {
      const int rows = action == Action::PageUp ? -page : page;
      to = rowsAway(scene, from, rows);
      scene.viewport.scrollTo(scene.viewport.layout.top + rows);
      break;
    }
    case Action::Home:
      to = homeOf(scene, from);
      break;
    case Action::End:
      to = endOf(scene, from);
      break;
    default:
      to.offset = action == Action::TextEnd ? scene.document.size() : 0;
  }
  scene.document.select({extend ? selection.anchor : to.offset, to.offset});
  scene.viewport.setUpstream(to);
}

void Keyboard::perform(const Scene& scene, Action action, bool shift) {
  Document& document = scene.document;
  switch (action) {
    case Action::SelectAll:
      document.select({0, document.size()});
      break;
    case Action::Escape:
      focused = find.isOpen();
      find.close();
      break;
    case Action::Find:
    case Action::Replace:
      find.open(document, action == Action::Replace);
      focused = false;
      break;
    case Action::FindNext:
    case Action::FindPrevious:
      find.selectMatch(document, action == Action::FindNext);
      break;
    case Action::Complete:
      suggest(scene, true);
      break;
    case Action::Enter:
      if (find.hasKeys()) {
        find.submit(scene, shift);
      } else {
        typist_.breakLine(document, scene.context.language);
      }
      break;
    default:
      edit(scene, action);
  }
}

void Keyboard::edit(const Scene& scene, Action action) {
  Document& document = scene.document;
  const uint32_t caret = document.selection().caret;
  switch (action) {
    case Action::Tab:
      indent(document);
      break;
    case Action::Outdent:
      outdent(document);
      break;
    case Action::EraseLeft:
      eraseTo(document, backspaceTarget(document));
      break;
    case Action::EraseRight:
      eraseTo(document, nextCharacter(document.text(), caret));
      break;
    case Action::EraseWordLeft:
      eraseTo(document, previousWord(document.text(), caret));
      break;
    case Action::EraseWordRight:
      eraseTo(document, nextWord(document.text(), caret));
      break;
    case Action::EraseToLineStart:
      eraseTo(document,
              std::min(document.lineStart(document.lineOf(caret)), previousCharacter(document.text(), caret)));
      break;
    case Action::Undo:
      document.undo();
      break;
    case Action::Redo:
      document.redo();
      break;
    case Action::Comment:
      if (scene.context.language != nullptr) toggleComment(document, scene.context.language->info().lineComment);
      break;
    case Action::MoveLinesUp:
    case Action::MoveLinesDown:
      moveSelectedLines(document, action == Action::MoveLinesUp);
      break;
    case Action::CopyLinesUp:
    case Action::CopyLinesDown:
      duplicateLines(document, action == Action::CopyLinesUp);
      break;
    default:
      break;
  }
}

}  // namespace turtle::ui::editing
