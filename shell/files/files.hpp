// File access for the command line and the desktop program. A read has a size limit, and a write is atomic:
//
//   Contents input = readFile(path, kMaxSourceBytes);
//   if (!input.failure && identify(output) != input.identity) failure = writeFile(output, transform(input.bytes));
//
// Every failure names the file, and is safe to print on a terminal.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "core/source/result.hpp"
#include "shell/files/system.hpp"

namespace turtle::files {

// A 32-bit BMP of the largest canvas, or the log of a million `vm` steps, and still well inside a 1 GiB process.
constexpr size_t kMaxComparedBytes = size_t{256} << 20;

// Gives nothing if the file is missing or is not a regular file.
inline std::optional<Identity> identify(const std::string& path) { return statusOf(path).identity; }

// Whether the path leads to a device, a pipe or a socket.
bool isStream(const std::string& path);

struct Contents {
  std::string bytes;
  std::optional<Identity> identity;
  std::optional<Failure> failure;
  bool tooLarge = false;  // the failure's cause
};

// Fails as soon as more than `limit` bytes are found.
Contents readFile(const std::string& path, size_t limit);
Contents readStandardInput(size_t limit);
// `name` is what a failure calls it.
Contents readHandle(Handle handle, const std::string& name, size_t limit);

// As writePath().
std::optional<Failure> writeFile(const std::string& path, std::string_view bytes);
std::optional<Failure> writeStandardOutput(std::string_view bytes);
void writeStandardError(std::string_view text);

// The parts of a path. The folder is empty or ends in a separator; the extension is empty or starts with a dot.
std::string_view folderOf(std::string_view path);
std::string_view nameOf(std::string_view path);
std::string_view extensionOf(std::string_view path);
// One that stays right when the current folder is another.
std::string absolutePath(const std::string& path);

// A path for a message: whole, in quotes, on one line, with control characters made visible.
std::string quotePath(std::string_view path);

}  // namespace turtle::files
