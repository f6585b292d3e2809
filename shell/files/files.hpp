// File access for the command line and the desktop program. A read has a size limit, and a write is atomic:
//
//   Contents input = readFile(path, kMaxSourceBytes);
//   if (!input.failure && identify(output) != input.identity) failure = writeFile(output, transform(input.bytes));
//
// Every failure names the file, and is safe to print on a terminal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/source/result.hpp"

namespace turtle::files {

// A 32-bit BMP of the largest canvas, or the log of a million `vm` steps, and still well inside a 1 GiB process.
constexpr size_t kMaxComparedBytes = size_t{256} << 20;

// Identifies a regular file, whichever of its names is used.
struct Identity {
  uint64_t device = 0;
  uint64_t inode = 0;

  bool operator==(const Identity&) const = default;
};

// Gives nothing if the file is missing or is not a regular file.
std::optional<Identity> identify(const std::string& path);
std::optional<Identity> identify(int descriptor);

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
Contents readDescriptor(int descriptor, const std::string& name, size_t limit);

// Replaces the file atomically, keeping its permissions and any symbolic link to it. A device or a pipe is written to
// as it is.
std::optional<Failure> writeFile(const std::string& path, std::string_view bytes);
std::optional<Failure> writeStandardOutput(std::string_view bytes);
std::optional<Failure> writeDescriptor(int descriptor, const std::string& name, std::string_view bytes);

// Makes a closed pipe and a file size limit fail the write that meets them, instead of ending the process.
void reportWriteErrors();

// The parts of a path. The folder is empty or ends in a slash; the extension is empty or starts with a dot.
std::string_view folderOf(std::string_view path);
std::string_view nameOf(std::string_view path);
std::string_view extensionOf(std::string_view path);

// A path for a message: whole, in quotes, on one line, with control characters made visible.
std::string quotePath(std::string_view path);

}  // namespace turtle::files
