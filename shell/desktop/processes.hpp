// Processes runs other programs, without a shell and without waiting for them:
//
//   processes.start({"zenity", "--file-selection"}, [](const ProcessExit& exit) { ... });  // called from the main loop
#pragma once

#include <sys/types.h>

#include <functional>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "shell/desktop/task_queue.hpp"

namespace turtle::desktop {

struct ProcessExit {
  int status = 0;  // negative when a signal ended it
  std::string output;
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

 private:
  std::shared_ptr<TaskQueue> tasks_;
  std::set<pid_t> attached_;
};

}  // namespace turtle::desktop
