// `binary` is a language of 16-bit commands. docs/languages/binary.md is its reference.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::binary {

const Language& language();

}  // namespace turtle::binary
