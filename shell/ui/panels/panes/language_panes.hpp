// The Reference and Bits panes explain the language. Each fills the current ImGui window, which scrolls.
#pragma once

#include "shell/ui/editor/view/context.hpp"
#include "shell/ui/look/widgets.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui {

// The language's instructions and options, from its tables.
void drawReference(Look& look, std::string_view id, const Language& language);

// The fields of the command at the caret, or of the running one if that moved last; a click flips a bit. For languages
// with a raw form.
void drawBitInspector(Look& look, Document& document, const EditorContext& context);

}  // namespace turtle::ui
