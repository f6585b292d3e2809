// Everything the interface knows that is not about drawing it: the open program, its run, and work under way.
// Call update() each frame, after the input has been handled.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/compare/compare.hpp"
#include "shell/ui/session/event.hpp"
#include "shell/ui/session/exercise.hpp"
#include "shell/ui/session/settings.hpp"
#include "shell/ui/session/workspace.hpp"

namespace turtle::ui {

// A job the user asked for, such as an export.
struct Task {
  std::string label;
  std::unique_ptr<Job> job;
  std::function<void(bool completed)> ended;
};

// A picture or log of the user's, held against the program.
struct Compared {
  std::string name;
  std::string bytes;
  std::optional<Verdict> verdict;  // none while it is being worked out for the current text
  uint64_t serial = 0;             // grows with each verdict
};

class Session {
 public:
  Session(Host& hostToUse, bool isEmbedded);

  Host& host;
  const bool embedded;
  Notices notices;
  Settings settings;
  Workspace workspace;
  Player player;
  std::optional<Exercise> exercise;
  std::optional<Compared> compared;

  // How the playground was opened, which Reset returns to.
  Link link;
  std::optional<Draft> original;
  // The link's own program, which stays when the embedding page loads another.
  std::optional<Draft> starter;
  // In a lesson: programs from another version of the exercise, until the learner takes or refuses them.
  std::vector<Draft> earlierWork;
  // The program on screen is from an earlier visit, and has not been edited since.
  bool showsRestoredWork = false;
  // The goal, while its author is writing the starter.
  std::optional<Draft> authoredGoal;

  const Language& language() const { return *workspace.page().draft.language; }
  const Options& options() const { return workspace.page().draft.options; }
  Document& document() const { return workspace.page().document; }

  // Of exactly the document's text; null while a large text waits for a pause in the typing.
  const Compilation* compilation() const;
  const Diagnostics* diagnostics() const;
  const Diagnostic* firstError() const { return diagnostics() != nullptr ? diagnostics()->firstError() : nullptr; }
  // Whether the last key was so recent that a word may be half typed, and complaints should wait.
  bool typing() const { return typing_; }
  // Spent on compiling, running and drawing the present text.
  double runSeconds() const { return runSeconds_; }
  // Whether the player holds the current text. Otherwise it holds the last one that ran, or nothing.
  bool runs() const;
  // The compilation of the current text, made now if need be.
  std::shared_ptr<const Compilation> compiled();
  // That of the picture on screen.
  const World& world() const { return player.loaded() ? player.timeline().world() : compilation_->program->world; }
  // The line of the last step taken; 0 if none.
  uint32_t runningLine() const;
  // A line of the document, with its line end, as the player takes it.
  Span lineRange(uint32_t line) const;
  // The exercise, if it is in the language on screen.
  const Exercise* activeExercise() const;
  // Whether its verdict is still on an earlier text.
  bool judging() const;
  // The program as it stands.
  Draft program() const;

  void switchTo(const Language& language);
  // As Workspace::open().
  std::optional<Draft> open(Draft draft, bool remembered, bool undoable = false);
  // The user has put another program on screen, which the page hears of as an edit.
  void noteEdit() { editUnreported_ = workChanged_ = true; }
  // There is something new for a lesson to keep. Unlike an edit, that does not wait for the run.
  void noteWork() { workChanged_ = true; }
  bool takeWorkChange() { return compilation() != nullptr && std::exchange(workChanged_, false); }
  void setOptions(Options options);
  void compareWith(std::string name, std::string bytes);

  void startTask(Task task) { tasks_.push_back(std::move(task)); }
  // What is keeping the user waiting, with how far it is; empty when nothing has been for long.
  std::string progress() const;
  void stopWork();

  // `playing` lets time pass for playback.
  void update(bool playing = true);
  // True until `seconds` from now.
  HasTime budget(double seconds) const;
  bool settled() const;
  double secondsUntilUpdate() const;
  std::vector<Event> takeEvents() { return std::exchange(events_, {}); }
  // Grows whenever another program is put on screen, as against the same one being edited.
  uint64_t programSerial() const { return programSerial_; }

 private:
  void showAnotherProgram();
  void followText();
  void syncBreakpoints();
  void workOnTasks(const HasTime& hasTime);
  void workOnComparison(const HasTime& hasTime);
  void workOnExercise(const HasTime& hasTime);
  bool working() const;

  std::shared_ptr<const Compilation> compilation_;
  uint64_t compiledRevision_ = 0;
  double compileSeconds_ = 0;
  double lastEdit_ = 0;
  double lastUpdate_ = 0;
  double workingSince_ = 0;
  uint64_t programSerial_ = 0;
  double runSeconds_ = 0;
  bool typing_ = false;
  bool editUnreported_ = false;
  bool workChanged_ = false;
  bool finishReported_ = false;
  bool goalReported_ = false;
  bool wasMoving_ = false;
  Settings storedSettings_;
  std::vector<Task> tasks_;
  std::unique_ptr<Comparison> comparison_;
  uint64_t verdicts_ = 0;
  std::vector<Event> events_;
};

}  // namespace turtle::ui
