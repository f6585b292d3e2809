#include "shell/ui/session/runner.hpp"

#include <algorithm>

namespace turtle::ui {
namespace {

// A text that compiles slower than this waits for a pause in the typing.
constexpr double kQuickCompileSeconds = 0.010;
constexpr size_t kAlwaysQuickBytes = 256 << 10;
constexpr double kTypingPauseSeconds = 0.5;
// After a stall or a hidden tab, playback goes on from where it was.
constexpr double kLongestFrameSeconds = 0.25;

}  // namespace

const Compilation* Runner::compilation() const {
  return compiledRevision_ == workspace_.document().revision() ? compilation_.get() : nullptr;
}

const Diagnostics* Runner::diagnostics() const {
  if (textIsRunnable()) return &player.timeline().diagnostics();
  return compilation() != nullptr ? &compilation_->diagnostics : nullptr;
}

uint32_t Runner::runningLine() const {
  const auto span = textIsRunnable() ? player.machine().lastSpan() : std::nullopt;
  return span ? compilation_->source.lineOf(span->begin) : 0;
}

uint32_t Runner::nextLine() const {
  const auto span = textIsRunnable() ? player.machine().nextSpan() : std::nullopt;
  return span ? compilation_->source.lineOf(span->begin) : 0;
}

Span Runner::lineRange(uint32_t line) const {
  const Span span = compilation_->source.lineSpan(line);
  return {span.begin, span.end + 1};
}

std::shared_ptr<const Compilation> Runner::compileNow() {
  if (compilation() == nullptr) recompile();
  return compilation_;
}

void Runner::recompile() {
  const double start = clock_.seconds();
  compilation_ = compile(language(), workspace_.document().text(), workspace_.options());
  compiledRevision_ = workspace_.document().revision();
  compileSeconds_ = clock_.seconds() - start;
  runSeconds_ = 0;
  if (compilation_->runnable()) {
    player.show(compilation_);
    syncBreakpoints();
  } else if (player.loaded()) {
    player.stop();
  }
}

void Runner::startProgram() {
  ++programSerial_;
  player.clear();
  recompile();
}

void Runner::followText(bool edited) {
  if (edited) {
    lastEdit_ = clock_.seconds();
    player.pause();
  }
  typing_ = (typing_ || edited) && clock_.seconds() - lastEdit_ < kTypingPauseSeconds;
  // A number that is dragged is never half typed, and its picture must follow at once.
  if (edited && workspace_.document().adjusting()) typing_ = false;
  const bool quick = compileSeconds_ < kQuickCompileSeconds || workspace_.document().size() < kAlwaysQuickBytes;
  if (quick || !typing_) compileNow();
}

void Runner::update(double frameStart, double elapsedSeconds, const HasTime& hasTime) {
  if (textIsRunnable()) {
    syncBreakpoints();
    player.update(wasMoving_ ? std::min(elapsedSeconds, kLongestFrameSeconds) : 0, hasTime);
    runSeconds_ += clock_.seconds() - frameStart;
  }
  wasMoving_ = player.moving();
}

double Runner::secondsUntilUpdate() const {
  if (player.moving() || workspace_.current().seenRevision != workspace_.document().revision()) return 0;
  return typing_ ? lastEdit_ + kTypingPauseSeconds - clock_.seconds() : std::numeric_limits<double>::infinity();
}

void Runner::syncBreakpoints() {
  std::vector<Span> lines;
  for (const uint32_t line : workspace_.document().breakpoints()) lines.push_back(lineRange(line));
  player.setBreakpoints(std::move(lines));
}

}  // namespace turtle::ui
