#include "shell/files/storage.hpp"

#include <algorithm>

#include "shell/files/files.hpp"

namespace turtle::files {
namespace {

constexpr size_t kMaxStoredBytes = size_t{64} << 20;  // the text form of the largest raw program fits

// A failure shows in the write that follows.
void makeFolders(const std::filesystem::path& folder) {
  std::error_code ignored;
  if (!folder.has_relative_path() || std::filesystem::exists(folder, ignored)) return;
  makeFolders(folder.parent_path());
  if (std::filesystem::create_directory(folder, ignored)) {
    std::filesystem::permissions(folder, std::filesystem::perms::owner_all, ignored);
  }
}

}  // namespace

std::optional<std::string> Storage::pathOf(std::string_view key) const {
  const bool valid = !key.empty() && key.front() != '.' &&
                     key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789.-") == std::string_view::npos;
  if (!valid || folder_.empty()) return std::nullopt;
  return folder_ + '/' + std::string(key);
}

std::optional<std::string> Storage::read(std::string_view key) const {
  const std::optional<std::string> path = pathOf(key);
  if (!path || statusOf(*path).kind != Kind::File) return std::nullopt;
  Contents contents = readFile(*path, kMaxStoredBytes);
  if (contents.failure) return std::nullopt;
  return std::move(contents.bytes);
}

std::optional<Failure> Storage::write(std::string_view key, std::string_view value) const {
  if (folder_.empty()) return Failure{"there is no folder for drafts: this user has no home folder"};
  const std::optional<std::string> path = pathOf(key);
  if (!path) return Failure{quotePath(key) + " is not a name that can be stored"};
  if (value.size() > kMaxStoredBytes) return Failure{"the text is too large to store"};
  makeFolders(nativePath(folder_));
  return writeFile(*path, value);
}

void Storage::erase(std::string_view key) const {
  std::error_code ignored;
  if (const std::optional<std::string> path = pathOf(key)) std::filesystem::remove(nativePath(*path), ignored);
}

std::vector<std::string> Storage::keys() const {
  std::vector<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(nativePath(folder_), error), end; !error && entry != end;
       entry.increment(error)) {
    const std::u8string utf8 = entry->path().filename().u8string();
    std::string name(utf8.begin(), utf8.end());
    if (pathOf(name)) names.push_back(std::move(name));
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace turtle::files
