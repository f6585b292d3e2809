// An InputFrame is what the editor's input code works with during one frame. Only that code changes the document.
#pragma once

#include "shell/ui/editor/view/viewport.hpp"
#include "shell/ui/look/widgets.hpp"

namespace turtle::ui::editing {

struct InputFrame {
  Look& look;
  Document& document;
  const EditorContext& context;
  Viewport& viewport;
};

}  // namespace turtle::ui::editing
