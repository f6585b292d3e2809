// `vm` is the assembly language of a small register machine. docs/languages/vm.md is its reference.
#pragma once

#include "core/languages/common/writer.hpp"

namespace turtle::vm {

const Language& language();
// What language().writer() returns.
std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::vm
