// The functions of files.hpp that read.
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cassert>
#include <cerrno>
#include <cstring>

#include "shell/files/descriptor.hpp"
#include "shell/files/files.hpp"

namespace turtle::files {
namespace {

constexpr size_t kMebibyte = size_t{1} << 20;
constexpr size_t kReadChunkBytes = size_t{64} << 10;  // what a pipe holds

Contents readFailure(const std::string& name, int error) {
  return {.failure =
              Failure{"cannot read " + name + ": " + (error == EISDIR ? "it is a folder" : std::strerror(error))}};
}

Contents tooLarge(const std::string& name, size_t limit) {
  return {.failure = Failure{name + " is too large: the limit is " + std::to_string(limit / kMebibyte) + " MiB"},
          .tooLarge = true};
}

}  // namespace

Contents readDescriptor(int descriptor, const std::string& name, size_t limit) {
  assert(limit % kMebibyte == 0);
  Contents contents{.identity = identify(descriptor)};

  struct stat status {};
  if (contents.identity && fstat(descriptor, &status) == 0) {
    if (static_cast<uint64_t>(status.st_size) > limit) return tooLarge(name, limit);
    contents.bytes.reserve(static_cast<size_t>(status.st_size));
  }

  std::array<char, kReadChunkBytes> chunk;
  while (true) {
    const size_t room = limit - contents.bytes.size();
    const ssize_t count = read(descriptor, chunk.data(), std::min(chunk.size(), room + 1));
    if (count == 0) return contents;
    if (count > 0) {
      if (static_cast<size_t>(count) > room) return tooLarge(name, limit);
      contents.bytes.append(chunk.data(), static_cast<size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd readable{.fd = descriptor, .events = POLLIN};
      poll(&readable, 1, -1);
    } else if (errno != EINTR) {
      return readFailure(name, errno);
    }
  }
}

Contents readFile(const std::string& path, size_t limit) {
  const std::string name = quotePath(path);
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY));
  if (!file) return readFailure(name, errno);
  return readDescriptor(file.get(), name, limit);
}

Contents readStandardInput(size_t limit) { return readDescriptor(STDIN_FILENO, "standard input", limit); }

}  // namespace turtle::files
