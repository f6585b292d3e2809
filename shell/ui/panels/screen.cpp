#include "shell/ui/panels/screen.hpp"

#include <algorithm>

#include "core/languages/registry.hpp"

namespace turtle::ui {

Screen::Screen(Host& host, Window& windowToUse, bool embedded)
    : window(windowToUse), session(host, embedded), picture(windowToUse), editors_(languages().size()) {}

EditorView& Screen::editor() const {
  const auto all = languages();
  return editors_[static_cast<size_t>(std::find(all.begin(), all.end(), &session.language()) - all.begin())];
}

EditorContext Screen::editorContext() const {
  EditorContext context{&session.language(), session.compilation(), session.diagnostics()};
  if (session.runs() && !session.player.previewing()) {
    context.running = session.player.machine().lastSpan();
    if (!session.player.playing()) context.next = session.player.machine().nextSpan();
  }
  context.readonly = !editable();
  context.takesKeys = overlay == Overlay::None && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  return context;
}

void Screen::open(Overlay wanted) {
  overlay = wanted;
  menuCorner = ImGui::GetItemRectMax() + ImVec2(0, 4);
}

void Screen::goTo(Span span) const {
  if (session.compilation() == nullptr) return;
  const uint32_t offset = session.compilation()->source.toOriginal(span.begin);
  session.document().select({offset, offset});
  editor().revealCaret();
}

}  // namespace turtle::ui
