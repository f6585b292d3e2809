// Resources are the files built into the program: the fonts, the examples and the desktop window's icon.
#pragma once

#include <string_view>

namespace turtle::ui {

// By a path such as "fonts/ui.ttf" or "examples/vm/gallery.tsv". Empty for an unknown path.
std::string_view resource(std::string_view path);

}  // namespace turtle::ui
