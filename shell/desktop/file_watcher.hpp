// A FileWatcher tells the main loop when one file has been changed, replaced, removed or made again. It polls, on a
// thread of its own: that works on every system, and on the network drives and shared folders that send no notices.
#pragma once

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>
#include <string>

#include "shell/desktop/system/task_queue.hpp"

namespace turtle::desktop {

class FileWatcher {
 public:
  // `changed` is posted once the file has stopped changing, so that it is not read half written. It is also posted
  // once for each new path, since the file may have changed before it was watched.
  FileWatcher(std::shared_ptr<TaskQueue> tasks, std::function<void()> changed);
  FileWatcher(const FileWatcher&) = delete;
  FileWatcher& operator=(const FileWatcher&) = delete;
  ~FileWatcher();

  // With an empty path, the thread sleeps.
  void watch(const std::string& path);

 private:
  // The thread is not waited for, since a dead network drive can hold it for minutes.
  struct Shared {
    std::mutex mutex;
    std::condition_variable wake;
    std::string path;
    bool ended = false;
  };
  static void poll(Shared& shared, const std::function<void()>& report);

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

}  // namespace turtle::desktop
