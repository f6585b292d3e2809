// These tests check that any seek gives what a new run gives, within the limits on memory and on slices.
#include "core/playback/timeline.hpp"

#include "core/playback/render.hpp"
#include "tests/unit/playback/programs.hpp"
#include "tests/unit/support/examples.hpp"

namespace turtle::test {
namespace {

bool sameState(const Machine& a, const Machine& b) {
  bool same = a.steps() == b.steps() && a.status() == b.status() && a.lastSpan() == b.lastSpan() &&
              a.nextSpan() == b.nextSpan() && a.depth() == b.depth() && a.inspect() == b.inspect() &&
              a.turtleCount() == b.turtleCount() && a.activeTurtle() == b.activeTurtle();
  for (size_t i = 0; same && i < a.turtleCount(); ++i) same = a.turtle(i) == b.turtle(i);
  return same;
}

// One call of the machine, straight into a new canvas: nothing of the playback code.
struct FreshRun final : Sink {
  FreshRun(const Compilation& compilation, const World& world, uint64_t steps)
      : canvas(world), machine(compilation.program->start()) {
    machine->run(steps, *this);
  }
  void stroke(const Stroke& stroke) override { canvas.draw(stroke); }
  void clear() override { canvas.clear(); }
  void background(Color color) override { canvas.setBackground(color); }

