// `ludus` is the turtle-graphics JSON protocol. docs/languages/ludus.md is its reference.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::ludus {

const Language& language();

}  // namespace turtle::ludus
