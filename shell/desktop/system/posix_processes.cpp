#include "shell/desktop/system/posix_processes.hpp"

#include <SDL.h>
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
#include <utility>

#include "shell/files/files.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it

namespace turtle::desktop {
namespace {

constexpr size_t kMaxOutputBytes = size_t{1} << 20;  // a path or a list of settings

// Closes its file descriptor at the end of the scope.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  explicit operator bool() const { return number_ >= 0; }
  int get() const { return number_; }
  void close() {
    if (number_ >= 0) ::close(std::exchange(number_, -1));
  }

 private:
  int number_;
};

// A pipe whose ends other programs do not inherit. They are not open if it could not be made.
struct Pipe {
  Pipe() : Pipe(openEnds()) {}

  Descriptor reading;
  Descriptor writing;

 private:
  explicit Pipe(std::array<int, 2> ends) : reading(ends[0]), writing(ends[1]) {}
  static std::array<int, 2> openEnds() {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) return {-1, -1};
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    return ends;
  }
};

// With `descriptor`, if given, as its standard `stream` and nothing on the other two, and with the signals that this
// process blocks or ignores restored.
std::optional<pid_t> spawn(std::vector<std::string>& command, const Descriptor* descriptor, int stream) {
  assert(!command.empty());
  if (descriptor != nullptr && !*descriptor) return std::nullopt;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  if (descriptor != nullptr) {
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, descriptor->get(), stream);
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
int awaitExit(pid_t id) {
  siginfo_t info{};
  while (waitid(P_PID, static_cast<id_t>(id), &info, WEXITED | WNOWAIT) != 0 && errno == EINTR) {
  }
  return info.si_code == CLD_EXITED ? info.si_status : -1;
}

}  // namespace

Processes::~Processes() {
  for (const pid_t id : attached_) kill(id, SIGTERM);
}

bool Processes::start(std::vector<std::string> command, std::function<void(const ProcessExit&)> done, Kind kind) {
  const auto output = kind == Kind::Attached ? std::make_shared<Pipe>() : nullptr;
  const std::optional<pid_t> id = spawn(command, output ? &output->writing : nullptr, STDOUT_FILENO);
  if (!id) return false;
  if (output) {
    output->writing.close();
    attached_.insert(*id);
  }
  const auto read = [output] {
    return output ? files::readHandle(files::Handle{output->reading.get()}, "a program's output", kMaxOutputBytes).bytes
                  : "";
  };
  follow(*id, read, std::move(done));
  return true;
}

bool Processes::feed(std::vector<std::string> command, std::string_view input,
                     std::function<void(const ProcessExit&)> done) {
  const auto channel = std::make_shared<Pipe>();
  const std::optional<pid_t> id = spawn(command, &channel->reading, STDIN_FILENO);
  if (!id) return false;
  channel->reading.close();
  const auto write = [channel, bytes = std::string(input)] {
    // A program that stops reading says why in its exit status.
    files::writeAll(files::Handle{channel->writing.get()}, bytes);
    channel->writing.close();
    return std::string();
  };
  follow(*id, write, std::move(done));
  return true;
}

void Processes::follow(pid_t id, std::function<std::string()> talk, std::function<void(const ProcessExit&)> done) {
  // The thread may outlive this object, but what it posts is only run while the main loop, and so this object, lives.
  std::thread([this, id, tasks = tasks_, talk = std::move(talk), done = std::move(done)]() mutable {
    std::string output = talk();
    tasks->post([this, id, exit = ProcessExit{awaitExit(id), std::move(output)}, done = std::move(done)] {
      attached_.erase(id);
      waitpid(id, nullptr, 0);
      done(exit);
    });
  }).detach();
}

void postOnTermination(std::shared_ptr<TaskQueue> tasks, std::function<void()> task) {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : {SIGTERM, SIGINT, SIGHUP}) sigaddset(&signals, number);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::thread([signals, tasks = std::move(tasks), task = std::move(task)] {
    int number = 0;
    if (sigwait(&signals, &number) == 0) tasks->post(task);
  }).detach();
}

}  // namespace turtle::desktop
