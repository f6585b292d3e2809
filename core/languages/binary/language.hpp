// The language `binary`, as docs/languages/binary.md describes it.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::binary {

const Language& language();

}  // namespace turtle::binary
