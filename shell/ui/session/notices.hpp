// Short messages over the picture. Errors stay until they are dismissed; the rest go by themselves.
#pragma once

#include <functional>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace turtle::ui {

struct Notice {
  std::string message;
  bool isError = false;
  std::string offer;  // the label of a button
  std::function<void()> accept;
  double secondsLeft = 0;
};

class Notices {
 public:
  void tell(std::string message) { add({std::move(message), false, {}, {}, kBriefSeconds}); }
  void offer(std::string message, std::string label, std::function<void()> accept) {
    add({std::move(message), false, std::move(label), std::move(accept), kOfferSeconds});
  }
  // Too long to read in passing, so it stays.
  void explain(std::string message) { add({std::move(message), false, {}, {}, kForever}); }
  void error(std::string message) { add({std::move(message), true, {}, {}, kForever}); }
  // Only for screen readers.
  void announce(std::string_view sentence);

  void age(double seconds);
  void dismiss(size_t index) { items_.erase(items_.begin() + static_cast<ptrdiff_t>(index)); }
  // All but errors are about the program on screen, so they end with it.
  void keepOnlyErrors();

  const std::vector<Notice>& items() const { return items_; }
  double secondsUntilChange() const;
  std::string takeAnnouncement() { return std::exchange(announcement_, {}); }

 private:
  static constexpr double kBriefSeconds = 3;
  static constexpr double kOfferSeconds = 12;
  static constexpr double kForever = std::numeric_limits<double>::infinity();

  void add(Notice notice);

  std::vector<Notice> items_;
  std::string announcement_;
};

}  // namespace turtle::ui
