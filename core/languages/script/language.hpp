// `script` is a turtle language of words and indented loops. docs/languages/script.md is its reference.
#pragma once

#include "core/languages/common/writer.hpp"

namespace turtle::script {

const Language& language();
// What language().writer() returns.
std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::script
