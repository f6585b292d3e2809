// A program has no jumps, so every warning of its run is known before it starts; so is how other layouts would fare.
#pragma once

#include "core/languages/binary/assembler.hpp"
#include "core/languages/binary/pose.hpp"

namespace turtle::binary {

// For a listing without errors.
void review(const Listing& listing, const Settings& settings, assembly::Problems& problems);

// Whether some layout draws these bytes without a warning.
bool drawsCleanly(std::string_view bytes);

}  // namespace turtle::binary
