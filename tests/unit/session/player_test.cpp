#include <catch2/catch_test_macros.hpp>

#include "tests/unit/session/fake_host.hpp"

namespace turtle::ui {
namespace {

// Steps: 1 block, 2 repeat, then three times (call, forward, right), then 12 forward.
constexpr std::string_view kNested = "block side\n  forward 10\n  right 90\nrepeat 3\n  call side\nforward 5\n";

}  // namespace

TEST_CASE("typing previews the end, and stepping from a preview starts at the beginning") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type(kNested);
  CHECK(player.step() == 12);
  player.stepBy(1);
  tab.frames(1);
  CHECK(player.step() == 1);
  CHECK(player.timeline().step() == 0);
  CHECK(tab.settledStep() == 1);
  CHECK(player.timeline().step() == 1);

  player.stepBy(1);
  player.stepBy(1);
  CHECK(tab.settledStep() == 3);
  player.stepBy(-100);
  CHECK(tab.settledStep() == 0);
  player.stepBy(100);
  CHECK(tab.settledStep() == 12);
  player.stepBy(1);
  CHECK(tab.settledStep() == 12);
  CHECK(tab.session.secondsUntilUpdate() > 1);
}

TEST_CASE("playback keeps its speed, stops at a breakpoint and reports the end once") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type(kNested);
  tab.session.events.take();

  SECTION("speed") {
    player.setSpeed(4);
    player.play();
    tab.frames(56);
    CHECK(player.step() == 5);
  }
  for (const double speed : {8.0, 1000.0, kInstant}) {
    DYNAMIC_SECTION("at " << speed) {
      player.setSpeed(speed);
      tab.session.workspace.document().toggleBreakpoint(3);
      for (const uint64_t stop : {4, 7, 10, 12}) {
        player.play();
        tab.frames(60);
        CHECK(player.step() == stop);
        CHECK_FALSE(player.playing());
      }
      CHECK(tab.session.events.take() == std::vector{Event::Finished});
    }
  }
}

TEST_CASE("the debugger runs to breakpoints both ways, over, out and to a line") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type(kNested);
  tab.session.workspace.document().toggleBreakpoint(2);
  tab.frames(1);
  player.runToBreakpoint(Direction::Forwards);
  CHECK(tab.settledStep() == 3);
  player.runToBreakpoint(Direction::Forwards);
  CHECK(tab.settledStep() == 6);
  player.runToBreakpoint(Direction::Backwards);
  CHECK(tab.settledStep() == 3);

  tab.session.workspace.document().toggleBreakpoint(2);
  tab.frames(1);
  player.stepOut();
  CHECK(tab.settledStep() == 5);
  player.stepOver();
  CHECK(tab.settledStep() == 8);
  player.runTo(tab.session.runner.lineRange(6));
  CHECK(tab.settledStep() == 11);
  player.seek(1);
  tab.frames(1);
  player.stepOver();
  CHECK(tab.settledStep() == 11);
}

TEST_CASE("a breakpoint on the first line stops a run that starts from the preview") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type(kNested);
  tab.session.workspace.document().toggleBreakpoint(1);
  tab.frames(1);
  SECTION("play") { player.play(); }
  SECTION("continue") { player.runToBreakpoint(Direction::Forwards); }
  CHECK(tab.settledStep() == 0);
  player.runToBreakpoint(Direction::Forwards);
  CHECK(tab.settledStep() == 12);
}

TEST_CASE("an error keeps the last good picture, and its diagnostics are the current text's") {
  FakeStorage storage;
  Tab tab(storage);
  tab.type("forward 10");
  tab.type("forward 10\nforwrd 1");
  CHECK_FALSE(tab.session.runner.textIsRunnable());
  CHECK(tab.session.runner.player.timeline().compilation()->source.text() == "forward 10");
  CHECK(tab.session.runner.diagnostics()->items().size() == 1);
  tab.frames(30);
  CHECK(tab.session.secondsUntilUpdate() > 1);
}

TEST_CASE("keep going passes the step limit") {
  FakeStorage storage;
  Tab tab(storage);
  tab.session.switchTo(named("vm"));
  tab.type("jmp r0");
  Player& player = tab.session.runner.player;
  CHECK(player.step() == kDefaultStepLimit);
  CHECK(player.finished());
  CHECK(tab.session.runner.diagnostics()->hasErrors());
  player.raiseStepLimit();
  CHECK(tab.settledStep() == 2 * kDefaultStepLimit);
}

}  // namespace turtle::ui
