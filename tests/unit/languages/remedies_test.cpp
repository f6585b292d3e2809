// Tests each kind of remedy by applying it, what habits from Logo and Python are told, and the starter programs.
#include "core/drawing/clip.hpp"
#include "core/playback/render.hpp"
#include "tests/unit/languages/helpers.hpp"

namespace turtle::test {
namespace {

// The compiler's, the run's and the picture's.
std::vector<Diagnostic> problemsOf(const Compiled& compilation) {
  if (!compilation->runnable()) return compilation->diagnostics.items();
  Render render(compilation);
  render.finish();
  return render.diagnostics().items();
}

Compiled applied(const Compilation& compilation, const Remedy& remedy) {
  std::string text(compilation.source.original());
  if (remedy.kind == Remedy::Kind::UseLanguage) return anyProgram(remedy.language, text);
  const Span span = compilation.source.toOriginal(remedy.edit.span);
  Options options = compilation.options;
  for (const Option& option : remedy.options) options.set(option.key, option.value);
  return compile(*compilation.language, text.replace(span.begin, span.end - span.begin, remedy.edit.replacement),
                 options);
}

// The text once the first error's remedy has been applied again and again, or else the message of one that has none.
std::string mended(std::string_view language, std::string_view text) {
  Compiled compilation = anyProgram(language, text);
  for (int round = 0; round < 20; ++round) {
    const Diagnostics found = outcomeOf(*compilation->language, compilation->source.original()).found;
    const Diagnostic* first = found.items().empty() ? nullptr
                              : found.hasErrors()   ? found.firstError()
                                                    : found.items().data();
    if (first == nullptr) break;
    if (!first->remedy) return first->message;
    REQUIRE(first->remedy->kind == Remedy::Kind::Edit);
    compilation = applied(*compilation, *first->remedy);
  }
  return std::string(compilation->source.original());
}

std::string labelOf(const Compiled& compilation) {
  const std::vector<Diagnostic> problems = problemsOf(compilation);
  return !problems.empty() && problems[0].remedy ? remedyLabel(*problems[0].remedy) : "";
}

bool offersLanguage(const Language& language, std::string_view text) {
  const Compiled compilation = compile(language, std::string(text));
  const Diagnostic* first = compilation->diagnostics.firstError();
  return first != nullptr && first->remedy && first->remedy->kind == Remedy::Kind::UseLanguage;
}

}  // namespace

TEST_CASE("the remedy of a typo mends it, in every language") {
  CHECK(mended("script", "\u200Bfowrard\u00A010 # “a”") == "\u200Bforward\u00A010 # “a”");
  CHECK(mended("script", "// a\nleft 1,5\nforward 50px\nsetpen up") == "# a\nleft 1.5\nforward 50\nsetpen off");
  CHECK(mended("ludus", R"([["fd", "5"], ['rt', 90], [pencolor, "gren"]])") ==
        R"([["forward", 5], ["right", 0.25], ["pencolor", "green"]])");
  CHECK(mended("ludus", R"({"proto": ["turtle-graphics", "0.1.0"], "data": [], "prto": ["turtle-graphics", "0.1.0"]})")
            .find("prto") == std::string::npos);
  CHECK(mended("vm", "again: movi r1,agian\nmov r3,5\nmovi r2,r1\npd\nfowd r11\nhalt") ==
        "again: movi r1,again\nmovi r3,5\nmov r2,r1\npendown\nfwd r1\nexit");
  CHECK(mended("script", "block \"a box\"\n  left 1\ncall abox") == "block \"a box\"\n  left 1\ncall \"a box\"");
  CHECK(mended("hex", "F0 8O 400l // a") == "F0 80 4001 # a");
  CHECK(mended("binary", "positon 1 1\ndirection rihgt\npendown red\nmove10\nfd 100") ==
        "position 1 1\ndirection right\npen down 15 0 0\nmove 10\nmove 100");
}

TEST_CASE("a remedy's button is named after what it writes") {
  CHECK(labelOf(anyProgram("script", "fd 100")) == "Use 'forward'");
  CHECK(labelOf(anyProgram("script", "fowrard  100")) == "Use 'forward'");
  CHECK(labelOf(anyProgram("script", "pu")) == "Use 'setpen off'");
  CHECK(labelOf(anyProgram("script", "t.forward(100)")) == "Use 'forward 100'");
  CHECK(labelOf(anyProgram("script", "repeat 4 [fd 1]")) == "Use 'repeat 4 ...'");
  CHECK(labelOf(anyProgram("ludus", R"([["fd", 100]])")) == "Use 'forward'");
  CHECK(labelOf(anyProgram("script", R"([["forward", 100]])")) == "Use ludus");
}

TEST_CASE("Logo and Python become script, a remedy at a time") {
  CHECK(mended("script", "cs\nto sq\nrepeat 4 [\nfd 9 rt 90]\nend\npu bk 5 pd\nsq") ==
        "# cs\nblock sq\n  repeat 4\n    forward 9\n    right 90\nsetpen off\nbackward 5\nsetpen on\ncall sq");
  CHECK(mended("script", R"(import turtle
t = turtle.Turtle()
def side():
    t.forward(100)  # go
    t.left(90);
t.color("red")
color('#00ff00')
for i in range(1, 5):
    side()
circle(50)
turtle.done())") == R"(# import turtle
# t = turtle.Turtle()
block side
    forward 100  # go
    left 90
setcolor 255 0 0
setcolor 0 255 0
repeat 4
    call side
arc 360 -50
# turtle.done())");
}

TEST_CASE("a rewritten turn or heading points the way that it did in Logo or Python") {
  CHECK(mended("script", "t.left(-90)\nrt -45\nlt 30") == "right 90\nleft 45\nleft 30");
  CHECK(mended("script", "t.setheading(90)\nseth(0)\nseth(-400)") ==
        "setorientation 270\nsetorientation 0\nsetorientation 40");
  CHECK(mended("script", "seth 0\nsetheading 90") == "setorientation 270\nsetorientation 0");
  CHECK(mended("script", "forward100\nleft2.5") == "forward 100\nleft 2.5");
}

TEST_CASE("a habit that no edit can mend is explained") {
  for (const char* line : {"x = 100", "size=5", "x += 1", "make \"size 10", "forward :size", "fd size", "forward x"}) {
    CAPTURE(line);
    CHECK(mentions(mended("script", line), "script has no variables"));
  }
  CHECK(mentions(mended("script", "def square(size):"), "'block NAME'"));
  CHECK(mentions(mended("script", "while True:"), "'repeat COUNT'"));
  CHECK(mentions(mended("script", "t.begin_fill()"), "no fills"));
  CHECK(mentions(mended("vm", "done"), "a label ends with a colon"));
  CHECK(mentions(mended("hex", "fd 100"), "C0"));
  CHECK(mentions(mended("vm", "rt 90"), "movi tr,90"));
  CHECK(mentions(mended("ludus", "fd 100"), R"(["forward", 100])"));
  CHECK(mentions(mended("binary", "repeat 4 [fd 1]"), "no loops"));
  CHECK(mentions(mended("hex", "x = 100"), "no variables"));
}

TEST_CASE("a few words are no evidence of another language") {
  for (const Language* language : languages()) {
    for (const char* text : {"fd 100",
                             "fd 10",
                             "fd 10\nfd 20\nfd 30\nfd 40\nfd 50\nfd 60",
                             "fd 50\nrt 90\nfd 50\nrt 90\nfd 50\nrt 90",
                             "100",
                             "1000",
                             "10 20",
                             "add",
                             "face",
                             "bad 1",
                             "exit",
                             "penup",
                             "back 10",
                             "move 10",
                             "pen down",
                             "[",
                             "[\"",
                             "{}",
                             "x = 100",
                             "c0",
                             "f0",
                             "left",
                             "import turtle\nturtle.forward(100)\nturtle.left(90)"}) {
      CAPTURE(language->info().name, text);
      CHECK(!offersLanguage(*language, text));
    }
  }
  CHECK(detectLanguage("fd 100") == languages()[0]);
}

TEST_CASE("a half-typed program is never sent to another language, and in another it is sent only to its own") {
  for (const ExampleFile& file : examples()) {
    const Language& own = **findLanguage(file.language());
    const std::string whole = loadProgram(file.bytes, file.path, &own, {})->text;
    std::string code;
    for (std::string_view rest = whole; !rest.empty() && code.size() < 100;) {
      const std::string_view line = takeUntil(rest, "\n");
      if (!line.empty() && !line.starts_with(own.info().lineComment)) code += concat({line, "\n"});
    }
    for (size_t size = 1; size <= std::min<size_t>(code.size(), 100); size += 1 + size / 30) {
      const std::string text = code.substr(0, size);
      for (const Language* chosen : languages()) {
        const Language* other = suggestLanguage(*chosen, text);
        CAPTURE(text, chosen->info().name);
        CHECK((other == nullptr || other == &own));
      }
    }
  }
}

TEST_CASE("the remedy of a wrong layout leaves no warning") {
  const Language& binary = **findLanguage("binary");
  const Options v5 = withOption("layout", "v5");
  const std::string words = binary.textFromBytes(compile(binary, binary.starter(v5), v5)->program->bytes(), v5);
  const Compiled wrong = compile(binary, words);
  CHECK(labelOf(wrong) == "Use layout v5");
  const Diagnostic advice = problemsOf(wrong).at(0);
  CHECK(!mentions(advice.message, "="));
  CHECK(problemsOf(applied(*wrong, advice.remedy.value())).empty());
}

TEST_CASE("a drawing that is mostly off the canvas gets a warning, and a way to see it") {
  const std::pair<const char*, const char*> fitted[] = {
      {"script", "repeat 4\n  forward 100\n  left 90"},
      {"script", "repeat 3\n  forward 100\n  left 120"},
      {"script", "forward 100\nleft 90\nforward 100"},
      {"script", "setthickness 5\nrepeat 4\n  forward 100\n  left 90"},
      {"script", "setposition 20 -80\narc 360 50"},
      {"script", "backward 100"},
      {"ludus", R"([["forward", 2000]])"}};
  for (const auto& [language, text] : fitted) {
    CAPTURE(text);
    const Compiled compilation = anyProgram(language, text);
    const Diagnostic warning = problemsOf(compilation).at(0);
    CHECK(mentions(warning.message, "of the drawing is off the canvas"));
    CHECK(labelOf(compilation) == "Use a canvas that fits");
    CHECK(problemsOf(applied(*compilation, warning.remedy.value())).empty());
  }
  CHECK(problemsOf(anyProgram("vm", "pendown\nmovi r1,2000\nfwd r1\nexit")).at(0).remedy.value().kind ==
        Remedy::Kind::ZoomOut);

  const Diagnostic clipped = problemsOf(anyProgram("hex", "C0 7F7F7F7F 50004000 80 4001 C0 40003000")).at(0);
  CHECK(clipped.message ==
        "nearly all of the drawing is off the canvas: this reaches x = 10239, outside -8192 to 8191");
  CHECK(!clipped.remedy);

  for (const char* text : {"repeat 4\n  forward 100\n  right 90", "forward 100", "arc 360 100",
                           "setposition 9 9\nforward 2000", "setposition 0 -50\nsetthickness 200\nforward 900",
                           "setposition 300 100\nrepeat 16\n  forward 500\n  right 90\nforward 1e9"}) {
    CAPTURE(text);
    CHECK(problemsOf(anyProgram("script", text)).empty());
  }
  CHECK(problemsOf(anyProgram("ludus", R"([["forward", 2000], ["home"], ["clear"], ["forward", 9]])")).empty());
}

TEST_CASE("a starter draws one stroke from the middle, without a warning, under every option") {
  for (const Language* language : languages()) {
    std::vector<Options> choices(1);
    for (const OptionInfo& option : language->info().options) {
      for (const std::string_view choice : option.choices) choices.push_back(withOption(option.key, choice));
    }
    for (const char* size : {"fit", "20x20", "1000x120"}) choices.push_back(withOption("size", size));
    for (const Options& options : choices) {
      if (checkOptions(*language, options)) continue;
      const std::string text = language->starter(options);
      CAPTURE(text);
      CHECK(detectLanguage(text) == language);
      const Outcome outcome = outcomeOf(*language, text, options);
      CHECK(problemsOf(outcome.compilation).empty());
      REQUIRE(outcome.strokes.size() == 1);
      const World& world = outcome.compilation->program->world;
      const Point end = world.toCanvas(outcome.strokes[0].to);
      CHECK(distanceBetween(world.toCanvas(outcome.strokes[0].from), world.centre()) < 1);
      CHECK(canvasBounds(world, -1).contains(end));
    }
  }
}

}  // namespace turtle::test
