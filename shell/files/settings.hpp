// Reads the settings that the command line and the desktop program share: --set and environment variables.
#pragma once

#include <span>
#include <string>

#include "core/languages/common/options.hpp"

namespace turtle::files {

// Each is KEY=VALUE, as given to `--set`.
Result<Options> parseSettings(std::span<const std::string> settings);

// Names the page where the user's playground is hosted, for links.
constexpr char kBaseUrlVariable[] = "TURTLE_BASE_URL";

}  // namespace turtle::files
