#include "shell/ui/storage/desktop_memory.hpp"

#include "core/link/encoding.hpp"
#include "core/source/text.hpp"
#include "shell/ui/storage/record.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kDesktopKey = "desktop";
constexpr std::string_view kDesktopHeading = "turtle-desktop 1";
constexpr size_t kMostRecentFiles = 10;

// Its body has a percent-encoded path on each line.
Record readDesktopRecord(Host& host) {
  return readRecord(kDesktopHeading, host.read(kDesktopKey).value_or("")).value_or(Record());
}

void writeDesktopRecord(Host& host, const Record& record) {
  host.write(kDesktopKey, writeRecord(kDesktopHeading, record.fields, record.body));  // the drafts report a failure
}

void writeRecentFiles(Host& host, const std::vector<std::string>& paths) {
  Record record{readDesktopRecord(host).fields};
  for (const std::string& path : paths) record.body += percentEncode(path) + '\n';
  writeDesktopRecord(host, record);
}

}  // namespace

std::vector<std::string> readRecentFiles(Host& host) {
  const Record record = readDesktopRecord(host);
  std::vector<std::string> paths;
  for (std::string_view rest = record.body; !rest.empty() && paths.size() < kMostRecentFiles;) {
    const auto path = percentDecode(takeUntil(rest, '\n'), /*plusIsSpace=*/false);
    if (path && !path->empty()) paths.push_back(*path);
  }
  return paths;
}

void noteRecentFile(Host& host, const std::string& path) {
  std::vector<std::string> paths = readRecentFiles(host);
  std::erase(paths, path);
  if (paths.size() == kMostRecentFiles) paths.pop_back();
  paths.insert(paths.begin(), path);
  writeRecentFiles(host, paths);
}

void forgetRecentFile(Host& host, const std::string& path) {
  std::vector<std::string> paths = readRecentFiles(host);
  if (std::erase(paths, path) > 0) writeRecentFiles(host, paths);
}

std::string readSiteAddress(Host& host) { return std::string(readDesktopRecord(host).fields.get("site")); }

void writeSiteAddress(Host& host, const std::string& address) {
  Record record = readDesktopRecord(host);
  record.fields.setExactly("site", address);
  writeDesktopRecord(host, record);
}

}  // namespace turtle::ui
