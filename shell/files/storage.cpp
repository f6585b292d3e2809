#include "shell/files/storage.hpp"

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "shell/files/files.hpp"
#include "shell/files/settings.hpp"

namespace turtle::files {
namespace {

constexpr size_t kMaxStoredBytes = size_t{64} << 20;  // the text form of the largest raw program fits

// A failure shows in the write that follows.
void makeFolders(const std::string& folder) {
  for (size_t end = 0; end != std::string::npos;) {
    end = folder.find('/', end + 1);
    mkdir(folder.substr(0, end).c_str(), S_IRWXU);
  }
}

}  // namespace

std::string Storage::userFolder() {
  // The XDG specification says to ignore a relative path.
  const std::optional<std::string> state = environmentValue("XDG_STATE_HOME");
  if (state && state->starts_with('/')) return *state + "/turtle-playground";
  const std::optional<std::string> home = environmentValue("HOME");
  return home ? *home + "/.local/state/turtle-playground" : "";
}

std::optional<std::string> Storage::pathOf(std::string_view key) const {
  const bool valid = !key.empty() && key.front() != '.' &&
                     key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-") == std::string_view::npos;
  if (!valid || folder_.empty()) return std::nullopt;
  return folder_ + '/' + std::string(key);
}

std::optional<std::string> Storage::read(std::string_view key) const {
  const std::optional<std::string> path = pathOf(key);
  if (!path || !identify(*path)) return std::nullopt;
  Contents contents = readFile(*path, kMaxStoredBytes);
  if (contents.failure) return std::nullopt;
  return std::move(contents.bytes);
}

std::optional<Failure> Storage::write(std::string_view key, std::string_view value) const {
  if (folder_.empty()) return Failure{"there is no folder for drafts: neither XDG_STATE_HOME nor HOME is set"};
  const std::optional<std::string> path = pathOf(key);
  if (!path) return Failure{quotePath(key) + " is not a name that can be stored"};
  if (value.size() > kMaxStoredBytes) return Failure{"the text is too large to store"};
  makeFolders(folder_);
  return writeFile(*path, value);
}

void Storage::erase(std::string_view key) const {
  if (const std::optional<std::string> path = pathOf(key)) unlink(path->c_str());
}

std::vector<std::string> Storage::keys() const {
  std::vector<std::string> names;
  DIR* folder = opendir(folder_.c_str());
  if (folder == nullptr) return names;
  while (const dirent* entry = readdir(folder)) {
    if (pathOf(entry->d_name)) names.emplace_back(entry->d_name);
  }
  closedir(folder);
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace turtle::files
