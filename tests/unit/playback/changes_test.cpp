// These tests hold the search for a value's changes against a plain replay that compares what the inspector shows.
#include <algorithm>
#include <map>

#include "core/playback/queries.hpp"
#include "core/playback/values.hpp"
#include "tests/unit/playback/programs.hpp"

namespace turtle::test {
namespace {

struct History {
  std::string shown;  // empty while the value does not exist
  std::vector<uint64_t> changes;
  std::vector<uint64_t> changesButRemovals;
};
using ValueKey = std::pair<int, uint64_t>;

// Of every value that the inspector ever lists. It uses neither readings nor saved machines.
std::map<ValueKey, History> plainReplay(const Compilation& compilation) {
  std::map<ValueKey, History> histories;
  Sink ignored;
  for (const auto machine = compilation.program->start();; machine->run(1, ignored)) {
    std::map<ValueKey, std::string> now;
    for (const StateGroup& group : stateOf(*machine, compilation.language->info())) {
      for (const StateValue& value : group.values) {
        const ValueKey key{value.id.kind, value.id.index};
        if (!now.emplace(key, value.name + value.value).second) FAIL("two values have the id of " << value.fullName);
        histories[key];
      }
    }
    for (auto& [key, history] : histories) {
      if (std::exchange(history.shown, now[key]) == now[key] || machine->steps() == 0) continue;
      history.changes.push_back(machine->steps());
      if (!history.shown.empty()) history.changesButRemovals.push_back(machine->steps());
    }
    if (!machine->running()) return histories;
  }
}

uint64_t changeFrom(const Timeline& timeline, uint64_t from, Direction direction, const StopRule& rule,
                    Random& random) {
  StopSearch search(timeline, from, direction, rule);
  const int slicing = random.below(3);
  while (!search.work([&] { return slicing == 0 || (slicing == 1 && random.below(2) == 0); })) {
  }
  return search.found();
}

uint64_t lastBefore(const std::vector<uint64_t>& steps, uint64_t step) {
  const auto after = std::lower_bound(steps.begin(), steps.end(), step);
  return after == steps.begin() ? 0 : after[-1];
}

void checkEveryValue(const std::shared_ptr<const Compilation>& compilation, Random& random) {
  const auto histories = plainReplay(*compilation);
  // The close checkpoints give a search many short ranges. The timeline's own machine starts another.
  Timeline timeline(compilation, kDefaultStepLimit, random.below(2) == 0 ? CheckpointPolicy{} : CheckpointPolicy{2e4});
  timeline.seek(kLastStep);
  timeline.finish();
  const uint64_t steps = timeline.steps();
  const auto anyStep = [&] { return static_cast<uint64_t>(random.below(static_cast<int>(steps) + 1)); };
  const uint64_t shownStep = anyStep();
  timeline.seek(shownStep);
  timeline.finish();

  for (const auto& [key, history] : histories) {
    const std::vector<uint64_t>& changes = history.changes;
    const uint64_t change = changes.empty() ? 1 : changes[anyStep() % changes.size()];
    for (const uint64_t at : {uint64_t{0}, change - 1, change, shownStep, anyStep(), steps}) {
      CAPTURE(key.first, key.second, at);
      const StopRule watch{.changes = {{key.first, key.second}}};
      const StopRule ask{.changes = watch.changes, .removalIsChange = false};
      const auto next = std::upper_bound(changes.begin(), changes.end(), at);
      REQUIRE(changeFrom(timeline, at + 1, Direction::Backwards, ask, random) ==
              lastBefore(history.changesButRemovals, at + 1));
      REQUIRE(changeFrom(timeline, at, Direction::Backwards, watch, random) == lastBefore(changes, at));
      REQUIRE(changeFrom(timeline, at, Direction::Forwards, watch, random) == (next == changes.end() ? steps : *next));
    }
  }
}

const StateValue& valueNamed(const std::vector<StateGroup>& state, std::string_view fullName) {
  for (const StateGroup& group : state) {
    for (const StateValue& value : group.values) {
      if (value.fullName == fullName) return value;
    }
  }
  FAIL("no value is called " << fullName);
  return state.front().values.front();
}

std::vector<StateGroup> finalState(const std::shared_ptr<const Compilation>& compilation) {
  return stateOf(*Timeline(compilation).machineAt(1000), compilation->language->info());
}

}  // namespace

TEST_CASE("the last change of every value is that of a plain replay, in random programs") {
  for (const Language* language : languages()) {
    for (uint32_t seed = 1; seed <= 3; ++seed) {
      CAPTURE(language->info().name, seed);
      Random random(seed);
      checkEveryValue(randomProgram(language->info().name, random), random);
    }
  }
}

TEST_CASE("the last change is that of a plain replay, for values that random programs leave alone") {
  Random random(1);
  for (const auto& compilation : {
           compiled("vm",
                    "movi r1,-1\npush r1\npush r0\nstorei 0,r0\npop r2\npop r2\npush r1\nmovi ex,5\nmovi ex,6\n"
                    "movi ex,0\nmovi r0,1\nmovi tr,360\nmovi tr,-90\npenup\npop r1\npop r1\n"),
           compiled("script",
                    "block a\n  setpen off\nrepeat 2\n  call a\n  block a\n    setdefault\n"
                    "repeat 30\n  forward 0.001\nleft 0.0001\nsetx -0\nsetx 1e300\n"),
           compiled("ludus", R"([["hide"],["penup"],["show"],["right",0.0001],["left",1]])"),
           compiled("hex", "80 4001 C0 7F7F 4000 7F7F 4000 80 4000 A0 3F7F 4000 4000 4000 F0"),
       }) {
    CAPTURE(compilation->source.text());
    for (int pass = 0; pass < 5; ++pass) checkEveryValue(compilation, random);
  }
}

TEST_CASE("a value that changes and changes back between saved machines is found, a million steps later") {
  const auto compilation =
      compiled("script", "repeat 50000\n  right 1\nsetpen off\nsetpen on\nrepeat 1e6\n  right 1\n");
  Timeline timeline(compilation);
  timeline.finish();
  Random random(1);
  const StopRule pen{.changes = {{TurtlePen}}};
  CHECK(changeFrom(timeline, kLastStep, Direction::Backwards, pen, random) == 50'003);
  CHECK(changeFrom(timeline, 50'003, Direction::Backwards, pen, random) == 50'002);
  CHECK(changeFrom(timeline, 50'002, Direction::Backwards, pen, random) == 0);
}

TEST_CASE("a value keeps its id through an edit, and one that is gone has no reading") {
  const ValueId block = valueNamed(finalState(compiled("script", "block b\n  right 1\n")), "block b").id;
  const auto edited = compiled("script", "block a\n  right 1\nblock b\n  right 1\n");
  CHECK(valueNamed(finalState(edited), "block b").id == block);
  CHECK(Timeline(edited).machineAt(2)->read(block));
  CHECK_FALSE(Timeline(compiled("script", "block a\n  right 1\n")).machineAt(1)->read(block));

  const auto two = finalState(compiled("ludus", R"([["home"]] [["home"]])"));
  const auto one = compiled("ludus", R"([["home"]])");
  for (const char* name : {"x of turtle 2", "colour of turtle 2"}) {
    CHECK_FALSE(readValue(*one->program->start(), one->language->info(), valueNamed(two, name).id));
  }
}

TEST_CASE("a heading is less than a turn and has a direction, and a word can be shown in hex") {
  const auto state = finalState(compiled("vm", "movi tr,2250\nmovi r1,-2\nmovi tc,3\npush tr\nexit"));
  CHECK(valueNamed(state, "heading").value == "90°");
  CHECK(valueText(valueNamed(state, "tr"), false) == "2250");
  CHECK(valueText(valueNamed(state, "stack[0]"), true) == "0x08CA");
  CHECK(valueText(valueNamed(state, "r1"), true) == "0xFFFFFFFE");
  CHECK(valueText(valueNamed(state, "tc"), true) == "0x03 (red)");
  CHECK(valueText(valueNamed(state, "x"), true) == "0");
  CHECK(valueNamed(finalState(compiled("script", "left 0.0001")), "heading").value == "0°");
  CHECK(directionName({.screenAngle = 90}) == "down");
  CHECK(directionName({.screenAngle = 181}) == "up and left");
  CHECK(directionName({.screenAngle = 359}) == "up and right");
  CHECK(directionName({.screenAngle = 359.9999}) == "right");
}

}  // namespace turtle::test
