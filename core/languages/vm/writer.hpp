// This Writer writes a drawing as a `vm` program.
#pragma once

#include <memory>

#include "core/languages/common/writer.hpp"

namespace turtle::vm {

std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::vm
