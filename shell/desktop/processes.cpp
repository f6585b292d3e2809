#include "shell/desktop/processes.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cassert>
#include <cerrno>
#include <csignal>
#include <optional>
#include <thread>

#include "shell/files/descriptor.hpp"
#include "shell/files/files.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it

namespace turtle::desktop {
namespace {

constexpr size_t kMaxOutputBytes = size_t{1} << 20;  // a path or a list of settings

// With standard output on `output` if that is open, and the signals that this process blocks or ignores restored.
std::optional<pid_t> spawn(std::vector<std::string>& command, const files::Descriptor& output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  if (output) {
    posix_spawn_file_actions_adddup2(&actions, output.get(), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  }

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigaddset(&signals, SIGPIPE);
  sigaddset(&signals, SIGXFSZ);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  std::vector<char*> arguments(command.size() + 1, nullptr);
  for (size_t index = 0; index < command.size(); ++index) arguments[index] = command[index].data();
  pid_t id = 0;
  const int error = posix_spawnp(&id, arguments.front(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? std::optional(id) : std::nullopt;
}

// Leaves the child for the main thread to reap, so that until then its id cannot become another process's.
ProcessExit awaitExit(pid_t id, const files::Descriptor& output) {
  ProcessExit exit;
  if (output) exit.output = files::readDescriptor(output.get(), "a program's output", kMaxOutputBytes).bytes;
  siginfo_t info{};
  while (waitid(P_PID, static_cast<id_t>(id), &info, WEXITED | WNOWAIT) != 0 && errno == EINTR) {
  }
  exit.status = info.si_code == CLD_EXITED ? info.si_status : -1;
  return exit;
}

}  // namespace

Processes::~Processes() {
  for (const pid_t id : attached_) kill(id, SIGTERM);
}

bool Processes::start(std::vector<std::string> command, std::function<void(const ProcessExit&)> done, Kind kind) {
  assert(!command.empty());
  std::array<int, 2> ends{-1, -1};
  if (kind == Kind::Attached) {
    if (pipe(ends.data()) != 0) return false;
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  auto reading = std::make_unique<files::Descriptor>(ends[0]);
  const std::optional<pid_t> started = spawn(command, files::Descriptor(ends[1]));
  if (!started) return false;

  const pid_t id = *started;
  if (kind == Kind::Attached) attached_.insert(id);
  // The thread may outlive this object, but what it posts is only run while the main loop, and so this object, lives.
  std::thread([this, id, tasks = tasks_, reading = std::move(reading), done = std::move(done)]() mutable {
    tasks->post([this, id, exit = awaitExit(id, *reading), done = std::move(done)] {
      attached_.erase(id);
      waitpid(id, nullptr, 0);
      done(exit);
    });
  }).detach();
  return true;
}

}  // namespace turtle::desktop
