#include "shell/ui/session/session.hpp"

#include <algorithm>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

// Leaves a 60 Hz frame the time to draw itself.
constexpr double kWorkSecondsPerFrame = 0.013;
// A text that compiles slower than this waits for a pause in the typing.
constexpr double kQuickCompileSeconds = 0.010;
constexpr size_t kAlwaysQuickBytes = 256 << 10;
constexpr double kTypingPauseSeconds = 0.5;
// After a stall or a hidden tab, playback goes on from where it was.
constexpr double kLongestFrameSeconds = 0.25;
constexpr double kPatienceSeconds = 0.4;

}  // namespace

Session::Session(Host& hostToUse, bool isEmbedded)
    : host(hostToUse), embedded(isEmbedded), workspace(hostToUse, notices, !isEmbedded) {
  if (!embedded) storedSettings_ = settings = loadSettings(host);
  const auto last = findLanguage(settings.format);
  switchTo(last ? **last : *languages().front());
  lastUpdate_ = workingSince_ = host.seconds();
}

const Compilation* Session::compilation() const {
  return compiledRevision_ == document().revision() ? compilation_.get() : nullptr;
}

const Diagnostics* Session::diagnostics() const {
  if (runs()) return &player.timeline().diagnostics();
  return compilation() != nullptr ? &compilation_->diagnostics : nullptr;
}

bool Session::runs() const { return compilation() != nullptr && compilation_->runnable(); }

std::shared_ptr<const Compilation> Session::compiled() {
  if (compilation() != nullptr) return compilation_;
  const double start = host.seconds();
  compilation_ = compile(language(), document().text(), options());
  compiledRevision_ = document().revision();
  compileSeconds_ = host.seconds() - start;
  runSeconds_ = 0;

  comparison_.reset();
  if (compared) compared->verdict.reset();
  if (compilation_->runnable()) {
    player.show(compilation_);
    syncBreakpoints();
  } else if (player.loaded()) {
    player.stop();
  }
  return compilation_;
}

uint32_t Session::runningLine() const {
  const auto span = runs() ? player.machine().lastSpan() : std::nullopt;
  return span ? compilation_->source.lineOf(span->begin) : 0;
}

Span Session::lineRange(uint32_t line) const {
  const Span span = compilation_->source.lineSpan(line);
  return {span.begin, span.end + 1};
}

const Exercise* Session::activeExercise() const {
  return exercise && &exercise->language() == &language() ? &*exercise : nullptr;
}

bool Session::judging() const {
  return activeExercise() != nullptr && compilation() != nullptr && !exercise->hasJudged(compilation_, player);
}

Draft Session::program() const {
  Draft draft = workspace.page().draft;
  draft.text = document().text();
  return draft;
}

void Session::switchTo(const Language& language) {
  workspace.switchTo(language);
  showAnotherProgram();
}

std::optional<Draft> Session::open(Draft draft, bool remembered, bool undoable) {
  auto setAside = workspace.open(std::move(draft), remembered, undoable);
  showAnotherProgram();
  return setAside;
}

void Session::setOptions(Options options) {
  if (options == this->options()) return;
  workspace.setOptions(std::move(options));
  compilation_.reset();
  compiled();
  noteEdit();
}

void Session::compareWith(std::string name, std::string bytes) {
  comparison_.reset();
  compared = Compared{std::move(name), std::move(bytes)};
}

std::string Session::progress() const {
  if (!working() || host.seconds() - workingSince_ < kPatienceSeconds) return {};
  if (!tasks_.empty()) return tasks_.front().label + ": step " + formatCount(tasks_.front().job->step());
  if (comparison_) return "Comparing: step " + formatCount(comparison_->step());
  if (!runs() || player.settled()) return judging() ? "Checking: step " + formatCount(exercise->step()) : "";
  return "Running: step " + formatCount(player.arrived() ? player.timeline().steps() : player.step());
}

void Session::stopWork() {
  for (const Task& task : std::exchange(tasks_, {})) task.ended(false);
  if (comparison_) compared.reset();
  comparison_.reset();
  if (player.loaded()) player.stop();
  if (judging()) exercise->stop(compilation_, player);
}

