#include "shell/desktop/inbox.hpp"

#include <SDL.h>

#include <csignal>
#include <thread>
#include <utility>

namespace turtle::desktop {

void Inbox::post(std::function<void()> task) {
  const std::lock_guard lock(mutex_);
  tasks_.push_back(std::move(task));
  SDL_Event wake{.type = SDL_USEREVENT};
  if (waking_) SDL_PushEvent(&wake);
}

bool Inbox::runPosted() {
  std::vector<std::function<void()>> tasks;
  {
    const std::lock_guard lock(mutex_);
    tasks.swap(tasks_);
  }
  for (const auto& task : tasks) task();
  return !tasks.empty();
}

void Inbox::setWaking(bool waking) {
  const std::lock_guard lock(mutex_);
  waking_ = waking;
}

void postOnTermination(std::shared_ptr<Inbox> inbox, std::function<void()> task) {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : {SIGTERM, SIGINT, SIGHUP}) sigaddset(&signals, number);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::thread([signals, inbox = std::move(inbox), task = std::move(task)] {
    int number = 0;
    if (sigwait(&signals, &number) == 0) inbox->post(task);
  }).detach();
}

}  // namespace turtle::desktop
