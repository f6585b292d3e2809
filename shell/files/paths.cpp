// The functions of files.hpp that split a path, or ask what it leads to.
#include <sys/stat.h>

#include "core/source/text.hpp"
#include "shell/files/files.hpp"

namespace turtle::files {
namespace {

std::optional<Identity> identityOf(const struct stat& status) {
  if (!S_ISREG(status.st_mode)) return std::nullopt;
  return Identity{.device = static_cast<uint64_t>(status.st_dev), .inode = status.st_ino};
}

}  // namespace

std::optional<Identity> identify(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? identityOf(status) : std::nullopt;
}

std::optional<Identity> identify(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 ? identityOf(status) : std::nullopt;
}

bool isStream(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

std::string_view folderOf(std::string_view path) { return path.substr(0, path.rfind('/') + 1); }

std::string_view nameOf(std::string_view path) { return path.substr(folderOf(path).size()); }

std::string_view extensionOf(std::string_view path) {
  const std::string_view name = nameOf(path);
  const size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? std::string_view() : name.substr(dot);
}

std::string quotePath(std::string_view path) { return concat({"'", printable(path), "'"}); }

}  // namespace turtle::files
