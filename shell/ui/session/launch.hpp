// A Launch says how the playground was opened: by which link, and with which program.
#pragma once

#include <optional>

#include "core/link/link.hpp"
#include "shell/ui/storage/drafts.hpp"

namespace turtle::ui {

struct Launch {
  const bool embedded;
  Link link;
  std::optional<Draft> starter;   // the link's own program
  std::optional<Draft> original;  // what Reset returns to: the starter, or a program that the embedding page loaded

  UiMode mode() const { return link.ui; }
  bool editable() const { return link.editable(); }
};

}  // namespace turtle::ui
