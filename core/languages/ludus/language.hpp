// `ludus` is the turtle-graphics JSON protocol. docs/languages/ludus.md is its reference.
#pragma once

#include "core/languages/common/writer.hpp"

namespace turtle::ludus {

const Language& language();
// What language().writer() returns.
std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::ludus