void Session::update(bool playing) {
  const double now = host.seconds();
  const double elapsed = now - std::exchange(lastUpdate_, now);
  notices.age(elapsed);
  followText();

  const HasTime hasTime = budget(kWorkSecondsPerFrame);
  workOnTasks(hasTime);
  if (runs()) {
    syncBreakpoints();
    player.update(playing && wasMoving_ ? std::min(elapsed, kLongestFrameSeconds) : 0, hasTime);
    runSeconds_ += host.seconds() - now;
    workOnComparison(hasTime);
  }
  wasMoving_ = player.moving();
  workOnExercise(hasTime);
  if (!working()) workingSince_ = now;

  if (editUnreported_ && settled()) {
    editUnreported_ = false;
    events_.push_back(Event::Edit);
  }
  const bool finished = runs() && player.finished() && !player.playing() && !player.previewing();
  if (finished && !finishReported_) events_.push_back(Event::Finished);
  finishReported_ = finished;
  if (!embedded) events_.resize(std::min<size_t>(events_.size(), 64));  // the desktop never takes them

  if (!embedded && settings != storedSettings_) storeSettings(host, storedSettings_ = settings);
}

HasTime Session::budget(double seconds) const {
  return [clock = &host, deadline = host.seconds() + seconds] { return clock->seconds() < deadline; };
}

bool Session::settled() const { return compilation() != nullptr && !working(); }

double Session::secondsUntilUpdate() const {
  if (working() || player.moving()) return 0;
  const double now = host.seconds();
  double wait = std::min(workspace.secondsUntilKeeping(), notices.secondsUntilChange() - (now - lastUpdate_));
  if (typing_) wait = std::min(wait, lastEdit_ + kTypingPauseSeconds - now);
  if (workspace.page().seenRevision != document().revision()) wait = 0;
  return std::max(0.0, wait);
}

void Session::showAnotherProgram() {
  ++programSerial_;
  showsRestoredWork = false;
  settings.format = language().info().name;
  notices.end(Notice::Until::AnotherProgram);
  compared.reset();
  player.clear();
  compilation_.reset();
  compiled();
}

void Session::followText() {
  if (workspace.update()) {
    lastEdit_ = host.seconds();
    typing_ = true;
    noteEdit();
    showsRestoredWork = false;
    notices.end(Notice::Until::Edit);
    player.pause();
  }
  typing_ = typing_ && host.seconds() - lastEdit_ < kTypingPauseSeconds;
  const bool quick = compileSeconds_ < kQuickCompileSeconds || document().text().size() < kAlwaysQuickBytes;
  if (quick || !typing_) compiled();
}

void Session::syncBreakpoints() {
  std::vector<Span> lines;
  for (const uint32_t line : document().breakpoints()) lines.push_back(lineRange(line));
  player.setBreakpoints(std::move(lines));
}

void Session::workOnTasks(const HasTime& hasTime) {
  if (tasks_.empty() || !tasks_.front().job->work(hasTime)) return;
  const Task task = std::move(tasks_.front());
  tasks_.erase(tasks_.begin());
  task.ended(true);
}

void Session::workOnComparison(const HasTime& hasTime) {
  if (!compared || compared->verdict) return;
  if (!comparison_) comparison_ = startComparison(compilation_, compared->bytes, {kLastStep, player.stepLimit()});
  if (!comparison_->work(hasTime)) return;
  const Result<Verdict>& verdict = comparison_->verdict();
  if (verdict) {
    compared->verdict = *verdict;
    compared->serial = ++verdicts_;
    if (!verdict->findings.empty()) notices.announce(verdict->findings.front());
  } else {
    notices.error("Cannot compare with " + quote(compared->name) + ": " + verdict.error());
    compared.reset();
  }
  comparison_.reset();
}

void Session::workOnExercise(const HasTime& hasTime) {
  if (judging()) exercise->judge(compilation_, player, hasTime);
  const bool met = activeExercise() != nullptr && exercise->met();
  if (judging() || std::exchange(goalReported_, met) == met) return;
  // Without the exercise, the event's state would have no verdict.
  if (activeExercise() != nullptr) events_.push_back(Event::Goal);
}

bool Session::working() const {
  const bool running = runs() && (!player.settled() || (compared && !compared->verdict));
  return running || !tasks_.empty() || judging();
}

}  // namespace turtle::ui
