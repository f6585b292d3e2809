#include "shell/desktop/system/task_queue.hpp"

#include <SDL.h>

#include <utility>

namespace turtle::desktop {

void TaskQueue::post(std::function<void()> task) {
  const std::lock_guard lock(mutex_);
  tasks_.push_back(std::move(task));
  SDL_Event wake{.type = SDL_USEREVENT};
  if (wakesMainLoop_) SDL_PushEvent(&wake);
}

bool TaskQueue::runPosted() {
  std::vector<std::function<void()>> tasks;
  {
    const std::lock_guard lock(mutex_);
    tasks.swap(tasks_);
  }
  for (const auto& task : tasks) task();
  return !tasks.empty();
}

void TaskQueue::setWakesMainLoop(bool wakes) {
  const std::lock_guard lock(mutex_);
  wakesMainLoop_ = wakes;
}

}  // namespace turtle::desktop
