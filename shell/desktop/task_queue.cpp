#include "shell/desktop/task_queue.hpp"

#include <SDL.h>

#include <csignal>
#include <thread>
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
