// An EditorContext is what the editor shows besides the text: the language, the problems and the running step.
#pragma once

#include <optional>

#include "core/languages/load.hpp"

namespace turtle::ui {

// Spans are in compilation->source.
struct EditorContext {
  const Language* language = nullptr;
  const Compilation* compilation = nullptr;  // of exactly the document's text; null while that is still to be compiled
  const Diagnostics* diagnostics = nullptr;  // null when `compilation` is
  std::optional<Span> running;               // the step being shown: a coloured band, kept in view when it moves
  std::optional<Span> next;                  // the step to come: an arrow in the gutter
  bool readonly = false;
  bool keyboardEnabled = true;  // false while a dialog or menu is open
};

}  // namespace turtle::ui
