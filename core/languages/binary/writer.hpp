// Writes a drawing as a `binary` program.
#pragma once

#include <memory>

#include "core/languages/binary/pose.hpp"
#include "core/languages/common/writer.hpp"

namespace turtle::binary {

std::unique_ptr<Writer> makeWriter(const Settings& settings);

}  // namespace turtle::binary
