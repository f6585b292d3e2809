#include "shell/ui/session/lesson_work.hpp"

#include <algorithm>

#include "shell/ui/session/opening.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kEarlierWorkMessage = "You have earlier work on this exercise.";
// A browser gives a whole site only a few megabytes.
constexpr size_t kMostKeptPrograms = 8;

bool holdsProgram(const std::vector<Draft>& drafts, const Draft& wanted) {
  return std::any_of(drafts.begin(), drafts.end(), [&](const Draft& draft) { return sameProgram(draft, wanted); });
}

std::optional<Draft> readWork(const Session& session, std::string_view stored, bool resumed = false) {
  std::optional<Draft> draft = readDraft(stored);
  if (!draft || draft->text.size() > kMaxSourceBytes) return std::nullopt;
  draft->edited = true;
  // Where the learner cannot choose options, they are the teacher's, who may have changed them since.
  if (!resumed && session.launch.link.ui != UiMode::Full && session.launch.original &&
      draft->language == session.launch.original->language) {
    draft->options = session.launch.original->options;
  }
  return draft;
}

void answerOffer(Session& session, bool accepted) {
  Draft draft = std::move(session.earlierWork.offered.front());
  session.earlierWork.offered.erase(session.earlierWork.offered.begin());
  if (accepted) replaceUndoably(session, std::move(draft), "Your earlier work is back.");
  session.events.noteWork();
  offerEarlierWork(session, {});
}

}  // namespace

LessonWork lessonWorkOf(Session& session) {
  LessonWork work;
  const Draft shown = session.workspace.program();
  if (!session.launch.starter || !sameProgram(shown, *session.launch.starter)) work.shown = writeDraft(shown);
  for (const Draft& draft : session.earlierWork.offered) work.earlier.push_back(writeDraft(draft));
  if (session.launch.link.ui != UiMode::Full) return work;
  for (const Draft& draft : session.workspace.drafts().list()) {
    const bool room = work.others.size() < kMostKeptPrograms;
    if (room && draft.edited && draft.key != shown.key) work.others.push_back(writeDraft(draft));
  }
  return work;
}

void restoreLessonWork(Session& session, const LessonWork& work, bool replaces, bool resumed) {
  Drafts& drafts = session.workspace.drafts();
  std::optional<Draft> shown = readWork(session, work.shown, resumed);
  std::vector<Draft> offered;
  if (!replaces) {
    if (shown) offered.push_back(std::move(*shown));
  } else if (shown || session.launch.starter) {
    const bool isWork = shown.has_value();
    Draft draft = isWork ? std::move(*shown) : *session.launch.starter;
    if (!sameProgram(draft, session.workspace.program())) {
      // What the learner typed here can be brought back with Undo.
      session.open(std::move(draft), isWork, session.workspace.document().canUndo());
      cuePlayback(session);
      session.earlierWork.onScreen = isWork && !resumed;
      if (session.earlierWork.onScreen) session.notices.add({"Your work has been restored.", Notice::Until::Edit});
    }
  }
  for (auto stored = work.others.rbegin(); stored != work.others.rend(); ++stored) {
    std::optional<Draft> draft = readWork(session, *stored);
    if (draft && !holdsProgram(drafts.list(), *draft)) drafts.put(*draft);
  }
  for (const std::string& stored : work.earlier) {
    if (std::optional<Draft> draft = readWork(session, stored)) offered.push_back(std::move(*draft));
  }
  offerEarlierWork(session, std::move(offered));
}

void offerEarlierWork(Session& session, std::vector<Draft> drafts) {
  drafts.insert(drafts.end(), session.earlierWork.offered.begin(), session.earlierWork.offered.end());
  forgetEarlierWork(session);
  std::vector<Draft>& offered = session.earlierWork.offered;
  for (Draft& draft : drafts) {
    const bool isNew = !sameProgram(draft, session.workspace.program()) && !holdsProgram(offered, draft);
    if (isNew && offered.size() < kMostKeptPrograms) offered.push_back(std::move(draft));
  }
  if (offered.empty()) return;
  session.notices.add({.message = std::string(kEarlierWorkMessage),
                       .until = Notice::Until::Answered,
                       .offer = "Restore it",
                       .accept = [&session] { answerOffer(session, true); },
                       .decline = [&session] { answerOffer(session, false); }});
}

void forgetEarlierWork(Session& session) {
  session.earlierWork.offered.clear();
  session.notices.withdraw(kEarlierWorkMessage);
}

}  // namespace turtle::ui
