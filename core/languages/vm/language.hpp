// `vm` is the assembly language of a small register machine. docs/languages/vm.md is its reference.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::vm {

const Language& language();

}  // namespace turtle::vm
