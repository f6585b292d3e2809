// What a lesson needs beyond the public calls: the learner's work, and printouts. The scripts in lesson/ use these.
#include <optional>

#include "core/languages/registry.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/printout.hpp"
#include "web/bridge.hpp"
#include "web/page.hpp"

namespace turtle::web {
namespace {

std::optional<ui::Printout>& printout() {
  static std::optional<ui::Printout> underWay;
  return underWay;
}

void putTexts(std::string_view key, const std::vector<std::string>& texts) {
  const List list(key);
  for (const std::string& text : texts) put({}, text);
}

void putImage(std::string_view key, const Image& image) {
  if (image.pixels.empty()) return;
  const Record record(key);
  put("width", image.width);
  putBytes("pixels", {reinterpret_cast<const char*>(image.pixels.data()), image.pixels.size() * sizeof(Color)});
}

}  // namespace

TURTLE_EXPORT bool takeWorkChange() { return app().takeWorkChange(); }
TURTLE_EXPORT bool goalMet() { return app().state().goalMet.value_or(false); }
TURTLE_EXPORT void cuePlayback() { app().cuePlayback(); }

TURTLE_EXPORT void lessonWork() {
  const ui::LessonWork work = app().work();
  const Record record;
  put("shown", work.shown);
  putTexts("others", work.others);
  putTexts("earlier", work.earlier);
}

// Takes the program shown, `otherCount` others, and then the earlier ones.
TURTLE_EXPORT void restoreWork(size_t otherCount, bool replaces, bool resumed) {
  ui::LessonWork work{takeText()};
  while (hasText()) (work.others.size() < otherCount ? work.others : work.earlier).push_back(takeText());
  app().restoreWork(work, replaces, resumed);
}

TURTLE_EXPORT void startOwnPrintout() { printout().emplace(app().printout()); }

// Takes an address, the learner's program or an empty text, and the bytes of the link's `src` if it has one.
TURTLE_EXPORT void startPrintout() {
  Result<Link> link = parseLink(takeText());
  std::optional<ui::Draft> program = ui::readDraft(takeText());
  printout().reset();
  if (!link) return;
  if (hasText()) link->code = takeText();
  if (!program) {
    Result<ui::Draft> starter = ui::draftFromLink(*link, *languages().front());
    if (!starter) return;
    program = std::move(*starter);
  }
  printout().emplace(*program, link->goal);
}

// Gives the Printout of types.d.ts once it is done, which is empty if there is no program.
TURTLE_EXPORT void workOnPrintout(double seconds) {
  const double deadline = page().host.seconds() + seconds;
  if (printout() && !printout()->work([deadline] { return page().host.seconds() < deadline; })) return;
  const Record record;
  if (!printout()) return;
  put("code", printout()->code);
  putImage("picture", printout()->picture.image());
  putImage("goal", printout()->goal.image());
  printout().reset();
}

}  // namespace turtle::web
