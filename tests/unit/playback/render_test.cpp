// These tests cover a single run: its limits, its warnings and `size=fit`.
#include "core/playback/render.hpp"

#include "core/drawing/fit.hpp"
#include "core/playback/timeline.hpp"
#include "tests/unit/playback/programs.hpp"

namespace turtle::test {
namespace {

std::string renderProblems(std::string_view format, std::string_view text, RunLimits limits = {},
                           std::string_view size = {}) {
  const auto compilation = compiled(format, text, size);
  Render render(compilation, limits);
  render.finish();
  return problemsOf(render.diagnostics(), *compilation);
}

bool mentions(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

}  // namespace

TEST_CASE("the step limit names the line and says how to continue") {
  constexpr std::string_view kProgram = "setposition 5 5\nrepeat 10\n  forward 1\n";
  const std::string problems = renderProblems("script", kProgram, {kLastStep, 11});
  CHECK(problems.starts_with("3: error: stopped on line 3 at the step limit of 11 steps"));
  Render stopped(compile(*languages()[0], std::string(kProgram)), RunLimits{kLastStep, 11});
  stopped.finish();
  CHECK(stopped.diagnostics().firstError()->remedy.value().kind == Remedy::Kind::RaiseLimit);
  CHECK(renderProblems("script", kProgram, {kLastStep, 12}).empty());
  CHECK(renderProblems("script", kProgram, {11, 11}).empty());
}

TEST_CASE("the drawing limit ends endless huge strokes, at a step that rises with the step limit") {
  const auto compilation =
      compiled("script", "setposition 650 350\nsetthickness 600\nrepeat 1e18\n  forward 1\n  right 90\n");
  const auto stopOf = [&](uint64_t maxSteps) {
    Timeline timeline(compilation, maxSteps);
    timeline.finish();
    CHECK(timeline.hitStepLimit());
    CHECK(problemsOf(timeline.diagnostics(), *compilation)
              .starts_with("4: error: stopped on line 4 at the drawing limit"));
    return timeline.steps();
  };
  const uint64_t usual = stopOf(kDefaultStepLimit);
  CHECK((usual > 20'000 && usual < 200'000));
  CHECK(stopOf(kDefaultStepLimit / 10) == usual);
  CHECK(stopOf(kDefaultStepLimit * 3) / 100 == usual * 3 / 100);

  Sink undrawn;
  Run run(compilation, undrawn);
  run.watchPicture(compilation->program->world);
  while (run.advance()) {
  }
  CHECK(run.step() == usual);
}

TEST_CASE("strokes that miss or cover the whole canvas do not count against the drawing limit") {
  for (const std::string_view start : {"setthickness 1e12\n", "setthickness 900\nsetposition -5000 0\n"}) {
    const std::string program = std::string(start) + "repeat 1e18\n  forward 100\n  right 90\n";
    CHECK(mentions(renderProblems("script", program, {kLastStep, 100'000}), "at the step limit"));
  }
}

TEST_CASE("a drawing that cannot be seen gets a warning") {
  CHECK(
      renderProblems("script", "left 90\nsety -3\nforward 100\n") ==
      "3: warning: nothing can be seen: the whole drawing is off the canvas, where x runs from 0 to 1299 and y from 0 "
      "to 699; this first stroke goes from (0, -3) to (0, -103)\n");
  CHECK(mentions(renderProblems("script", "setposition 650 -3000\narc 360 3350\n"), "off the canvas"));
  CHECK(mentions(renderProblems("script", "setposition -50 10\nleft 45\nforward 100\n"), "off the canvas"));
  CHECK(mentions(renderProblems("vm", "pendown\nmovi ty,-1\nmovi r1,9\nfwd r1\nexit\n"),
                 "4: warning: nothing can be seen"));
  CHECK(mentions(renderProblems("script", "setcolor 0 0 0\nforward 50\n"), "same colour as the background"));
  CHECK(
      mentions(renderProblems("ludus", R"([["forward",50],["background","white"]])"), "same colour as the background"));
}

TEST_CASE("a drawing that can be seen, or no drawing at all, gets no warning") {
  for (const std::string_view program :
       {"", "rotate 90\n", "setpen off\nforward 9\n", "setthickness 0\nforward 9\n", "forward 9\n",
        "sety -3\nforward 9\nsety 3\nforward 9\n", "sety -3\nsetthickness 8\nforward 9\n",
        "forward 50\nsetcolor 0 0 0\nbackward 20\n"}) {
    CAPTURE(program);
    CHECK(renderProblems("script", program).empty());
  }
  CHECK(renderProblems("ludus", R"([["pencolor","black"],["forward",50],["background","white"]])").empty());
  CHECK(renderProblems("ludus", R"([["pencolor","black"],["forward",50],["clear"]])").empty());
  CHECK(renderProblems("script", "setcolor 0 0 0\nforward 50\nsetcolor 9 9 200\nforward 5\n", {2}).empty());
}

TEST_CASE("size=fit holds what is visible, crisply, at every step") {
  const auto compilation = compiled(
      "script", "setposition -700 -40\nforward 30\nsetpen off\nforward 500\nsetpen on\nsetthickness 0\nforward 500\n",
      "fit");
  Render render(compilation);
  render.finish();
  const Image image = render.canvas().image();
  CHECK(image.width == 31 + 2 * kFitMargin);
  CHECK(image.height == 1 + 2 * kFitMargin);
  CHECK(image.at(kFitMargin + 15, kFitMargin) == kWhite);
  CHECK(image.at(kFitMargin + 15, kFitMargin + 1) == Color{});
  CHECK(render.diagnostics().items().empty());

  Render start(compilation, RunLimits{0});
  start.finish();
  CHECK(start.canvas().world().width == image.width);

  Render erased(compiled("ludus", R"([["forward",900],["home"],["clear"],["forward",20]])", "fit"));
  erased.finish();
  CHECK(erased.canvas().world().height == 21 + 2 * kFitMargin);
}

TEST_CASE("size=fit scales down what no canvas can hold, and says so") {
  Render render(compiled("script", "forward 1e12\n", "fit"));
  render.finish();
  CHECK(render.canvas().world().width == kReducedSide);
  CHECK(render.canvas().image().at(2000, kFitMargin) == kWhite);
  REQUIRE(render.diagnostics().items().size() == 1);
  CHECK(mentions(render.diagnostics().items()[0].message, "scaled down"));
}

TEST_CASE("a render can move its target both ways") {
  Random random(1);
  const auto compilation = randomProgram("ludus", random);
  Render moving(compilation);
  for (const uint64_t step : {100, 300, 50, 51, 0, 100000, 200}) {
    moving.seek(step);
    while (!moving.work(never)) {
    }
    Render direct(compilation, RunLimits{step});
    direct.finish();
    CHECK(moving.step() == direct.step());
    CHECK((moving.canvas().image() == direct.canvas().image()));
  }
}

TEST_CASE("a sink can pause a run") {
  struct Pausing final : Sink {
    void stroke(const Stroke& /*stroke*/) override { stop = true; }
  } sink;
  Run run(compiled("script", "right 1\nforward 1\nright 1\nforward 1\nright 1\n"), sink);
  run.watchPicture(plainWorld(9, 9));
  for (const uint64_t step : {2, 4, 5}) {
    CHECK(run.work([] { return true; }) == (step == 5));
    CHECK(run.step() == step);
  }
  CHECK_FALSE(run.advance());
}

}  // namespace turtle::test
