// This Writer writes a drawing as a `hex` program.
#pragma once

#include <memory>

#include "core/languages/common/writer.hpp"

namespace turtle::hex {

std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::hex
