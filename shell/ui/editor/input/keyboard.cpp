#include "shell/ui/editor/input/keyboard.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/text/movement.hpp"

namespace turtle::ui::editing {
namespace {

bool isModifierEvent(const ImGuiInputEvent& event) {
  return event.Type == ImGuiInputEventType_Key && (event.Key.Key & ImGuiMod_Mask_) != 0;
}

// Home goes to the start of a wrapped row, then to the line's first word, then back and forth between that and the
// margin.
Position homeOf(const InputFrame& frame, Position from) {
  const Layout& layout = frame.viewport.layout;
  const uint32_t line = frame.document.lineOf(from.offset);
  const uint32_t rowStart = layout.rowSpan(layout.rowOf(from.offset, from.upstream)).begin;
  const uint32_t firstWord = frame.document.indentEnd(line);
  if (rowStart > firstWord && rowStart != from.offset) return {rowStart};
  return {from.offset == firstWord ? frame.document.lineStart(line) : firstWord};
}

Position endOf(const InputFrame& frame, Position from) {
  const Layout& layout = frame.viewport.layout;
  const Span row = layout.rowSpan(layout.rowOf(from.offset, from.upstream));
  if (row.end != from.offset) return {.offset = row.end, .upstream = true};
  return {frame.document.lineEnd(frame.document.lineOf(from.offset))};
}

}  // namespace

Action Keyboard::actionOf(ImGuiKeyChord chord) const {
  if (!keyboardEnabled_ || composing) return Action::None;
  const Action action = actionFor(chord, mac_);
  if ((action == Action::Undo || action == Action::Redo) && find.justReplaced() && !readonly_) {
    // The focus may be on one of the bar's buttons, but not in a field of another pane.
    if (find.hasFocus() || !ImGui::GetIO().WantTextInput) return action;
  }
  if (!focused && !find.hasFocus()) return Action::None;
  if ((action == Action::FindNext || action == Action::FindPrevious) && !find.isOpen()) return Action::None;
  if (find.hasFocus() && action == Action::Enter) return action;
  if (readonly_ && changesText(action)) return Action::None;
  if (find.hasFocus() && !worksInFindBar(action)) return Action::None;
  return action;
}

void Keyboard::caretMoved(const Document& document) {
  goalColumn_.reset();
  completion.close();
  indenter_.caretMoved(document);
}

void Keyboard::read(const InputFrame& frame) {
  mac_ = frame.look.theme.mac;
  readonly_ = frame.context.readonly;
  keyboardEnabled_ = frame.context.keyboardEnabled;
  acted = sawShortcut = false;
  popup = Action::None;
  if (!focused || readonly_ || !keyboardEnabled_) completion.close();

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
      press(frame, modifiers | event.Key.Key);
    } else if (event.Type == ImGuiInputEventType_Text) {
      // AltGr arrives as Ctrl and Alt together; with Ctrl alone or Cmd, the key is a shortcut.
      const bool shortcut =
          (modifiers & (ImGuiMod_Ctrl | ImGuiMod_Alt)) == ImGuiMod_Ctrl || (modifiers & ImGuiMod_Super) != 0;
      if (!shortcut) type(frame, event.Text.Char);
    }
  }
  keyHeld = repeating_ != ImGuiKey_None && ImGui::IsKeyDown(repeating_);
  if (keyHeld && !ImGui::IsKeyPressed(repeating_, false) && ImGui::IsKeyPressed(repeating_, true)) {
    press(frame, modifiers | repeating_);
  }
}

void Keyboard::type(const InputFrame& frame, char32_t character) {
  if (!focused || readonly_ || !keyboardEnabled_) return;
  if (character == '\n') {
    completion.close();
    indenter_.breakLine(frame.document, frame.context.language);
  } else if (character == '\t' || (character >= ' ' && character != 0x7F)) {
    std::string bytes;
    appendCharacter(bytes, character);
    indenter_.type(frame.document, bytes);
    suggest(frame, completion.asked && isWordCharacter(character));
  }
  goalColumn_.reset();
  acted = true;
}

void Keyboard::suggest(const InputFrame& frame, bool asked) {
  frame.viewport.update();
  completion.suggest(frame.document, *frame.context.language, frame.viewport.highlighter, asked);
}

