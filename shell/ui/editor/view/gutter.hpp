// Paints the gutter, and puts what it shows into words: the steps, how often each line ran, and where the jumps go.
#pragma once

#include <optional>
#include <string>

#include "shell/ui/editor/view/painter.hpp"
#include "shell/ui/look/widgets.hpp"

namespace turtle::ui::editing {

void paintGutter(const PaintFrame& frame, const PaintState& state);
// Adds the texts "editor-step", "editor-counts" and "editor-jumps", each only if it has something to say.
void describeGutter(const PaintFrame& frame, Look& look);

// None if the line has no command, or its count is not known.
std::optional<uint64_t> runCount(const PaintFrame& frame, uint32_t line);
// In at most four cells, rounded down: "999×", "1.2k", "20M".
std::string shortCount(uint64_t count);

}  // namespace turtle::ui::editing
