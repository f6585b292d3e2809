// These tests cover the debugger's queries: breakpoints, finding strokes, and parts of the log.
#include "core/playback/queries.hpp"

#include "tests/unit/playback/programs.hpp"

namespace turtle::test {
namespace {

uint64_t stopFrom(const Timeline& timeline, uint64_t from, Direction direction, StopRule rule) {
  StopSearch search(timeline, from, direction, std::move(rule));
  while (!search.work(never)) {
  }
  return search.found();
}

// The step that drew what is at a point of the language's plane; 0 for none.
uint64_t stepAt(const Timeline& timeline, uint64_t atStep, Point point, double reach) {
  StrokeSearch search(timeline, atStep, timeline.world().toCanvas(point), reach);
  search.finish();
  return search.found() ? search.found()->step : 0;
}

std::string logBetween(const Timeline& timeline, uint64_t first, uint64_t last) {
  LogExcerpt excerpt(timeline, first, last, LogKind::Main, 1 << 24);
  while (!excerpt.work(never)) {
  }
  return excerpt.text();
}

}  // namespace

TEST_CASE("breakpoints are found both ways, far apart, before and after the dry run") {
  // Line 2 comes next after steps 1, 50,003 and 100,005.
  const auto compilation = compiled("script", "repeat 3\n  forward 1\n  repeat 50000\n    right 1\n");
  const StopRule rule{{compilation->source.lineSpan(2)}, std::nullopt};
  Timeline timeline(compilation);
  for (int pass = 0; pass < 2; ++pass, timeline.finish()) {
    CHECK(stopFrom(timeline, 0, Direction::Forwards, rule) == 1);
    CHECK(stopFrom(timeline, 1, Direction::Forwards, rule) == 50'003);
    CHECK(stopFrom(timeline, 100'005, Direction::Forwards, rule) == 150'007);
    CHECK(stopFrom(timeline, 150'007, Direction::Forwards, rule) == 150'007);
    CHECK(stopFrom(timeline, kLastStep, Direction::Backwards, rule) == 100'005);
    CHECK(stopFrom(timeline, 100'005, Direction::Backwards, rule) == 50'003);
    CHECK(stopFrom(timeline, 50'004, Direction::Backwards, rule) == 50'003);
    CHECK(stopFrom(timeline, 1, Direction::Backwards, rule) == 0);
    CHECK(stopFrom(timeline, 0, Direction::Backwards, rule) == 0);
  }
  CHECK(timeline.step() == 0);
}

TEST_CASE("a depth steps over and out of a loop, and a search ends at the step limit") {
  const Timeline timeline(compiled("script", "repeat 4\n  forward 1\nright 1\nrepeat 1e18\n  right 1\n"), 9000);
  CHECK(stopFrom(timeline, 0, Direction::Forwards, {{}, 0}) == 5);
  CHECK(stopFrom(timeline, 3, Direction::Forwards, {{}, 0}) == 5);
  CHECK(stopFrom(timeline, 5, Direction::Backwards, {{}, 0}) == 0);
  CHECK(stopFrom(timeline, 6, Direction::Forwards, {{}, 0}) == 9000);
}

TEST_CASE("a click finds the topmost stroke, or else the nearest") {
  const Timeline timeline(compiled("script",
                                   "setposition 0 50\nsetthickness 20\nforward 100\n"
                                   "setposition 50 0\nsetthickness 1\nright 90\nforward 1e12\n"
                                   "setposition 300 300\narc 180 40\n"));
  CHECK(stepAt(timeline, kLastStep, {50, 50}, 5) == 7);
  CHECK(stepAt(timeline, 6, {50, 50}, 5) == 3);
  CHECK(stepAt(timeline, kLastStep, {52, 55}, 5) == 3);
  CHECK(stepAt(timeline, kLastStep, {53, 200}, 5) == 7);
  CHECK(stepAt(timeline, kLastStep, {53, 200}, 2) == 0);
  CHECK(stepAt(timeline, kLastStep, {50, 5e6}, 2) == 7);
  CHECK(stepAt(timeline, kLastStep, {260, 340}, 2) == 9);
  CHECK(stepAt(timeline, kLastStep, {260, 260}, 2) == 0);
}

TEST_CASE("a click knows which exact line painted a shared end, and what is erased") {
  const Timeline corner(compiled(
      "binary", "position 10 10\npen down 0 0 0\ndirection right\nmove 5\nposition 12 14\ndirection down\nmove 4\n"));
  CHECK(stepAt(corner, kLastStep, {12, 10}, 3) == 4);
  CHECK(stepAt(corner, kLastStep, {12, 11}, 3) == 7);

  const Timeline erased(compiled("ludus", R"([["forward",50],["clear"],["forward",50]])"));
  CHECK(stepAt(erased, 1, {0, 20}, 3) == 1);
  CHECK(stepAt(erased, 3, {0, 20}, 3) == 0);
  CHECK(stepAt(erased, 3, {0, 70}, 3) == 3);
}

TEST_CASE("a line of text yields the strokes it has drawn") {
  struct Steps final : Sink {
    void stroke(const Stroke& stroke) override { steps.push_back(stroke.step); }
    std::vector<uint64_t> steps;
  } sink;
  const auto compilation = compiled("script", "repeat 9\n  forward 1\n  backward 2\n");
  const Timeline timeline(compilation);
  StrokesOfText(timeline, 8, compilation->source.lineSpan(3), sink).finish();
  CHECK(sink.steps == std::vector<uint64_t>{3, 5, 7});
}

TEST_CASE("log excerpts are parts of the whole log, in each language") {
  for (const Language* language : languages()) {
    CAPTURE(language->info().name);
    Random random(2);
    const auto compilation = randomProgram(language->info().name, random);
    std::string whole;
    Sink sink;
    sink.log = &whole;
    Run(compilation, sink).finish();
    Timeline timeline(compilation);
    timeline.finish();

    CHECK((logBetween(timeline, 0, kLastStep) == whole));
    const std::string start = logBetween(timeline, 0, 300);
    const std::string rest = logBetween(timeline, 301, kLastStep);
    CHECK(whole.ends_with(rest));
    CHECK(start.ends_with("\n"));
    CHECK(start.starts_with(whole.substr(0, whole.size() - rest.size())));
    CHECK(start.size() + rest.size() <= whole.size() + 2);  // a line cut in two gets an ending

    LogExcerpt cut(timeline, 0, kLastStep, LogKind::Main, 1000);
    cut.finish();
    CHECK((cut.cutShort() && cut.text().size() <= 1000 && cut.text().ends_with("\n") && whole.starts_with(cut.text())));
  }
}

}  // namespace turtle::test
