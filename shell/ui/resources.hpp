#pragma once

#include <string_view>

namespace turtle::ui {

// A file built into the program, such as "fonts/ui.ttf" or "examples/vm/gallery.tsv". Empty for an unknown path.
std::string_view resource(std::string_view path);

}  // namespace turtle::ui
