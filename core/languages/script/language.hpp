// `script` is a turtle language of words and indented loops. docs/languages/script.md is its reference.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::script {

const Language& language();

}  // namespace turtle::script
