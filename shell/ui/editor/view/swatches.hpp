// A Swatch is a small square that shows a colour of the program. It takes no cell: it lies in the blank space after the
// colour's text, so the text never moves for it. Where there is no such space, it is a bar under the text.
#pragma once

#include <imgui_internal.h>

#include <span>

#include "core/drawing/stroke.hpp"
#include "shell/ui/look/theme.hpp"
#include "shell/ui/text/document.hpp"

namespace turtle::ui::editing {

class Viewport;

struct Swatch {
  Span span;  // of the colour's text, in the document
  Color color;
  ImRect box;    // what is drawn
  ImRect reach;  // what a finger can hit
};

// Sets each one's `box` and `reach`.
void placeSwatches(std::span<Swatch> swatches, const Document& document, const Viewport& viewport);
void paintSwatch(ImDrawList& list, const Palette& colors, const Swatch& swatch);

}  // namespace turtle::ui::editing
