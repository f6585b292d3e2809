// `script`: an indented turtle language. docs/languages/script.md is its reference.
#pragma once

#include "core/languages/common/language.hpp"

namespace turtle::script {

const Language& language();

}  // namespace turtle::script
