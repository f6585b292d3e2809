// The exports that the scripts in web/lesson use: the learner's work, and printouts.
#include <optional>

#include "core/languages/registry.hpp"
#include "shell/ui/session/lesson_work.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/printout.hpp"
#include "web/wasm/contract.hpp"
#include "web/wasm/page.hpp"

namespace turtle::web {
namespace {

std::optional<ui::Printout>& printout() {
  static std::optional<ui::Printout> inProgress;
  return inProgress;
}

js::Optional<js::Pixels> pixelsOf(const Image& image) {
  if (image.pixels.empty()) return {};
  const std::string_view bytes(reinterpret_cast<const char*>(image.pixels.data()), image.pixels.size() * sizeof(Color));
  return js::Pixels{.width = image.width, .pixels = js::Bytes(bytes)};
}

}  // namespace

js::Flag exports::takeWorkChange() { return app().session().takeWorkChange(); }
js::Flag exports::goalMet() { return app().session().goalMet(); }
void exports::cuePlayback() { ui::cuePlayback(app().changeSession()); }

js::LessonWork exports::lessonWork() {
  const ui::LessonWork work = ui::lessonWorkOf(app().session());
  return {.shown = work.shown, .others = js::textList(work.others), .earlier = js::textList(work.earlier)};
}

void exports::restoreWork(const plain::LessonWork& work, bool replaces, bool resumed) {
  ui::restoreLessonWork(app().changeSession(), {.shown = work.shown, .others = work.others, .earlier = work.earlier},
                        replaces, resumed);
}

void exports::startOwnPrintout() { printout().emplace(app().session().workspace.program(), app().session().goal()); }

void exports::startPrintout(const std::string& address, const std::string& shown,
                            const std::optional<std::string>& fetched) {
  Result<Link> link = parseLink(address);
  std::optional<ui::Draft> program = ui::readDraft(shown);
  printout().reset();
  if (!link) return;
  if (fetched) link->code = fetched;
  if (!program) {
    Result<ui::Draft> starter = ui::draftFromLink(*link, *languages().front());
    if (!starter) return;
    program = std::move(*starter);
  }
  printout().emplace(*program, link->goal);
}

js::Optional<js::Printout> exports::workOnPrintout(double seconds) {
  if (!printout()) return js::Printout{};
  if (!printout()->work(page().host.slice(seconds))) return {};
  const js::Printout done{.code = printout()->code,
                          .picture = pixelsOf(printout()->picture.image()),
                          .goal = pixelsOf(printout()->goal.image())};
  printout().reset();
  return done;
}

}  // namespace turtle::web
