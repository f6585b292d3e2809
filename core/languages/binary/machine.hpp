// The machine of `binary` runs one command a step. Its log is the disassembly.
#pragma once

#include <memory>

#include "core/languages/binary/assembler.hpp"
#include "core/languages/binary/pose.hpp"
#include "core/languages/common/machine.hpp"

namespace turtle::binary {

// Both must outlive the machine.
std::unique_ptr<Machine> startMachine(const Listing& listing, const Settings& settings);

}  // namespace turtle::binary
