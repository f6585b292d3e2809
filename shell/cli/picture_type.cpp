#include "shell/cli/picture_type.hpp"

#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"

namespace turtle::cli {
namespace {

std::string pictureTypeList(std::string_view prefix) {
  std::vector<std::string> names;
  for (const PictureTypeInfo& info : pictureTypes()) names.push_back(concat({prefix, info.name}));
  return listChoices(std::vector<std::string_view>(names.begin(), names.end()));
}

}  // namespace

PictureType choosePictureType(const Request& request, const std::string& output) {
  if (request.pictureType) {
    if (const PictureTypeInfo* info = findPictureType(*request.pictureType)) return info->type;
    throw CommandError("--type takes " + pictureTypeList("") + ", not " + quote(*request.pictureType));
  }
  const std::string_view extension = files::extensionOf(output);
  if (const PictureTypeInfo* info = extension.empty() ? nullptr : findPictureType(extension.substr(1))) {
    return info->type;
  }
  if (output == kStandardStream || (output.starts_with("/dev/") && extension.empty()) || files::isStream(output)) {
    return PictureType::Bmp;
  }
  throw CommandError("cannot tell the picture type of " + files::quotePath(output) + "; end its name with " +
                     pictureTypeList("."));
}

}  // namespace turtle::cli
