#include <catch2/catch_test_macros.hpp>

#include "core/playback/values.hpp"
#include "shell/ui/session/narrator.hpp"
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

TEST_CASE("only a stop before a line is a stop at a breakpoint") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type(kNested);
  tab.session.workspace.document().toggleBreakpoint(6);
  tab.frames(1);
  player.setSpeed(kInstant);
  SECTION("play") { player.play(); }
  SECTION("continue") { player.runToBreakpoint(Direction::Forwards); }
  tab.frames(30);
  CHECK(player.atBreakpoint());
  CHECK(describeStep(tab.session.runner).starts_with("Stopped before line 6. Step 11 of 12, next: 'forward 5'."));
  player.runToBreakpoint(Direction::Forwards);
  CHECK(tab.settledStep() == 12);
  CHECK_FALSE(player.atBreakpoint());
}

TEST_CASE("asking again for a value's last change goes further back, as far as its first") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type("forward 1\nright 90\nleft 90\nforward 2");
  const auto ask = [&](TurtleValue kind, const char* name) {
    player.showLastChange({{kind}, name});
    const std::string step = std::to_string(tab.settledStep());
    return step + ": " + describeStop(tab.session.runner);
  };
  CHECK(ask(TurtleY, "y") == "4: y has not changed since the start.");
  CHECK_FALSE(player.showsCause());
  CHECK(ask(TurtleX, "x") == "4: x changed from 1 to 3 on line 4.");
  CHECK(ask(TurtleX, "x") == "1: x changed from 0 to 1 on line 1.");
  for (int i = 0; i < 2; ++i)
    CHECK(ask(TurtleX, "x") == "1: x changed from 0 to 1 on line 1. That was its first change.");
  CHECK(player.showsCause());
  player.stepBy(1);
  CHECK_FALSE(player.showsCause());
  CHECK(ask(TurtleX, "x") == "1: x changed from 0 to 1 on line 1.");
}

TEST_CASE("continue stops at a watched value both ways and at breakpoints, until another program is opened") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.session.switchTo(named("vm"));
  tab.type("push r0\nexit");
  player.toggleWatch({player.machine().inspect().back().values.at(0).id, "stack[0]"});
  tab.type("inc r1\npush r1\ninc r1\ninc r1\npop r2\nexit");
  tab.session.workspace.document().toggleBreakpoint(4);
  tab.session.workspace.document().toggleBreakpoint(6);
  tab.frames(1);
  const auto go = [&](Direction direction) {
    player.runToBreakpoint(direction);
    const std::string step = std::to_string(tab.settledStep());
    return step + ": " + describeStop(tab.session.runner);
  };
  CHECK(go(Direction::Forwards) == "2: stack[0] was added as 1 on line 2.");
  CHECK(go(Direction::Forwards) == "3: Stopped before line 4.");
  CHECK(go(Direction::Forwards) == "5: stack[0] was removed on line 5. Stopped before line 6.");
  CHECK(go(Direction::Backwards) == "3: Stopped before line 4.");
  CHECK(go(Direction::Backwards) == "2: stack[0] was added as 1 on line 2.");
  CHECK(go(Direction::Backwards) == "0: ");
  tab.session.switchTo(named("script"));
  CHECK(player.watches().empty());
}

TEST_CASE("a long search shows its progress, and Stop leaves the player where it was") {
  FakeStorage storage;
  Tab tab(storage);
  Player& player = tab.session.runner.player;
  tab.type("setpen off\nrepeat 100000\n  right 1");
  player.showLastChange({{TurtlePen}, "pen"});
  player.update(0, [] { return false; });
  CHECK(player.progress().starts_with("Searching: step "));
  tab.session.stopWork();
  CHECK(tab.settledStep() == 100'002);
  CHECK(describeStop(tab.session.runner).empty());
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
