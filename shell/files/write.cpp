// The functions of files.hpp that write. A file is replaced by writing a temporary one and renaming it.
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <tuple>

#include "shell/files/descriptor.hpp"
#include "shell/files/files.hpp"

namespace turtle::files {
namespace {

constexpr int kMaxLinkHops = 40;         // as the kernel allows
constexpr int kMaxTemporaryNames = 100;  // each is taken only if a killed process with this id left it behind
constexpr mode_t kNewFileMode = 0666;    // less the umask

std::optional<Failure> writeFailure(const std::string& name, int error) {
  if (error == 0) return std::nullopt;
  const char* cause = error == EPIPE    ? "the pipe was closed by its reader"
                      : error == ENOENT ? "its folder does not exist"
                      : error == EISDIR ? "it is a folder"
                                        : std::strerror(error);
  return Failure{"cannot write " + name + ": " + cause};
}

// This and the other functions that return an int give 0 or an errno value.
int writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<size_t>(count));
    } else if (errno == EAGAIN) {
      pollfd writable{.fd = descriptor, .events = POLLOUT};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

int writeAndClose(Descriptor& file, std::string_view bytes) {
  if (const int error = writeAll(file.get(), bytes)) return error;
  return file.close() ? 0 : errno;
}

int writeInPlace(const std::string& path, std::string_view bytes) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY));
  return file ? writeAndClose(file, bytes) : errno;
}

// Unlike realpath(), this also follows a link whose target does not exist yet.
std::string followLinks(std::string path) {
  std::array<char, PATH_MAX> buffer;
  for (int hop = 0; hop < kMaxLinkHops; ++hop) {
    const ssize_t length = readlink(path.c_str(), buffer.data(), buffer.size());
    if (length <= 0) break;
    path.resize(buffer[0] == '/' ? 0 : folderOf(path).size());
    path.append(buffer.data(), static_cast<size_t>(length));
  }
  return path;
}

// Delays Ctrl+C and similar signals, which would leave the temporary file behind.
class DelayedInterrupts {
 public:
  DelayedInterrupts() {
    sigset_t interrupts;
    sigemptyset(&interrupts);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) sigaddset(&interrupts, number);
    pthread_sigmask(SIG_BLOCK, &interrupts, &previous_);
  }
  DelayedInterrupts(const DelayedInterrupts&) = delete;
  DelayedInterrupts& operator=(const DelayedInterrupts&) = delete;
  ~DelayedInterrupts() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }

 private:
  sigset_t previous_{};
};

int replace(const std::string& path, std::string_view bytes, const struct stat* old) {
  const DelayedInterrupts delayed;
  const std::string prefix = std::string(folderOf(path)) + ".turtle-" + std::to_string(getpid()) + '-';
  for (int attempt = 0; attempt < kMaxTemporaryNames; ++attempt) {
    const std::string temporary = prefix + std::to_string(attempt);
    Descriptor file(open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode));
    if (!file && errno == EEXIST) continue;
    if (!file) return errno;
    if (old != nullptr) {
      // Only root may change the owner, and some file systems have no modes: neither is a reason to lose the contents.
      std::ignore = fchown(file.get(), old->st_uid, old->st_gid);
      fchmod(file.get(), old->st_mode & ACCESSPERMS);
    }
    int error = writeAndClose(file, bytes);
    if (error == 0 && std::rename(temporary.c_str(), path.c_str()) != 0) error = errno;
    if (error != 0) unlink(temporary.c_str());
    return error;
  }
  return EEXIST;
}

int writePath(const std::string& path, std::string_view bytes) {
  // Reopening these would lose the shell's `>>`, and fails on a socket.
  if (path == "/dev/stdout" || path == "/dev/fd/1") return writeAll(STDOUT_FILENO, bytes);

  struct stat old {};
  if (stat(path.c_str(), &old) != 0) return errno == ENOENT ? replace(followLinks(path), bytes, nullptr) : errno;
  if (!S_ISREG(old.st_mode)) return writeInPlace(path, bytes);
  if (access(path.c_str(), W_OK) != 0) return errno;

  // /dev/fd/N can lead to a file that no longer has a name.
  const std::string target = followLinks(path);
  return identify(target) == identify(path) ? replace(target, bytes, &old) : writeInPlace(path, bytes);
}

}  // namespace

std::optional<Failure> writeFile(const std::string& path, std::string_view bytes) {
  return writeFailure(quotePath(path), writePath(path, bytes));
}

std::optional<Failure> writeStandardOutput(std::string_view bytes) {
  return writeDescriptor(STDOUT_FILENO, "to standard output", bytes);
}

std::optional<Failure> writeDescriptor(int descriptor, const std::string& name, std::string_view bytes) {
  return writeFailure(name, writeAll(descriptor, bytes));
}

void reportWriteErrors() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace turtle::files
