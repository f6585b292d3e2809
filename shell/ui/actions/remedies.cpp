// The part of Actions that carries out a problem's remedy.
#include "core/languages/registry.hpp"
#include "shell/ui/actions/actions.hpp"
#include "shell/ui/actions/screen.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {

std::optional<Remedy> Actions::offered(const std::optional<Remedy>& remedy) const {
  using enum Remedy::Kind;
  if (!remedy || remedy->kind == RaiseLimit || remedy->kind == ZoomOut) return remedy;
  // An exercise's language and options are the teacher's choice.
  const Session& session = screen_.session;
  if (session.launch.editable() && (remedy->kind == Edit || session.activeExercise() == nullptr)) return remedy;
  return remedy->fitsCanvas() ? std::optional(Remedy{.kind = ZoomOut}) : std::nullopt;
}

void Actions::apply(const Remedy& remedy) {
  Session& session = screen_.session;
  Document& document = session.workspace.document();
  if (session.runner.compilation() == nullptr) return;  // the text has changed in this frame
  switch (remedy.kind) {
    case Remedy::Kind::Edit: {
      const Span span = session.runner.compilation()->source.toOriginal(remedy.edit.span);
      document.replace(span.begin, span.end, remedy.edit.replacement);
      screen_.editor().revealCaret();
      // So that Undo works. On a touch screen it would open the keyboard.
      if (!screen_.look.theme.touch) screen_.editor().setFocused(true);
      return;
    }
    case Remedy::Kind::SetOptions: {
      Options options = session.workspace.options();
      for (const Option& option : remedy.options) options.set(option.key, option.value);
      return session.setOptions(std::move(options));
    }
    case Remedy::Kind::UseLanguage:
      return openDraft(session, {.language = *findLanguage(remedy.language), .text = document.text(), .edited = true});
    case Remedy::Kind::RaiseLimit:
      return session.runner.player.raiseStepLimit();
    case Remedy::Kind::ZoomOut:
      return screen_.picture.showEverything(session.runner.player);
  }
}

}  // namespace turtle::ui
