// A TaskQueue lets other threads run code in the main loop, which sleeps in SDL_WaitEvent():
//
//   tasks->post([] { ... });  // any thread
//   tasks->runPosted();       // the main loop, each time it wakes
#pragma once

#include <functional>
#include <mutex>
#include <vector>

namespace turtle::desktop {

class TaskQueue {
 public:
  void post(std::function<void()> task);
  // True when there was something to run.
  bool runPosted();
  // Whether post() may wake SDL: only while the window exists.
  void setWakesMainLoop(bool wakes);

 private:
  std::mutex mutex_;
  std::vector<std::function<void()>> tasks_;
  bool wakesMainLoop_ = false;
};

}  // namespace turtle::desktop
