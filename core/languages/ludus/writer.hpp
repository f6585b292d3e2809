// This writer turns a drawing into a `ludus` program.
#pragma once

#include <memory>

#include "core/languages/common/writer.hpp"

namespace turtle::ludus {

std::unique_ptr<Writer> makeWriter();

}  // namespace turtle::ludus
