// This Writer writes a drawing as a `binary` program, or a `binary` program in another layout.
#pragma once

#include <memory>

#include "core/languages/binary/pose.hpp"
#include "core/languages/common/writer.hpp"

namespace turtle::binary {

std::unique_ptr<Writer> makeWriter(const Settings& settings);

}  // namespace turtle::binary
