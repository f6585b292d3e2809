// `hex` is a plotter's stream of opcodes and values, in hex digits. docs/languages/hex.md is its reference.
#pragma once

#include "core/languages/common/writer.hpp"

namespace turtle::hex {

const Language& language();
// What language().writer() returns.
std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::hex
