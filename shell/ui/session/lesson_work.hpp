// LessonWork is a learner's work in an embed, as the lesson keeps it and gives it back. The session itself stores none
// of it.
#pragma once

#include <string>
#include <vector>

namespace turtle::ui {

class Session;
struct Draft;

// Each program is a draft in its stored form.
struct LessonWork {
  std::string shown;                 // empty while the starter is on screen
  std::vector<std::string> others;   // the rest of the Drafts dialog
  std::vector<std::string> earlier;  // on offer
};

LessonWork lessonWorkOf(Session& session);
// Only offers it, unless it `replaces` what is on screen. Work that is `resumed` comes from this visit, and is put back
// as it was, with no notice. What cannot be read is left out.
void restoreLessonWork(Session& session, const LessonWork& work, bool replaces, bool resumed);

void offerEarlierWork(Session& session, std::vector<Draft> drafts);
void forgetEarlierWork(Session& session);

}  // namespace turtle::ui
