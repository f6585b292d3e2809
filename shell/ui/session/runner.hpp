// The Runner compiles the workspace's current text whenever it changes, and runs it in the Player.
#pragma once

#include <memory>

#include "shell/ui/session/player.hpp"
#include "shell/ui/session/workspace.hpp"

namespace turtle::ui {

class Runner {
 public:
  Runner(const Clock& clock, const Workspace& workspace) : clock_(clock), workspace_(workspace) {}

  Player player;

  const Language& language() const { return workspace_.language(); }
  // The compilation of exactly the editor's text. Null while a large text waits for a pause in the typing.
  const Compilation* compilation() const;
  const std::shared_ptr<const Compilation>& lastCompilation() const { return compilation_; }
  // True if the editor's text compiled. Otherwise the player keeps the last good program, if there was one.
  bool textIsRunnable() const { return compilation() != nullptr && compilation_->runnable(); }
  const Diagnostics* diagnostics() const;
  const Diagnostic* firstError() const { return diagnostics() != nullptr ? diagnostics()->firstError() : nullptr; }
  // True if the last key press was so recent that a word may be half typed, and error messages should wait.
  bool typing() const { return typing_; }
  // The time spent on compiling, running and drawing the current text.
  double runSeconds() const { return runSeconds_; }
  // The world of the picture on screen.
  const World& world() const { return player.loaded() ? player.timeline().world() : compilation_->program->world; }
  // The line of the last step taken; 0 if none.
  uint32_t runningLine() const;
  // The line of the step to come; 0 if none.
  uint32_t nextLine() const;
  // A line of the document with its line end, as the player takes it.
  Span lineRange(uint32_t line) const;

  // Compiles the current text at once, unless that has been done.
  std::shared_ptr<const Compilation> compileNow();
  void recompile();
  // Forgets the last program, and compiles the one that has taken its place.
  void startProgram();
  // Grows with each startProgram(), and not with edits.
  uint64_t programSerial() const { return programSerial_; }
  // Call once a frame, before update().
  void followText(bool edited);
  // Moves playback on by `elapsedSeconds`, in the frame that began at `frameStart`.
  void update(double frameStart, double elapsedSeconds, const HasTime& hasTime);
  double secondsUntilUpdate() const;

 private:
  void syncBreakpoints();

  const Clock& clock_;
  const Workspace& workspace_;
  std::shared_ptr<const Compilation> compilation_;
  uint64_t compiledRevision_ = 0;
  uint64_t programSerial_ = 0;
  double compileSeconds_ = 0;
  double runSeconds_ = 0;
  double lastEdit_ = 0;
  bool typing_ = false;
  bool wasMoving_ = false;
};

}  // namespace turtle::ui
