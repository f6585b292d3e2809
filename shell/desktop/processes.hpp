// Runs other programs, without a shell and without waiting for them:
//
//   processes.start({"zenity", "--file-selection"}, [](const Exit& exit) { ... });  // called from the main loop
#pragma once

#include <sys/types.h>

#include <functional>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "shell/desktop/inbox.hpp"

namespace turtle::desktop {

struct Exit {
  int status = 0;  // negative when a signal ended it
  std::string output;
};

class Processes {
 public:
  enum class Kind : uint8_t {
    Helper,      // its output is read, and it ends with us
    Independent  // such as a browser
  };

  explicit Processes(std::shared_ptr<Inbox> inbox) : inbox_(std::move(inbox)) {}
  Processes(const Processes&) = delete;
  Processes& operator=(const Processes&) = delete;
  ~Processes();

  // False when the program is not installed; `done` is then never called.
  bool start(std::vector<std::string> command, std::function<void(const Exit&)> done, Kind kind = Kind::Helper);

 private:
  std::shared_ptr<Inbox> inbox_;
  std::set<pid_t> helpers_;
};

}  // namespace turtle::desktop
