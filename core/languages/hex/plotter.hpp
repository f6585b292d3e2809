#pragma once

#include <memory>

#include "core/languages/common/machine.hpp"
#include "core/languages/hex/stream.hpp"

namespace turtle::hex {

// The stream must outlive the machine.
std::unique_ptr<Machine> startPlotter(const Stream& stream);

}  // namespace turtle::hex
