// Events are what an embedding page is told: the user edited the program, playback reached the end, or the goal of the
// exercise was met or lost.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace turtle::ui {

enum class Event : uint8_t { Edit, Finished, Goal };

class Events {
 public:
  // The user has changed the program, or put another on screen.
  void noteEdit() { editUnreported_ = workChanged_ = true; }
  // There is something new for a lesson to keep. Unlike an edit, that does not wait for the run.
  void noteWork() { workChanged_ = true; }
  bool takeWorkChange() { return std::exchange(workChanged_, false); }

  // Call these once a frame. They queue an event for each change.
  void followGoal(bool met, bool hasExercise) {
    if (std::exchange(wasMet_, met) != met && hasExercise) add(Event::Goal);
  }
  void followRun(bool settled, bool finished) {
    if (settled && std::exchange(editUnreported_, false)) add(Event::Edit);
    if (!std::exchange(wasFinished_, finished) && finished) add(Event::Finished);
  }
  std::vector<Event> take() { return std::exchange(queue_, {}); }

 private:
  void add(Event event) {
    constexpr size_t kMostQueued = 64;  // the desktop never takes them
    if (queue_.size() < kMostQueued) queue_.push_back(event);
  }

  std::vector<Event> queue_;
  bool editUnreported_ = false;
  bool workChanged_ = false;
  bool wasFinished_ = false;
  bool wasMet_ = false;
};

}  // namespace turtle::ui
