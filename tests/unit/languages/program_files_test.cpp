// Runs each file of tests/languages as a test case. tests/languages/README.md describes the files.
#include <catch2/interfaces/catch_interfaces_capture.hpp>
#include <cstdio>

#include "tests/unit/languages/program_file.hpp"
#include "tests/unit/support/pictures.hpp"

namespace turtle::test {
namespace {

using Lines = std::vector<std::string>;

// With as many digits as it takes to tell it from every other number.
std::string exact(double value) {
  char text[32];
  std::snprintf(text, sizeof text, "%.15g", value + 0.0);  // the sum turns -0 into 0
  if (parseNumber(text) != value) std::snprintf(text, sizeof text, "%.17g", value);
  return text;
}
std::string exact(Point p) { return exact(p.x) + "," + exact(p.y); }
std::string exact(Color c) { return concat({exact(c.r), " ", exact(c.g), " ", exact(c.b), " ", exact(c.a)}); }

std::string describe(const Mark& mark) {
  const Stroke& s = mark.stroke;
  if (mark.kind == Mark::Kind::Clear) return "clear";
  if (mark.kind == Mark::Kind::Background) return "background " + exact(s.color);
  const std::string arc = s.sweep == 0 ? "" : concat({"arc of ", exact(s.sweep), " round ", exact(s.centre), " from "});
  return concat({arc, exact(s.from), " to ", exact(s.to), " width ", exact(s.width), " colour ", exact(s.color)});
}

Lines linesOf(std::string_view text) {
  Lines lines;
  const bool ended = text.empty() || text.ends_with('\n');
  while (!text.empty()) lines.emplace_back(takeUntil(text, "\n"));
  if (!ended) lines.back() += " (no line end)";
  return lines;
}

// What the program did, as the expectations of that name put it. Empty if the name is unknown or needs a run.
Lines observe(std::string_view name, const Outcome& run) {
  const Compilation& compilation = *run.compilation;
  std::string text;
  const auto addLine = [&text](std::initializer_list<std::string_view> pieces) { text += concat(pieces) + "\n"; };
  if (name == "problems") {
    text = run.problems;
  } else if (name == "detected") {
    if (const Language* detected = detectLanguage(compilation.source.original())) addLine({detected->info().name});
  } else if (!run.machine) {
    return {};
  } else if (name == "status") {
    addLine({run.machine->status() == RunStatus::Finished ? "finished" : "failed"});
  } else if (name == "steps") {
    addLine({std::to_string(run.machine->steps())});
  } else if (name == "log") {
    const RunPlan logged{.log = LogKind::Main};
    text = outcomeOf(*compilation.language, compilation.source.original(), compilation.options, kTestStepLimit, logged)
               .logText;
  } else if (name == "draws") {
    for (const Mark& mark : run.marks) addLine({describe(mark)});
  } else if (name == "strokes") {
    addLine({std::to_string(run.strokes.size())});
  } else if (name == "drawing steps") {
    for (const Stroke& stroke : run.strokes) addLine({std::to_string(stroke.step)});
  } else if (name == "picture") {
    const Image image = pictureOf(run.compilation);
    for (size_t i = 0; i < image.pixels.size(); ++i) {
      text += image.pixels[i] == compilation.program->world.background ? '-' : '#';
      if ((i + 1) % image.width == 0) text += '\n';
    }
  } else if (name == "bytes") {
    for (const char byte : compilation.program->bytes()) text += hexDigits(static_cast<uint8_t>(byte), 2) + " ";
    if (!text.empty()) text.back() = '\n';
  } else if (name.starts_with("inspector ")) {
    addLine({run.value(name.substr(name.find(' ') + 1))});
  } else if (name == "turtle" || name == "pen" || name == "look") {
    for (size_t i = 0; i < run.machine->turtleCount(); ++i) {
      const TurtleState t = run.machine->turtle(i);
      if (name == "turtle") addLine({exact(t.position), " heading ", exact(t.heading)});
      if (name == "pen") addLine({t.pen ? "down" : "up", " width ", exact(t.width), " colour ", exact(t.color)});
      if (name == "look") addLine({t.visible ? "shown" : "hidden", " at ", exact(t.screenAngle), " degrees"});
    }
  } else {
    return {};
  }
  return text.empty() ? Lines{"nothing"} : linesOf(text);
}

bool matches(std::string_view expected, std::string_view actual) {
  const bool isStart = expected.size() > 3 && expected.ends_with("...");
  return isStart ? actual.starts_with(expected.substr(0, expected.size() - 3)) : actual == expected;
}

void checkCase(const Language& language, ProgramCase entry, std::string_view ending, std::vector<FileLine>& failures) {
  const auto fail = [&](uint32_t line, std::initializer_list<std::string_view> message) {
    failures.push_back({line, concat(message)});
  };
  const Options options = optionsFrom(entry.settings);
  const Outcome run = outcomeOf(language, entry.program.append(ending), options);
  if (entry.expected.empty()) fail(entry.lastLine, {"this program has no expectation"});
  if (run.machine && run.machine->running()) return fail(entry.lastLine, {"this program does not end"});
  const std::string_view broken = brokenInvariant(language, entry.program, options);
  if (!broken.empty()) fail(entry.lastLine, {"this program breaks the invariant that ", broken});

  if (!run.problems.empty()) entry.expected.try_emplace("problems", 1, FileLine{entry.lastLine, "nothing"});
  for (const auto& [name, expected] : entry.expected) {
    const Lines actual = observe(name, run);
    size_t i = 0;
    while (i < expected.size() && i < actual.size() && matches(expected[i].text, actual[i])) ++i;
    if (actual.empty()) {
      fail(expected[0].number,
           {quote(name), run.machine ? " is unknown" : " is unknown, or needs a program that runs"});
    } else if (i < std::max(expected.size(), actual.size())) {
      fail(expected[std::min(i, expected.size() - 1)].number,
           {name, " of the program that ends on line ", std::to_string(entry.lastLine),
            "\n  expected: ", i < expected.size() ? expected[i].text : "nothing more",
            "\n  actual:   ", i < actual.size() ? actual[i] : "nothing more"});
    }
  }
}

// A "PATH:LINE: message" for each failure. The folder below tests/languages names the language.
std::string failuresOf(const ExampleFile& file) {
  std::string_view folders = file.path;
  takeUntil(folders, "tests/languages/");
  const Result<const Language*> language = findLanguage(takeUntil(folders, "/"));
  if (!language) return concat({file.path, ":1: ", language.error(), "\n"});

  const ProgramFile parsed(file.bytes, (*language)->info().lineComment);
  std::vector<FileLine> failures = parsed.mistakes;
  for (const ProgramCase& entry : parsed.cases) {
    const size_t before = failures.size();
    checkCase(**language, entry, "\n", failures);
    if (failures.size() == before) checkCase(**language, entry, "", failures);
  }
  std::string text;
  for (const FileLine& line : failures)
    text += concat({file.path, ":", std::to_string(line.number), ": ", line.text, "\n"});
  return text;
}

// A registered function takes no arguments, so it finds its file by the name of the test case.
void runCurrentFile() {
  for (const ExampleFile& file : programFiles()) {
    if (file.path != Catch::getResultCapture().getCurrentTestName()) continue;
    const std::string failures = failuresOf(file);
    INFO(failures);
    CHECK(failures.empty());
  }
}

[[maybe_unused]] const bool kRegistered = [] {
  for (const ExampleFile& file : programFiles()) {
    const std::string path(file.path);
    if (!path.ends_with("/README.md")) REGISTER_TEST_CASE(runCurrentFile, path);
  }
  return true;
}();

}  // namespace

TEST_CASE("a program file fails if an expectation is wrong, missing or mistyped") {
  CHECK(programFiles().size() > languages().size());
  const auto failures = [](std::string_view rest) {
    return failuresOf({"tests/languages/script/a", concat({"# A rule.\nforward 1\n", rest})});
  };
  CHECK(failures("# expect steps: 1").empty());
  CHECK(failures("# expect steps: 2") ==
        "tests/languages/script/a:3: steps of the program that ends on line 2\n  expected: 2\n  actual:   1\n");
  CHECK(mentions(failures(""), ":2: this program has no expectation"));
  for (const char* line :
       {"# expect stpes: 1", "# exepct steps: 1", "# expect steps 1", "# expect log: ...", "  left 0"}) {
    CHECK(mentions(failures(concat({line, "\n# expect status: finished"})), ":3: "));
  }
}

}  // namespace turtle::test
