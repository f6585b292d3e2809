#include "shell/ui/session/notices.hpp"

#include <algorithm>

namespace turtle::ui {

void Notices::announce(std::string_view sentence) {
  // Nobody may be listening, as on the desktop.
  constexpr size_t kLongestBacklog = 1000;
  if (announcement_.size() > kLongestBacklog) announcement_.clear();
  if (!announcement_.empty()) announcement_ += ' ';
  announcement_ += sentence;
}

void Notices::age(double seconds) {
  for (Notice& notice : items_) notice.secondsLeft -= seconds;
  std::erase_if(items_, [](const Notice& notice) { return notice.secondsLeft <= 0; });
}

void Notices::keepOnlyErrors() {
  std::erase_if(items_, [](const Notice& notice) { return !notice.isError; });
}

double Notices::secondsUntilChange() const {
  double soonest = kForever;
  for (const Notice& notice : items_) soonest = std::min(soonest, notice.secondsLeft);
  return soonest;
}

void Notices::add(Notice notice) {
  constexpr size_t kMostAtOnce = 3;
  announce(notice.message);
  std::erase_if(items_, [&](const Notice& old) { return old.message == notice.message; });
  if (items_.size() == kMostAtOnce) dismiss(0);
  items_.push_back(std::move(notice));
}

}  // namespace turtle::ui
