#include "shell/ui/session/notices.hpp"

#include <algorithm>
#include <cassert>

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

void Notices::answer(size_t index, bool accepted) {
  assert(index < items_.size());
  const Notice notice = std::move(items_[index]);
  items_.erase(items_.begin() + static_cast<std::ptrdiff_t>(index));
  if (const auto& reply = accepted ? notice.accept : notice.decline) reply();
}

void Notices::end(Notice::Until event) {
  std::erase_if(items_, [event](const Notice& notice) { return notice.until <= event; });
}

void Notices::withdraw(std::string_view message) {
  std::erase_if(items_, [message](const Notice& notice) { return notice.message == message; });
}

double Notices::secondsUntilChange() const {
  double soonest = std::numeric_limits<double>::infinity();
  for (const Notice& notice : items_) soonest = std::min(soonest, notice.secondsLeft);
  return soonest;
}

void Notices::add(Notice notice) {
  constexpr size_t kMostAtOnce = 3;
  announce(notice.message);
  withdraw(notice.message);
  // A question that waits for either answer is not pushed out.
  const auto oldest = std::find_if(items_.begin(), items_.end(), [](const Notice& old) { return !old.decline; });
  if (items_.size() >= kMostAtOnce && oldest != items_.end()) items_.erase(oldest);
  items_.push_back(std::move(notice));
}

}  // namespace turtle::ui
