// Chooses the file format of the picture that a command writes.
#pragma once

#include <string>

#include "core/export/export.hpp"
#include "shell/cli/request.hpp"

namespace turtle::cli {

// From --type, or else from the output's extension. A stream without either gets a BMP.
PictureType choosePictureType(const Request& request, const std::string& output);

}  // namespace turtle::cli
