// How other threads reach the main loop, which sleeps in SDL_WaitEvent():
//
//   inbox->post([] { ... });  // any thread
//   inbox->runPosted();       // the main loop, each time it wakes
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace turtle::desktop {

class Inbox {
 public:
  void post(std::function<void()> task);
  // True when there was something to run.
  bool runPosted();
  // Whether post() may wake SDL: only while the window is there.
  void setWaking(bool waking);

 private:
  std::mutex mutex_;
  std::vector<std::function<void()>> tasks_;
  bool waking_ = false;
};

// Posts `task` when the process is told to end. Call it before any other thread starts, as those inherit its mask.
void postOnTermination(std::shared_ptr<Inbox> inbox, std::function<void()> task);

}  // namespace turtle::desktop
