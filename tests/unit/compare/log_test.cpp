// These tests compare students' logs with the correct ones.
#include <catch2/matchers/catch_matchers_string.hpp>

#include "core/export/export.hpp"
#include "tests/unit/compare/verdicts.hpp"
#include "tests/unit/support/examples.hpp"

namespace turtle::test {
namespace {

using Catch::Matchers::ContainsSubstring;

constexpr std::string_view kStacker = "movi r1,12\npush r1\n; a comment\npush r1\nloadi r2,0\nexit";
constexpr std::string_view kPlot = "F0 A0 417F 4000 4000 417F 80 4001\nC0 4005 4005 400A 3F7F\n80 4000";

std::string logOf(const std::shared_ptr<const Compilation>& program, LogKind kind = LogKind::Main) {
  std::string log;
  Sink sink;
  sink.log = &log;
  sink.logKind = kind;
  Run(program, sink, {.untilStep = 5000}).finish();
  return log;
}

std::string replaced(const std::string& text, std::string_view from, std::string_view to, bool everywhere = false) {
  REQUIRE(mentions(text, from));
  std::string result;
  size_t done = 0;
  for (size_t at = text.find(from); at != std::string::npos && (everywhere || done == 0); at = text.find(from, done)) {
    result.append(text, done, at - done).append(to);
    done = at + from.size();
  }
  return result.append(text, done);
}

std::string asUtf16(std::string_view text, bool bigEndian) {
  std::string bytes = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : text) bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

}  // namespace

TEST_CASE("white space, line ends and the encoding do not count") {
  const auto program = compiled("vm", kStacker);
  const std::string log = logOf(program);
  for (const std::string& theirs :
       {log, replaced(log, "\n", "\r\n", true), replaced(log, "\n", "\r", true), replaced(log, "\n", " ", true),
        replaced(log, "=", "\t= ", true), replaced(log, " ", "\xC2\xA0", true), replaced(log, " ", "", true),
        "\xEF\xBB\xBF\n\n" + log + "\n\n", log.substr(0, log.size() - 1), asUtf16(log, false), asUtf16(log, true)}) {
    CHECK(judged(program, theirs).text == "The logs are the same, through 5 steps.\n");
  }
}

TEST_CASE("a log too long to decode at once is compared all the same") {
  const auto program = compiled("vm", "movi r2,600\nmovi r3,2\ninc r1\ncmplt r1,r2\njt r3\nexit");
  CHECK(judged(program, asUtf16(logOf(program), false)).verdict.same);
  CHECK(judged(program, asUtf16(replaced(logOf(program), "r1=600", "r1=601"), true)).verdict.step == 1800);
}

TEST_CASE("a difference names the step, its line, the field and both values") {
  const auto program = compiled("vm", kStacker);
  const std::string log = logOf(program);
  CHECK(judged(program, replaced(log, "sc=2", "sc=-2")).text ==
        "The logs first differ at step 3 (line 4: push r1).\nThe value of sc should be '2', but yours is '-2'.\n"
        "Line 71 of your log: sc=-2\nIt should be: sc=2\n");
  CHECK_THAT(judged(program, replaced(log, "r1=12", "r1=120")).text,
             ContainsSubstring("r1 should be '12', but yours is '120'"));
  CHECK_THAT(judged(program, replaced(log, "loadi", "load")).text,
             ContainsSubstring("should be 'loadi', but yours is 'load'"));
  CHECK_THAT(judged(program, replaced(log, "push", "pushi")).text,
             ContainsSubstring("should be 'push', but yours is 'pushi'"));
  CHECK_THAT(judged(program, replaced(log, "ex=0\n", "")).text,
             ContainsSubstring("before the first step") && ContainsSubstring("should be 'ex' where yours has 'tx'"));
}

TEST_CASE("the stack log is told from the main one") {
  const auto program = compiled("vm", kStacker);
  const std::string log = logOf(program, LogKind::Stack);
  CHECK(judged(program, log).text == "The stack logs are the same, through 5 steps.\n");
  for (const auto& [theirs, finding] : {std::pair{"12 13 ", "Value 2 of Stack should be '12', but yours is '13'"},
                                        {"1212 ", "should be '12', but yours is '1212'"},
                                        {"12 ", "your line stops short"},
                                        {"12 12 7 ", "Your line should end before '7'"}}) {
    const Judged result = judged(program, replaced(log, "12 12 ", theirs));
    CHECK(result.verdict.step == 3);
    CHECK_THAT(result.text, ContainsSubstring(finding) && ContainsSubstring("It should be: pc: 3 Stack: 12 12\n"));
  }
}

TEST_CASE("a line that spans steps is blamed on the right one, and shown whole") {
  const auto program = compiled("hex", kPlot);
  const Judged second = judged(program, replaced(logOf(program), "(15, 4)", "(15, 6)"));
  CHECK(second.verdict.step == 5);
  CHECK_THAT(second.text, ContainsSubstring("The y of point 2 should be '4', but yours is '6'"));
  const Judged first = judged(program, replaced(logOf(program), "(5, 5)", "(4, 5)"));
  CHECK(first.verdict.step == 4);
  CHECK_THAT(first.text, ContainsSubstring("It should be: MV (5, 5) (15, 4);"));
}

TEST_CASE("a log may end early or run on") {
  const auto program = compiled("hex", kPlot);
  const std::string log = logOf(program);
  CHECK_THAT(judged(program, replaced(log, "PEN UP;\n", "")).text,
             ContainsSubstring("ends early, at step 6") && ContainsSubstring("PEN UP;"));
  CHECK_THAT(judged(program, log + "CLR;").text,
             ContainsSubstring("runs on") && ContainsSubstring("Line 6 of your log: CLR;"));
  CHECK_THAT(judged(program, "").text, ContainsSubstring("is empty"));
  CHECK_FALSE(mentions(judged(program, "CLR;\n\x1B[2J" + log).text, "\x1B"));
}

TEST_CASE("pictures and logs are told from programs") {
  for (const ExampleFile& open : examples()) {
    INFO(open.path);
    const auto program = compiled(open.language(), open.bytes);
    // A disassembly is a program, and is compared only when its name says so.
    CHECK(isPictureOrLog(logOf(program), "out.txt", *program) == (open.language() != "binary"));
    CHECK(isPictureOrLog(logOf(program), "out.log", *program));
    CHECK_FALSE(isPictureOrLog(concat({open.bytes, "\noops\n"}), "typo.txt", *program));
  }
  for (const auto& program : {compiled("vm", kStacker), compiled("hex", kPlot), compiled("script", "forward 1"),
                              compiled("binary", "0000 280A\n8005"), compiled("ludus", R"([["forward",1]])")}) {
    for (const ExampleFile& dropped : examples()) CHECK_FALSE(isPictureOrLog(dropped.bytes, "a.txt", *program));
    for (const std::string_view text : {"", "0000 280A\n80G5\n", "F0 A0 41", "BM\x80\x05", "Dear diary"}) {
      CHECK_FALSE(isPictureOrLog(text, "a", *program));
    }
    CHECK(isPictureOrLog(encodeBmp({1, 1, {Color{}}}), "out", *program));
    CHECK(isPictureOrLog(encodePng({1, 1, {Color{}}}), "out", *program));
  }
  const auto stacker = compiled("vm", kStacker);
  CHECK(isPictureOrLog(asUtf16(logOf(stacker, LogKind::Stack), false), "stack.txt", *stacker));
}

}  // namespace turtle::test
