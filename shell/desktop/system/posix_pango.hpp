// This draws text with the system's fonts, through Pango. Pango is loaded at the first use, so that the program builds
// and runs without it.
#pragma once

#include <optional>
#include <string_view>

#include "shell/ui/host.hpp"

namespace turtle::desktop {

// As Host::drawText(). None also where `library`, which is pangocairo, is not installed.
std::optional<ui::TextImage> drawWithPango(const char* library, std::string_view text, float size);

}  // namespace turtle::desktop
