// `binary` is a language of 16-bit commands. docs/languages/binary.md is its reference.
#pragma once

#include "core/languages/common/writer.hpp"

namespace turtle::binary {

const Language& language();
// What language().writer() returns.
std::unique_ptr<Writer> makeWriter(const Options& options);

}  // namespace turtle::binary
