// The functions of system.hpp for Linux and macOS. A file is replaced by writing a temporary one and renaming it.
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <tuple>

#include "shell/files/files.hpp"
#include "shell/files/system.hpp"

namespace turtle::files {
namespace {

constexpr int kMaxLinkHops = 40;         // as the kernel allows
constexpr int kMaxTemporaryNames = 100;  // each is taken only if a killed process with this id left it behind
constexpr mode_t kNewFileMode = 0666;    // less the umask

int descriptorOf(Handle handle) { return static_cast<int>(handle); }

Status describe(const struct stat& status) {
  if (S_ISDIR(status.st_mode)) return {Kind::Folder};
  if (!S_ISREG(status.st_mode)) return {S_ISFIFO(status.st_mode) ? Kind::Pipe : Kind::Device};
#ifdef __APPLE__
  const timespec& time = status.st_mtimespec;
#else
  const timespec& time = status.st_mtim;
#endif
  return {.kind = Kind::File,
          .identity = Identity{.device = static_cast<uint64_t>(status.st_dev), .inode = status.st_ino},
          .size = static_cast<uint64_t>(status.st_size),
          .modified = static_cast<int64_t>(static_cast<uint64_t>(time.tv_sec) * 1'000'000'000 + time.tv_nsec)};
}

// After a failed read or write. Another process may have made a shared descriptor non-blocking.
bool shouldTryAgain(Handle handle, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd ready{.fd = descriptorOf(handle), .events = event};
  poll(&ready, 1, -1);
  return true;
}

int writeInPlace(const std::string& path, std::string_view bytes) {
  const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY);
  return file >= 0 ? writeAndClose(Handle{file}, bytes) : errno;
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
    const int file = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode);
    if (file < 0 && errno == EEXIST) continue;
    if (file < 0) return errno;
    if (old != nullptr) {
      // Only root may change the owner, and some file systems have no modes: neither is a reason to lose the contents.
      std::ignore = fchown(file, old->st_uid, old->st_gid);
      fchmod(file, old->st_mode & ACCESSPERMS);
    }
    int error = writeAndClose(Handle{file}, bytes);
    if (error == 0 && std::rename(temporary.c_str(), path.c_str()) != 0) error = errno;
    if (error != 0) unlink(temporary.c_str());
    return error;
  }
  return EEXIST;
}

}  // namespace

std::vector<std::string> startProgram(int count, char** arguments) {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return {arguments + 1, arguments + count};
}

std::optional<std::string> environmentValue(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

std::string userFolder() {
  // The XDG specification says to ignore a relative path.
  const std::optional<std::string> state = environmentValue("XDG_STATE_HOME");
  if (state && state->starts_with('/')) return *state + "/turtle-playground";
  const std::optional<std::string> home = environmentValue("HOME");
#ifdef __APPLE__
  return home ? *home + "/Library/Application Support/Turtle Playground" : "";
#else
  return home ? *home + "/.local/state/turtle-playground" : "";
#endif
}

Handle standardStream(Stream stream) { return static_cast<Handle>(stream); }

bool terminalCanErase() { return isatty(STDERR_FILENO) != 0 && environmentValue("TERM") != "dumb"; }

Status statusOf(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? describe(status) : Status();
}

Status statusOf(Handle handle) {
  if (isatty(descriptorOf(handle)) != 0) return {Kind::Terminal};
  struct stat status {};
  return fstat(descriptorOf(handle), &status) == 0 ? describe(status) : Status();
}

int openToRead(const std::string& path, Handle& opened) {
  opened = Handle{open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY)};
  return descriptorOf(opened) >= 0 ? 0 : errno;
}

int readSome(Handle handle, std::span<char> buffer, size_t& count) {
  ssize_t got = 0;
  while ((got = read(descriptorOf(handle), buffer.data(), buffer.size())) < 0) {
    if (!shouldTryAgain(handle, POLLIN)) return errno;
  }
  count = static_cast<size_t>(got);
  return 0;
}

int writeAll(Handle handle, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptorOf(handle), bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<size_t>(count));
    } else if (!shouldTryAgain(handle, POLLOUT)) {
      return errno;
    }
  }
  return 0;
}

int closeHandle(Handle handle) { return close(descriptorOf(handle)) == 0 ? 0 : errno; }

int writePath(const std::string& path, std::string_view bytes) {
  // Reopening these would lose the shell's `>>`, and fails on a socket.
  if (path == "/dev/stdout" || path == "/dev/fd/1") return writeAll(Handle{STDOUT_FILENO}, bytes);

  struct stat old {};
  if (stat(path.c_str(), &old) != 0) return errno == ENOENT ? replace(followLinks(path), bytes, nullptr) : errno;
  if (!S_ISREG(old.st_mode)) return writeInPlace(path, bytes);
  if (access(path.c_str(), W_OK) != 0) return errno;

  // /dev/fd/N can lead to a file that no longer has a name.
  const std::string target = followLinks(path);
  return identify(target) == identify(path) ? replace(target, bytes, &old) : writeInPlace(path, bytes);
}

std::string_view folderEndings() { return "/"; }

std::filesystem::path nativePath(const std::string& path) { return path; }

}  // namespace turtle::files
