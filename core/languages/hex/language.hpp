// The language `hex`, as docs/languages/hex.md describes it.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::hex {

const Language& language();

}  // namespace turtle::hex
