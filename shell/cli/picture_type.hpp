#pragma once

#include <string>

#include "core/export/export.hpp"
#include "shell/cli/request.hpp"

namespace turtle::cli {

// That of --type, or else of the output's extension. A stream without either takes a BMP.
PictureType choosePictureType(const Request& request, const std::string& output);

}  // namespace turtle::cli
