#include "shell/ui/actions/screen.hpp"

#include <algorithm>

#include "core/languages/registry.hpp"

namespace turtle::ui {

Screen::Screen(Host& host, Window& windowToUse, bool embedded)
    : window(windowToUse), session(host, embedded), picture(windowToUse, host), editors_(languages().size()) {}

size_t Screen::languageIndex() const {
  const auto all = languages();
  return static_cast<size_t>(std::find(all.begin(), all.end(), &session.workspace.language()) - all.begin());
}

EditorContext Screen::editorContext() const {
  const Runner& runner = session.runner;
  EditorContext context{&runner.language(), runner.compilation(), runner.diagnostics()};
  if (runner.textIsRunnable() && !runner.player.previewing()) {
    context.running = runner.player.machine().lastSpan();
    context.step = runner.player.step();
    if (!runner.player.playing()) context.next = runner.player.machine().nextSpan();
    context.atBreakpoint = runner.player.atBreakpoint();
    context.showsCause = runner.player.showsCause();
  }
  context.showsCounts = session.settings.lineCounts;
  if (runner.textIsRunnable()) context.lineCounts = runner.player.lineCounts();
  context.readonly = !session.launch.editable();
  context.keyboardEnabled = overlay == Overlay::None && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  return context;
}

bool Screen::wordIsUnfinished() const {
  const Diagnostics* all = session.runner.diagnostics();
  return session.runner.typing() || (all != nullptr && shownProblems().size() < all->items().size());
}

std::vector<const Diagnostic*> Screen::shownProblems() const {
  std::vector<const Diagnostic*> shown;
  if (session.runner.diagnostics() == nullptr) return shown;
  for (const Diagnostic& problem : session.runner.diagnostics()->items()) {
    if (!editor().holdsBack(*session.runner.compilation(), problem)) shown.push_back(&problem);
  }
  return shown;
}

void Screen::open(Overlay wanted) {
  overlay = wanted;
  menuCorner = ImGui::GetItemRectMax() + ImVec2(0, 4);
}

void Screen::moveCaretTo(Span span) {
  if (session.runner.compilation() == nullptr) return;
  const uint32_t offset = session.runner.compilation()->source.toOriginal(span.begin);
  session.workspace.document().select({offset, offset});
  editor().revealCaret();
}

void Screen::switchLanguage(const Language& language) {
  if (&language == &session.workspace.language()) return;
  const bool typing = editor().focused();
  editor().setFocused(false);
  session.switchTo(language);
  session.events.noteEdit();
  editor().setFocused(typing);
}

}  // namespace turtle::ui
