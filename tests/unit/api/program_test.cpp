// These tests use the library through its public header.
#include <catch2/catch_test_macros.hpp>
#include <turtle/turtle.hpp>

namespace turtle::api {
namespace {

constexpr std::string_view kCorner = "setposition 2 2\nforward 10\nright 90\nforward 5\n";

Program corner() { return Program::load(kCorner, {.fileName = "a.turtle", .options = {{"size", "20x10"}}}); }

TEST_CASE("the library names its languages and finds a program's") {
  CHECK(formats().size() == 5);
  CHECK(Program::load(kCorner).format() == "script");
  CHECK(Program::load("exit", {.format = "vm"}).format() == "vm");
}

TEST_CASE("the library renders, at the end or at a step") {
  const Outcome picture = corner().render();
  CHECK(picture.ok);
  CHECK(picture.output.size() == 54 + 20 * 10 * 3);
  CHECK(corner().render("bmp", 4).output == picture.output);
  CHECK(corner().render("bmp", 2).output != picture.output);
  CHECK(corner().render("png").output.substr(1, 3) == "PNG");
  CHECK(!corner().render("jpeg").ok);
}

TEST_CASE("the library traces and logs for as long as it is asked to") {
  std::vector<Step> steps;
  CHECK(corner().trace([&](const Step& step) { return steps.emplace_back(step).number < 3; }).ok);
  REQUIRE(steps.size() == 3);
  REQUIRE(steps[1].strokes.size() == 1);
  CHECK(steps[1].line == 2);
  CHECK(steps[1].strokes[0].x1 == 12);
  CHECK(steps[2].strokes.empty());
  CHECK(steps[2].heading == 90);

  std::string log;
  const auto keep = [&](std::string_view text) { return !log.append(text).empty(); };
  CHECK(Program::load("F0 80 4001", {.format = "hex"}).log(keep).ok);
  CHECK(log == "CLR;\nPEN DOWN;\n");
  CHECK(!corner().log(keep, Log::Stack).ok);
}

TEST_CASE("the library compares and converts") {
  CHECK(corner().compare(corner().render("png").output).same);
  const Outcome different = corner().compare(corner().render("bmp", 2).output);
  CHECK(different.ok);
  CHECK(!different.same);
  CHECK(!different.notes.empty());
  CHECK(different.output.substr(1, 3) == "PNG");

  const Outcome ludus = corner().convert("ludus");
  CHECK(Program::load(ludus.output, {.format = "ludus", .options = ludus.options}).render().ok);
  CHECK(!corner().convert("binary", {{"layout", "v9"}}).ok);
}

TEST_CASE("the library's errors are values with a place") {
  const Program typo = Program::load("forward 1\n  \nforwad 2", {.format = "script"});
  CHECK(!typo.ok());
  REQUIRE(typo.problems().size() == 1);
  CHECK(typo.problems()[0].line == 3);
  CHECK(typo.render().output.empty());
  CHECK(typo.render().problems.size() == 1);
  CHECK(!Program::load("exit", {.format = "logo"}).render().ok);
  CHECK(Program::load("Dear diary").format().empty());

  const Outcome cut = Program::load(kCorner, {.format = "script", .maxSteps = 2}).render();
  CHECK(!cut.ok);
  CHECK(cut.output.starts_with("BM"));
}

}  // namespace
}  // namespace turtle::api
