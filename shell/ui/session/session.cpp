#include "shell/ui/session/session.hpp"

#include <algorithm>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

// Leaves a 60 Hz frame the time to draw itself.
constexpr double kWorkSecondsPerFrame = 0.013;
constexpr double kProgressDelaySeconds = 0.4;

}  // namespace

Session::Session(Host& hostToUse, bool embedded)
    : host(hostToUse),
      launch{embedded},
      workspace(host, notices, !embedded),
      runner(host, workspace),
      comparer(runner) {
  if (!embedded) storedSettings_ = settings = loadSettings(host);
  const auto last = findLanguage(settings.language);
  const Language* own = workspace.tabLanguage();
  switchTo(own != nullptr ? *own : *(last ? *last : languages().front()));
  lastUpdate_ = workingSince_ = host.seconds();
}

const Exercise* Session::activeExercise() const {
  return exercise && &exercise->language() == &workspace.language() ? &*exercise : nullptr;
}

void Session::switchTo(const Language& language) {
  workspace.switchTo(language);
  showAnotherProgram();
}

std::optional<Draft> Session::open(Draft draft, bool remembered, bool undoable) {
  auto replaced = workspace.open(std::move(draft), remembered, undoable);
  showAnotherProgram();
  return replaced;
}

void Session::setOptions(Options options) {
  if (options == workspace.options()) return;
  workspace.setOptions(std::move(options));
  runner.recompile();
  events.noteEdit();
}

void Session::update(bool playing) {
  const double now = host.seconds();
  const double elapsed = now - std::exchange(lastUpdate_, now);
  notices.age(elapsed);
  const bool edited = workspace.update();
  if (edited) {
    events.noteEdit();
    earlierWork.onScreen = false;
    notices.end(Notice::Until::Edit);
  }
  runner.followText(edited);
  runner.player.setCountsLines(settings.lineCounts);

  const HasTime hasTime = host.slice(kWorkSecondsPerFrame);
  tasks.work(hasTime);
  runner.update(now, playing ? elapsed : 0, hasTime);
  comparer.work(hasTime, notices);
  if (judging()) exercise->judge(hasTime);
  if (!working()) workingSince_ = now;

  if (!judging()) events.followGoal(goalMet(), activeExercise() != nullptr);
  const Player& player = runner.player;
  events.followRun(settled(),
                   runner.textIsRunnable() && player.finished() && !player.playing() && !player.previewing());
  if (!launch.embedded && settings != storedSettings_) storeSettings(host, storedSettings_ = settings);
}

double Session::secondsUntilUpdate() const {
  if (working()) return 0;
  const double notice = notices.secondsUntilChange() - (host.seconds() - lastUpdate_);
  return std::max(0.0, std::min({workspace.secondsUntilAutosave(), runner.secondsUntilUpdate(), notice}));
}

std::string Session::progress() const {
  if (!working() || host.seconds() - workingSince_ < kProgressDelaySeconds) return {};
  if (const Task* task = tasks.running()) return task->label + ": step " + formatCount(task->job->step());
  if (const Job* job = comparer.job()) return "Comparing: step " + formatCount(job->step());
  const Player& player = runner.player;
  if (!runner.textIsRunnable() || player.settled())
    return judging() ? "Checking: step " + formatCount(exercise->step()) : "";
  return player.progress();
}

void Session::stopWork() {
  tasks.stop();
  if (comparer.job() != nullptr) comparer.close();
  if (runner.player.loaded()) runner.player.stop();
  if (judging()) exercise->stop();
}

void Session::showAnotherProgram() {
  earlierWork.onScreen = false;
  settings.language = workspace.language().info().name;
  notices.end(Notice::Until::AnotherProgram);
  comparer.close();
  runner.startProgram();
}

bool Session::working() const {
  const bool running = runner.textIsRunnable() && !runner.player.settled();
  return running || comparer.working() || tasks.running() != nullptr || judging();
}

}  // namespace turtle::ui
