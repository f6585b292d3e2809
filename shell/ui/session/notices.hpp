// A notice is a short message for the user, perhaps with a button. Screen readers are told of each.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace turtle::ui {

struct Notice {
  // What takes it away, besides the user and its time. Each of these also ends those that come before it.
  enum class Until : uint8_t { Edit, AnotherProgram, Answered };

  std::string message;
  Until until = Until::AnotherProgram;
  double secondsLeft = std::numeric_limits<double>::infinity();
  bool isError = false;
  std::string offer;    // the label of a button
  std::string refusal;  // the label of a second one, in place of the cross that dismisses it
  std::function<void()> accept;
  std::function<void()> decline;
};

class Notices {
 public:
  static constexpr double kBriefSeconds = 3;

  void add(Notice notice);
  void tell(std::string message) { add({.message = std::move(message), .secondsLeft = kBriefSeconds}); }
  // Without a label it has no button, and only stays long enough to be read.
  void offer(std::string message, std::string label = {}, std::function<void()> accept = {}) {
    add({.message = std::move(message),
         .secondsLeft = kOfferSeconds,
         .offer = std::move(label),
         .accept = std::move(accept)});
  }
  // Too long to read in a few seconds, so it stays.
  void explain(std::string message) { add({std::move(message)}); }
  void error(std::string message) {
    add({.message = std::move(message), .until = Notice::Until::Answered, .isError = true});
  }
  // Only for screen readers.
  void announce(std::string_view sentence);

  void age(double seconds);
  // The user has pressed its button, or dismissed it.
  void answer(size_t index, bool accepted);
  void end(Notice::Until event);
  void withdraw(std::string_view message);

  const std::vector<Notice>& items() const { return items_; }
  double secondsUntilChange() const;
  std::string takeAnnouncement() { return std::exchange(announcement_, {}); }

 private:
  static constexpr double kOfferSeconds = 12;

  std::vector<Notice> items_;
  std::string announcement_;
};

}  // namespace turtle::ui
