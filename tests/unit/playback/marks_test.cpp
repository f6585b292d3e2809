// These tests cover what is found for the gutter and the timeline: line counts, breakpoints' hits and problems' steps.
#include "core/playback/line_counts.hpp"
#include "core/playback/timeline_marks.hpp"
#include "tests/unit/playback/programs.hpp"

namespace turtle::test {
namespace {

// Each line's count, or "-" for a line without a command.
std::string countsOf(std::string_view language, std::string_view text, uint64_t maxSteps = kDefaultStepLimit) {
  Timeline timeline(compiled(language, text), maxSteps);
  timeline.finish();
  LineCounts counts(timeline);
  while (!counts.work(never)) CHECK_FALSE(counts.of(1));
  std::string result;
  for (uint32_t line = 1; line <= timeline.compilation()->source.lineCount(); ++line) {
    const std::optional<uint64_t> count = counts.of(line);
    result += (line > 1 ? " " : "") + (count ? std::to_string(*count) : "-");
  }
  return result;
}

std::vector<uint64_t> problemSteps(std::string_view language, std::string_view text,
                                   uint64_t maxSteps = kDefaultStepLimit) {
  Timeline timeline(compiled(language, text), maxSteps);
  timeline.finish();
  TimelineMarks found(timeline, {});
  found.finish();
  std::vector<uint64_t> steps;
  for (size_t i = 0; i < timeline.diagnostics().items().size(); ++i) steps.push_back(found.stepOf(i));
  return steps;
}

}  // namespace

TEST_CASE("a line has a count only if it has a command") {
  CHECK(countsOf("script", "# a\nblock a\n  right 1\n\nblock b\n  left 1\nrepeat 3000\n  call a") ==
        "- 1 3000 - 1 0 1 3000");
  CHECK(countsOf("vm", "movi r1,end\njmp r1\ninc r2 ; no\nend:\nexit") == "1 1 0 - 1");
  CHECK(countsOf("vm", "inc r1\njmp r0\nexit", 7) == "4 3 0");
  CHECK(countsOf("script", "call a\nright 1") == "1 0");
  CHECK(countsOf("script", "") == "-");
}

TEST_CASE("several commands on a line count once, and a command counts on each of its lines") {
  CHECK(countsOf("hex", "F0 80 4001\nA0 4000 4000\n# blue\n\n4000 417F\nC0 4001 4001 4002 4002") == "1 1 - - 1 1");
  CHECK(countsOf("ludus", "[\n[\"home\"], [\"home\"], [\"forward\",\n1]\n]\n[[\"home\"], [\"home\"]]") == "- 1 1 - 1");
  CHECK(countsOf("binary", "move 1\n\nmove 2") == "1 - 1");
}

TEST_CASE("every hit of a breakpoint is counted, and a bounded number are kept") {
  const auto compilation = compiled("script", "repeat 3\n  right 1\nrepeat 200000\n  left 1\n");
  Timeline timeline(compilation);
  timeline.finish();
  TimelineMarks many(timeline, {compilation->source.lineSpan(1), compilation->source.lineSpan(4)});
  while (!many.work(never)) {
  }
  CHECK(many.hitCount() == 200'001);
  CHECK(many.hits().size() <= kMostHitsKept);
  CHECK(many.hits().front() == 0);
  CHECK(many.hits().back() > 199'000);

  Timeline cut(compilation, 100);
  cut.finish();
  TimelineMarks few(cut, {compilation->source.lineSpan(2)});
  few.finish();
  CHECK(few.hits() == std::vector<uint64_t>{1, 2, 3});
}

TEST_CASE("a problem is at the step that met it") {
  using Steps = std::vector<uint64_t>;
  CHECK(problemSteps("vm", "inc r1\ninc r0\ninc r1\npop r1") == Steps{2, 4});
  CHECK(problemSteps("vm", "movi r1,9\njmp r1") == Steps{2});
  CHECK(problemSteps("vm", "jmp r0", 5000) == Steps{5000});
  CHECK(problemSteps("script", "right 1\ncall a") == Steps{2});
  CHECK(problemSteps("script", "setposition -50 -50\nright 1\nforward 5\nright 1") == Steps{3});
  CHECK(problemSteps("ludus", R"([["penup"],["forward",1e308],["forward",1e308],["home"]])") == Steps{3});
  // The compiler's: in a block that is called later, in one that never is, and between two commands.
  CHECK(problemSteps("script", "block a\n  repeat 1.5\n    right 1\nright 1\ncall a\ncall a") == Steps{4});
  CHECK(problemSteps("script", "block a\n  repeat 1.5\n    right 1\nright 1") == Steps{0});
  CHECK(problemSteps("ludus", R"([["penup"],["jump"],["home"]])") == Steps{2});
}

}  // namespace turtle::test
