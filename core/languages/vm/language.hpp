// The language `vm`, as docs/languages/vm.md describes it.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::vm {

const Language& language();

}  // namespace turtle::vm
