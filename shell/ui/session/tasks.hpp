// A task is a job that the user has asked for, such as an export. Tasks runs them one after another.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/playback/job.hpp"

namespace turtle::ui {

struct Task {
  std::string label;
  std::unique_ptr<Job> job;
  std::function<void(bool completed)> ended;
};

class Tasks {
 public:
  void start(Task task) { queue_.push_back(std::move(task)); }
  const Task* running() const { return queue_.empty() ? nullptr : &queue_.front(); }

  void work(const HasTime& hasTime) {
    if (queue_.empty() || !queue_.front().job->work(hasTime)) return;
    const Task task = std::move(queue_.front());
    queue_.erase(queue_.begin());
    task.ended(true);
  }
  void stop() {
    for (const Task& task : std::exchange(queue_, {})) task.ended(false);
  }

 private:
  std::vector<Task> queue_;
};

}  // namespace turtle::ui
