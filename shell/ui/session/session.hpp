// The Session is the model behind the interface. It owns one part for each job, and keeps them in step: change the
// program on screen through it, and call update() each frame, after the input has been handled.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shell/ui/session/comparer.hpp"
#include "shell/ui/session/events.hpp"
#include "shell/ui/session/exercise.hpp"
#include "shell/ui/session/launch.hpp"
#include "shell/ui/session/tasks.hpp"
#include "shell/ui/storage/settings.hpp"

namespace turtle::ui {

// A learner's programs from earlier visits to a lesson.
struct EarlierWork {
  std::vector<Draft> offered;  // until the learner takes or refuses them
  bool onScreen = false;       // one has been restored, and not edited since
};

class Session {
 public:
  Session(Host& hostToUse, bool embedded);

  Host& host;
  Launch launch;
  Settings settings;
  Notices notices;
  Events events;
  Workspace workspace;
  Runner runner;
  Tasks tasks;
  Comparer comparer;
  std::optional<Exercise> exercise;
  EarlierWork earlierWork;

  // The exercise, if it is in the language on screen.
  const Exercise* activeExercise() const;
  // The active exercise's goal, as the link has it.
  std::optional<std::string> goal() const { return activeExercise() != nullptr ? launch.link.goal : std::nullopt; }
  bool goalMet() const { return activeExercise() != nullptr && exercise->met(); }

  void switchTo(const Language& language);
  // As Workspace::open().
  std::optional<Draft> open(Draft draft, bool remembered, bool undoable = false);
  void setOptions(Options options);

  // `playing` lets time pass for playback.
  void update(bool playing = true);
  double secondsUntilUpdate() const;
  // True when the current text has been compiled and no work is under way.
  bool settled() const { return runner.compilation() != nullptr && !working(); }
  // What the user is waiting for, and how far it has come. Empty until the wait is long.
  std::string progress() const;
  void stopWork();
  // True once after there is something new for a lesson to keep. A text that waits to be compiled is not reported yet.
  bool takeWorkChange() { return runner.compilation() != nullptr && events.takeWorkChange(); }

 private:
  void showAnotherProgram();
  bool judging() const { return activeExercise() != nullptr && exercise->judging(); }
  bool working() const;

  Settings storedSettings_;
  double lastUpdate_ = 0;
  double workingSince_ = 0;
};

}  // namespace turtle::ui
