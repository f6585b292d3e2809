#include <catch2/catch_test_macros.hpp>

#include "shell/ui/session/authoring.hpp"
#include "shell/ui/session/lesson_work.hpp"
#include "shell/ui/session/printout.hpp"
#include "tests/unit/session/fake_host.hpp"

namespace turtle::ui {
namespace {

constexpr std::string_view kLineExercise =
    "#ui=player&format=script&set.size=200x90&code=sety%2050&goal=sety%2050%0Aforward%20100&step=0";

struct Embed : Tab {
  explicit Embed(FakeStorage& shared, std::string_view link = kLineExercise) : Tab(shared, true) {
    openLink(session, *parseLink(link));
    frames(2);
  }
  bool met() const { return session.activeExercise()->met(); }
  std::string notice() const { return session.notices.items().empty() ? "" : session.notices.items().back().message; }
  void answer(bool accepted) {
    session.notices.answer(session.notices.items().size() - 1, accepted);
    frames(1);
  }
};

std::string starterFor(std::string_view language, std::string text) {
  Drawing drawing(compile(named(language), std::move(text)));
  drawing.finish();
  return linesBeforeDrawing(drawing);
}

}  // namespace

TEST_CASE("an exercise tells when its goal is met, at any step of playback") {
  FakeStorage storage;
  Embed embed(storage);
  CHECK_FALSE(embed.met());
  embed.type("sety 50\nforward 40\nforward 60");
  CHECK(embed.met());
  CHECK(embed.session.events.take() == std::vector{Event::Goal, Event::Edit});
  embed.session.runner.player.seek(1);
  embed.frames(2);
  CHECK(embed.met());
  embed.type("sety 50\nforward 100\nforwad");
  CHECK_FALSE(embed.met());
}

TEST_CASE("Reset returns to the link, and both its notice and the editor undo it") {
  FakeStorage storage;
  Embed embed(storage);
  const std::string solution = "sety 50\nforward 100";
  embed.type(solution);
  resetToOriginal(embed.session);
  resetToOriginal(embed.session);
  CHECK(embed.text() == "sety 50");
  CHECK(embed.settledStep() == 0);
  CHECK_FALSE(embed.met());
  CHECK(lessonWorkOf(embed.session).shown.empty());
  embed.answer(true);
  CHECK(embed.text() == solution);

  resetToOriginal(embed.session);
  embed.session.workspace.document().undo();
  embed.frames(1);
  CHECK(embed.text() == solution);
  CHECK(embed.met());
}

TEST_CASE("a load is not settled before its verdict, and keeps the options of its language") {
  FakeStorage storage;
  Embed embed(storage);
  CHECK_FALSE(loadFromPage(embed.session, "", "sety 50\nforward 100", std::nullopt, false));
  CHECK_FALSE(embed.session.settled());
  embed.frames(1);
  CHECK(embed.met());
  CHECK(embed.session.workspace.options().get("size") == "200x90");
  CHECK_FALSE(loadFromPage(embed.session, "script", "forward 1", Options(), false));
  CHECK(embed.session.workspace.options().items().empty());
}

TEST_CASE("work comes back on screen, or as an offer that is kept until it is answered") {
  FakeStorage storage;
  Embed first(storage);
  first.type("forward 7");
  const LessonWork work = lessonWorkOf(first.session);
  CHECK(storage.items.empty());

  Embed second(storage);
  restoreLessonWork(second.session, work, true, false);
  CHECK(second.text() == "forward 7");
  CHECK(second.notice() == "Your work has been restored.");
  CHECK_FALSE(loadFromPage(second.session, "script", "forward 8", std::nullopt, false));
  second.type("forward 9");
  CHECK(lessonWorkOf(second.session).earlier.size() == 1);
  second.answer(true);
  CHECK(second.text() == "forward 7");
  CHECK(lessonWorkOf(second.session).earlier.empty());

  Embed third(storage);
  restoreLessonWork(third.session, {"turtle-draft 2\n", {"junk"}, {work.shown}}, false, false);
  third.answer(false);
  CHECK(third.text() == "sety 50");
  CHECK(third.notice().empty());
}

TEST_CASE("a new exercise starts with the lines that set up the pen") {
  CHECK(starterFor("script", "setposition 9 9\nsetthickness 2\n\nrepeat 4\n  right 9\n\n  forward 50\n") ==
        "setposition 9 9\nsetthickness 2\n");
  CHECK(starterFor("script", "forward 50").empty());
  CHECK(starterFor("ludus", "[\n[\"forward\", 50]\n]").empty());

  FakeStorage storage;
  Tab tab(storage);
  tab.type("sety 9\nforward 50");
  editStarter(tab.session, "sety 9\n");
  tab.frames(2);
  CHECK(tab.text() == "sety 9\n");
  CHECK(tab.session.launch.link.goal == "sety 9\nforward 50");
  CHECK(tab.draftTexts() == std::vector<std::string>{"sety 9\nforward 50"});
  editGoal(tab.session);
  CHECK(tab.text() == "sety 9\nforward 50");
  CHECK(tab.session.activeExercise() == nullptr);
}

TEST_CASE("a printout has the finished picture, reduced if it is large") {
  Draft program{&named("script"), "setthickness 30\nsety 50\nforward 3000"};
  program.options.set("size", "2500x100");
  Printout printout(program, "forwad");
  while (!printout.work([] { return false; })) {
  }
  const Image& picture = printout.picture.image();
  CHECK((picture.width == 834 && picture.height == 34));
  CHECK(picture.at(833, 16) == Color{255, 255, 255});
  CHECK(picture.at(833, 33) == Color{0, 0, 0});
  CHECK(printout.goal.image().pixels.empty());
}

}  // namespace turtle::ui
