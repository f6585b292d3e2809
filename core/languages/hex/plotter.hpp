// The plotter is the machine of `hex`. Its log is the listing, with lines such as `MV (1, 2);`.
#pragma once

#include <memory>

#include "core/languages/common/machine.hpp"
#include "core/languages/hex/stream.hpp"

namespace turtle::hex {

// The stream must outlive the machine.
std::unique_ptr<Machine> startPlotter(const Stream& stream);

}  // namespace turtle::hex