void Keyboard::press(const InputFrame& frame, ImGuiKeyChord chord) {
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
  if (handleCompletionKey(frame, action, shift)) return;

  const bool narrowsCompletion = completion.open() && action == Action::EraseLeft;
  const bool asked = completion.asked;
  completion.close();
  frame.viewport.update();
  if (!movesVertically(action)) goalColumn_.reset();
  if (movesCaret(action)) {
    const Position to = destinationOf(frame, action, shift);
    frame.document.select({shift ? frame.document.selection().anchor : to.offset, to.offset});
    frame.viewport.setUpstream(to);
  } else {
    perform(frame, action, shift);
  }
  if (narrowsCompletion) suggest(frame, asked);
  indenter_.caretMoved(frame.document);
}

bool Keyboard::handleCompletionKey(const InputFrame& frame, Action action, bool shift) {
  if (!completion.open() || shift) return false;
  if (action == Action::Up || action == Action::Down) {
    completion.browse(action == Action::Up ? -1 : 1);
  } else if (action == Action::Tab || (action == Action::Enter && (completion.browsed || completion.asked))) {
    completion.accept(frame.document);
  } else if (action == Action::Escape) {
    completion.close();
  } else {
    return false;
  }
  return true;
}

Position Keyboard::moveByRows(const InputFrame& frame, Position from, int rows) {
  const Layout& layout = frame.viewport.layout;
  const uint32_t start = layout.rowOf(from.offset, from.upstream);
  if (!goalColumn_) goalColumn_ = layout.columnOf(start, from.offset);
  int64_t row = int64_t{start} + rows;
  while (rows > 0 && row < layout.rowCount() && !layout.hasText(static_cast<uint32_t>(row))) ++row;
  if (row < 0) return {};
  if (row >= layout.rowCount()) return {frame.document.size()};
  return frame.viewport.positionIn(static_cast<uint32_t>(row), frame.viewport.columnX(*goalColumn_));
}

Position Keyboard::destinationOf(const InputFrame& frame, Action action, bool extend) {
  const std::string_view text = frame.document.text();
  const Selection selection = frame.document.selection();
  const Position from = frame.viewport.caret();
  const bool collapses = !extend && !selection.empty();
  const int page = std::max(1, static_cast<int>(frame.viewport.pageRows()) - 1);
  switch (action) {
    case Action::Left:
      return {collapses ? selection.begin() : previousCharacter(text, from.offset)};
    case Action::Right:
      return {collapses ? selection.end() : nextCharacter(text, from.offset)};
    case Action::WordLeft:
      return {previousWord(text, from.offset)};
    case Action::WordRight:
      return {nextWord(text, from.offset)};
    case Action::Up:
    case Action::Down:
      return moveByRows(frame, from, action == Action::Up ? -1 : 1);
    case Action::PageUp:
    case Action::PageDown: {
      const int rows = action == Action::PageUp ? -page : page;
      const Position to = moveByRows(frame, from, rows);
      frame.viewport.scrollTo(frame.viewport.layout.top + rows);
      return to;
    }
    case Action::Home:
      return homeOf(frame, from);
    case Action::End:
      return endOf(frame, from);
    default:
      return {action == Action::TextEnd ? frame.document.size() : 0};
  }
}

void Keyboard::perform(const InputFrame& frame, Action action, bool shift) {
  Document& document = frame.document;
  switch (action) {
    case Action::SelectAll:
      document.select({0, document.size()});
      break;
    case Action::Escape:
      if (numbers.dragging()) return numbers.cancelDrag(document);
      focused = find.isOpen();
      find.close();
      break;
    case Action::Menu:
    case Action::PickColor:
      popup = action;
      break;
    case Action::Increase:
    case Action::Decrease:
      numbers.nudge(frame, (action == Action::Increase ? 1 : -1) * (shift ? 10 : 1));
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
      suggest(frame, /*asked=*/true);
      break;
    case Action::Enter:
      if (find.hasFocus()) {
        find.submit(frame, shift);
      } else {
        indenter_.breakLine(document, frame.context.language);
      }
      break;
    default:
      edit(frame, action);
  }
}

void Keyboard::edit(const InputFrame& frame, Action action) {
  Document& document = frame.document;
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
      toggleComment(document, frame.context.language->info().lineComment);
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
