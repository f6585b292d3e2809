#include "shell/desktop/file_watcher.hpp"

#include <chrono>
#include <thread>
#include <utility>

#include "shell/files/system.hpp"

namespace turtle::desktop {
namespace {

constexpr std::chrono::milliseconds kPollInterval{250};

}  // namespace

FileWatcher::FileWatcher(std::shared_ptr<TaskQueue> tasks, std::function<void()> changed) {
  std::thread([shared = shared_, tasks = std::move(tasks), changed = std::move(changed)] {
    poll(*shared, [&] { tasks->post(changed); });
  }).detach();
}

FileWatcher::~FileWatcher() {
  const std::lock_guard lock(shared_->mutex);
  shared_->ended = true;
  shared_->wake.notify_one();
}

void FileWatcher::watch(const std::string& path) {
  const std::lock_guard lock(shared_->mutex);
  if (std::exchange(shared_->path, path) != path) shared_->wake.notify_one();
}

void FileWatcher::poll(Shared& shared, const std::function<void()>& report) {
  std::pair<std::string, files::Status> last;
  std::pair<std::string, files::Status> reported;
  while (true) {
    std::unique_lock lock(shared.mutex);
    shared.wake.wait(lock, [&] { return shared.ended || !shared.path.empty(); });
    if (shared.ended) return;
    const std::string path = shared.path;
    lock.unlock();

    const std::pair now(path, files::statusOf(path));
    if (std::exchange(last, now) == now && std::exchange(reported, now) != now) report();
    std::this_thread::sleep_for(kPollInterval);
  }
}

}  // namespace turtle::desktop
