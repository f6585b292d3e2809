// An EditorContext is what the editor shows besides the text: the language, the problems and the running step.
#pragma once

#include <optional>

#include "core/languages/load.hpp"
#include "core/playback/line_counts.hpp"

namespace turtle::ui {

// Spans are in compilation->source.
struct EditorContext {
  const Language* language = nullptr;
  const Compilation* compilation = nullptr;  // of exactly the document's text; null while that is still to be compiled
  const Diagnostics* diagnostics = nullptr;  // null when `compilation` is
  std::optional<Span> running;               // the step just taken, or being drawn
  std::optional<Span> next;                  // the step to come; only while the run is paused
  bool atBreakpoint = false;                 // the run has stopped because `next` has a breakpoint
  bool showsCause = false;                   // the user asked which step did something, and `running` is the answer
  uint64_t step = 0;                         // how many have been taken
  bool showsCounts = false;                  // the gutter has a column for `lineCounts`
  const LineCounts* lineCounts = nullptr;    // null unless they are of this text
  bool readonly = false;
  bool keyboardEnabled = true;  // false while a dialog or menu is open
};

}  // namespace turtle::ui
