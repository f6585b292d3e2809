// `hex` is a plotter's stream of opcodes and values, in hex digits. docs/languages/hex.md is its reference.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::hex {

const Language& language();

}  // namespace turtle::hex
