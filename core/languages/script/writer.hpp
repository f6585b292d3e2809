// This Writer writes a drawing as a `script` program, with `repeat` where that saves lines.
#pragma once

#include <memory>

#include "core/languages/common/writer.hpp"

namespace turtle::script {

std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::script