  Canvas canvas;
  std::unique_ptr<Machine> machine;
};

// What a window would show, which copies only what is said to have changed.
void updateScreen(Image& screen, Canvas& canvas) {
  const World& world = canvas.world();
  screen.width = world.width;
  screen.height = world.height;
  screen.pixels.resize(static_cast<size_t>(world.width) * world.height);
  const PixelRect changed = canvas.takeChanged();
  for (int y = changed.top; y < changed.bottom; ++y) {
    canvas.compose({changed.left, y, changed.right, y + 1},
                   &screen.pixels[static_cast<size_t>(y) * world.width + changed.left]);
  }
}

// Returns how many checkpoints were dropped.
size_t checkRandomSeeks(const std::shared_ptr<const Compilation>& compilation, Random& random, int seeks,
                        uint64_t maxSteps) {
  Timeline whole(compilation, maxSteps, {.spacing = 1});
  whole.seek(kLastStep);
  whole.finish();
  const Checkpoint& last = whole.checkpoints().latestAtOrBefore(kLastStep);
  const int steps = static_cast<int>(whole.steps());

  // Room for about eight pictures, though the spacing asks for two hundred.
  const size_t pictureBytes = whole.checkpoints().bytes(whole.canvas()) / whole.checkpoints().count();
  const CheckpointPolicy policy{workDone(whole.machine(), last.meter) / 200,
                                8 * pictureBytes + whole.canvas().ink().pixelBytes() / 20};
  Timeline timeline(compilation, maxSteps, policy);
  // Checkpoints are made between slices, so starting with small slices makes many.
  for (int step = 0; step < steps * 2 / 3; step += steps / 150 + 1) {
    timeline.seek(step);
    while (!timeline.arrived()) timeline.work(never);
  }
  Image screen;
  uint64_t target = 0;
  for (int i = 0; i < seeks; ++i) {
    // Seeks that are given up half way, and a part played a few steps at a time.
    for (int n = random.below(3); n > 0; --n) {
      timeline.seek(random.below(steps + 1));
      timeline.work([&] { return random.below(4) != 0; });
      if (random.below(2) == 0) updateScreen(screen, timeline.canvas());
    }
    for (int n = random.below(2) * 30; n > 0; --n) {
      timeline.seek(timeline.step() + 1 + random.below(steps / 30 + 1));
      while (!timeline.arrived()) timeline.work(never);
    }
    const uint64_t goals[] = {target + 1, target > 0 ? target - 1 : 0, 0, kLastStep};
    target = random.below(2) == 0 ? goals[random.below(4)] : random.below(steps + 1);
    timeline.seek(target);
    while (!timeline.arrived()) timeline.work([&] { return random.below(3) != 0; });

    CAPTURE(i, target);
    const FreshRun fresh(*compilation, whole.world(), std::min(target, maxSteps));
    REQUIRE(sameState(timeline.machine(), *fresh.machine));
    updateScreen(screen, timeline.canvas());
    REQUIRE((screen == fresh.canvas.image()));
    target = timeline.step();
  }
  timeline.finish();
  Render render(compilation, RunLimits{kLastStep, maxSteps});
  render.finish();
  CHECK(timeline.steps() == render.step());
  CHECK(problemsOf(timeline.diagnostics(), *compilation) == problemsOf(render.diagnostics(), *compilation));
  CHECK((whole.canvas().image() == render.canvas().image()));
  return timeline.checkpoints().droppedCount();
}

constexpr std::string_view kEndlessSpiral =
    "setposition 100 70\nrepeat 1e18\n  repeat 300\n    forward 2\n    right 3\n  right 41\n";

}  // namespace

TEST_CASE("after any mix of seeks, state and pixels equal a fresh run: random programs") {
  for (const Language* language : languages()) {
    const std::string_view format = language->info().name;
    size_t thinned = 0;
    for (uint32_t seed = 1; seed <= 4; ++seed) {
      CAPTURE(format, seed);
      Random random(seed);
      thinned += checkRandomSeeks(randomProgram(format, random), random, 25, kDefaultStepLimit);
    }
    CAPTURE(format);
    CHECK(thinned >= 4);
  }
}

TEST_CASE("after any mix of seeks, state and pixels equal a fresh run: the examples") {
  Random random(5);
  for (const ExampleFile& example : examples()) {
    CAPTURE(example.path);
    checkRandomSeeks(compiled(example.language(), example.bytes), random, 3, 5000);
  }
}

TEST_CASE("a short run makes no checkpoint") {
  Timeline timeline(compiled("script", "setposition 400 300\nrepeat 10000\n  forward 400\n  right 151\n"));
  timeline.seek(kLastStep);
  timeline.finish();
  CHECK(timeline.steps() == 20002);
  CHECK(timeline.checkpoints().count() == 1);
}

TEST_CASE("a step forwards is one piece of work and changes little") {
  Timeline timeline(compiled("script", kEndlessSpiral, "200x150"), 30000, {.spacing = 1e5});
  timeline.seek(kLastStep);
  timeline.finish();
  REQUIRE(timeline.checkpoints().count() > 10);
  timeline.seek(9000);
  timeline.finish();
  for (uint64_t step = 9001; step < 14000; ++step) {
    timeline.canvas().takeChanged();
    timeline.seek(step);
    int pieces = 1;
    while (!timeline.work(never)) ++pieces;
    const PixelRect changed = timeline.canvas().takeChanged();
    REQUIRE((pieces <= 2 && changed.width() <= 6 && changed.height() <= 6));  // the second may be a checkpoint
  }
}

TEST_CASE("memory stays under the cap however long the run") {
  constexpr size_t kCap = 300'000;
  Timeline timeline(compiled("script", kEndlessSpiral, "200x150"), 400'000, {1e5, kCap});
  timeline.seek(kLastStep);
  while (!timeline.work(never)) REQUIRE(timeline.checkpoints().bytes(timeline.canvas()) <= kCap);
  CHECK(timeline.checkpoints().droppedCount() > 0);
  CHECK(timeline.checkpoints().count() > 3);
}

TEST_CASE("a picture too large for any checkpoint is replayed from the start") {
  const auto compilation = compiled("script", kEndlessSpiral, "200x150");
  Timeline timeline(compilation, 20'000, {1e5, 100});
  for (const uint64_t step : {20'000, 15'000}) {
    timeline.seek(step);
    timeline.finish();
    CHECK((timeline.canvas().image() == FreshRun(*compilation, timeline.world(), step).canvas.image()));
  }
  CHECK(timeline.checkpoints().count() == 1);
}

TEST_CASE("raising the step limit takes the error back and goes on") {
  for (const std::string_view size : {"200x150", "fit"}) {
    const auto compilation = compiled("script", "repeat 100\n  forward 1\n", size);
    Timeline timeline(compilation, 50);
    timeline.seek(kLastStep);
    timeline.finish();
    CHECK((timeline.hitStepLimit() && timeline.step() == 50 && timeline.diagnostics().hasErrors()));
    timeline.raiseStepLimit(500);
    CHECK_FALSE(timeline.arrived());
    timeline.finish();
    CHECK((!timeline.hitStepLimit() && timeline.step() == 101 && timeline.diagnostics().items().empty()));
    CHECK(timeline.drawingBounds().max == Point{100, 0});
    CHECK(timeline.world().width == (size == "fit" ? 121 : 200));
  }
}

TEST_CASE("the dry run finds the length of a run that is not drawn") {
  Timeline timeline(compiled("script", "repeat 9000\n  forward 1\n"));
  timeline.finish();
  CHECK((timeline.dryRunEnded() && timeline.steps() == 9001 && timeline.step() == 0));
  CHECK(timeline.canvas().ink().tileOperations() == 0);

  Timeline empty(compiled("script", ""));
  empty.seek(kLastStep);
  CHECK(empty.work(never));
  CHECK((empty.arrived() && empty.steps() == 0));
}

TEST_CASE("a huge stroke is painted in many slices, and may be left half way") {
  const auto compilation =
      compiled("script", "setthickness 1100\nsetposition 600 600\nforward 1\nrotate 1\n", "1200x1200");
  Timeline timeline(compilation);
  timeline.seek(3);
  while (timeline.step() < 3) timeline.work(never);
  timeline.work(never);
  CHECK_FALSE(timeline.arrived());
  for (const uint64_t step : {2, 4}) {
    timeline.seek(step);
    int slices = 1;
    while (!timeline.work(never)) ++slices;
    CHECK((step == 2 || slices > 15));
    CHECK((timeline.canvas().image() == FreshRun(*compilation, timeline.world(), step).canvas.image()));
  }
}

}  // namespace turtle::test
