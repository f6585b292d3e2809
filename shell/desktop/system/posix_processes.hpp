// Processes runs other programs, without a shell and without waiting for them:
//
//   processes.start({"zenity", "--file-selection"}, [](const ProcessExit& exit) { ... });  // called from the main loop
#pragma once

#include <sys/types.h>

#include <functional>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "shell/desktop/system/task_queue.hpp"

namespace turtle::desktop {

struct ProcessExit {
  int status = 0;  // negative when a signal ended it
  std::string output;

  // The output, without the line end after it.
  std::string line() const { return output.substr(0, output.size() - (output.ends_with('\n') ? 1 : 0)); }
};

class Processes {
 public:
  enum class Kind : uint8_t {
    Attached,  // its output is read, and it is ended when this program ends
    Detached   // such as a browser
  };

  explicit Processes(std::shared_ptr<TaskQueue> tasks) : tasks_(std::move(tasks)) {}
  Processes(const Processes&) = delete;
  Processes& operator=(const Processes&) = delete;
  ~Processes();

  // False when the program is not installed; `done` is then never called.
  bool start(std::vector<std::string> command, std::function<void(const ProcessExit&)> done,
             Kind kind = Kind::Attached);
  // The same for a detached program that reads `input`. What it writes is dropped.
  bool feed(std::vector<std::string> command, std::string_view input, std::function<void(const ProcessExit&)> done);

 private:
  // Runs `talk`, which gives the program's output, on a thread of its own, and waits there for the program's end.
  void follow(pid_t id, std::function<std::string()> talk, std::function<void(const ProcessExit&)> done);

  std::shared_ptr<TaskQueue> tasks_;
  std::set<pid_t> attached_;
};

// Posts `task` when the process is told to end. Call it before any other thread starts, as those inherit its signal
// mask.
void postOnTermination(std::shared_ptr<TaskQueue> tasks, std::function<void()> task);

}  // namespace turtle::desktop
