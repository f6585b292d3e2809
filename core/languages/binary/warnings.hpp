// A `binary` program has no jumps, so all its warnings are found before it runs. They include advice on a better
// layout.
#pragma once

#include "core/languages/binary/machine.hpp"

namespace turtle::binary {

void reportWarnings(const Listing& listing, const Settings& settings, assembly::Problems& problems);

// Whether some layout draws these bytes without a warning.
bool drawsCleanly(std::string_view bytes);

}  // namespace turtle::binary
