// These tests convert drawings between the languages.
#include "core/convert/convert.hpp"

#include <catch2/matchers/catch_matchers_string.hpp>
#include <cmath>

#include "core/compare/compare.hpp"
#include "core/drawing/colors.hpp"
#include "tests/unit/support/examples.hpp"
#include "tests/unit/support/judgements.hpp"
#include "tests/unit/support/outcome.hpp"
#include "tests/unit/support/pictures.hpp"

namespace turtle::test {
namespace {

using Catch::Matchers::ContainsSubstring;
using Compiled = std::shared_ptr<const Compilation>;

struct Translation {
  Compiled program;
  std::string text;
  std::string notes;
};

// Whatever is written must run without a warning.
Translation translated(const Compiled& source, std::string_view target, std::string_view settings = {}) {
  const Language& language = **findLanguage(target);
  const auto job = startConversion(source, language, optionsFrom(settings));
  finishInSlices(*job);
  REQUIRE(job->result().error().empty());
  const Converted& converted = *job->result();
  const Outcome outcome = outcomeOf(language, converted.text, converted.options, kDefaultStepLimit);
  if (source->language != &language) {
    INFO(outcome.problems);
    CHECK(outcome.problems.empty());
    CHECK(converted.options == optionsFrom(settings));
  }
  Translation translation{outcome.compilation, converted.text, {}};
  for (const std::string& note : converted.notes) translation.notes += note + '\n';
  return translation;
}

// The smallest part of the picture that holds all its ink, with the background made black.
Image inkOf(const Compiled& program) {
  Render render(program);
  render.finish();
  const Image image = render.canvas().image();
  const Color background = render.canvas().background();
  PixelRect box;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      if (contrast(image.at(x, y), background) > 100) box = box.joined({x, y, x + 1, y + 1});
    }
  }
  Image ink{box.width(), box.height(), {}};
  for (int y = box.top; y < box.bottom; ++y) {
    for (int x = box.left; x < box.right; ++x)
      ink.pixels.push_back(image.at(x, y) == background ? Color{} : image.at(x, y));
  }
  return ink;
}

// Whether each inked pixel of `a` has one of much the same colour close by in `b`.
bool isCoveredBy(const Image& a, const Image& b) {
  for (int i = 0; i < a.width * a.height; ++i) {
    if (contrast(a.pixels[i], Color{}) < 200 || std::min({a.pixels[i].r, a.pixels[i].g, a.pixels[i].b}) > 60) continue;
    bool found = false;
    for (int near = 0; near < 25; ++near) {
      const int x = std::clamp(i % a.width + near % 5 - 2, 0, b.width - 1);
      const int y = std::clamp(i / a.width + near / 5 - 2, 0, b.height - 1);
      found = found || contrast(a.pixels[i], b.at(x, y)) < 100;
    }
    if (!found) return false;
  }
  return true;
}

// The round cap of a smooth line does not quite fill its end pixel.
bool samePixels(const Image& a, const Image& b) {
  return a.width == b.width && std::equal(a.pixels.begin(), a.pixels.end(), b.pixels.begin(), b.pixels.end(),
                                          [](Color first, Color second) { return contrast(first, second) < 60; });
}

// In each language, a red 7 (30 right, then 40 down) and a blue dash to the left of its foot: no symmetry at all.
constexpr std::pair<std::string_view, std::string_view> kSevens[] = {
    {"binary",
     "position 100 45\npen down 15 0 0\ndirection right\nmove 30\ndirection down\nmove 41\n"
     "position 105 10\npen down 0 0 15\ndirection right\nmove 11"},
    {"hex",
     "A0 417F 4000 4000 417F 80 4001 C0 4360 4000 4000 3B00 80 4000 C0 3C70 4050 "
     "A0 4000 4000 417F 417F 80 4001 C0 4120 4000"},
    {"vm",
     "movi tx,9\nmovi ty,9\nmovi tc,3\npendown\nmovi r1,30\nfwd r1\nmovi tr,90\nmovi r1,40\nfwd r1\n"
     "movi tx,14\nmovi ty,44\nmovi tc,6\nmovi tr,0\nmovi r1,10\nfwd r1\nexit"},
    {"script",
     "setposition 900 500\nsetcolor 255 0 0\nforward 30\nright 90\nforward 40\n"
     "setposition 905 535\nsetcolor 0 0 255\nleft 90\nforward 10"},
    {"ludus", R"([["pencolor","red"],["goto",30,0],["back",40],["penup"],["goto",5,-35],["pendown"],)"
              R"(["pencolor","blue"],["goto",15,-35]])"},
};

std::string randomWalk(uint32_t seed, int width, int height) {
  const auto below = [&seed](int limit) {
    seed = seed * 1664525 + 1013904223;
    return static_cast<int>(seed >> 16) % limit;
  };
  std::string text = "position 0 0\ndirection up\npen down 15 0 0\n";
  for (int i = 0; i < 14; ++i) {
    if (below(5) == 0)
      text += concat({"position ", formatNumber(below(width)), " ", formatNumber(below(height)), "\n"});
    if (below(4) == 0) text += below(2) == 0 ? "pen down 15 0 0\n" : "pen down 0 0 15\n";
    const char* directions[] = {"up", "down", "left", "right"};
    text += concat({"direction ", directions[below(4)], "\n"});
    text += concat({"move ", formatNumber(below(6)), "\n"});
  }
  return text;
}

}  // namespace

TEST_CASE("all pairs of languages draw the same figure, upright") {
  for (const auto& [from, text] : kSevens) {
    const Compiled source = compiled(from, text);
    const Image original = inkOf(source);
    for (const Language* target : languages()) {
      const std::string_view to = target->info().name;
      const Translation result = translated(source, to);
      INFO(from << " to " << to << ":\n" << result.text);
      const Image copy = inkOf(result.program);
      CHECK(std::abs(copy.width - 32) <= 1);
      CHECK(std::abs(copy.height - 42) <= 1);
      CHECK(isCoveredBy(original, copy));
      CHECK(isCoveredBy(copy, original));
      if (from == to) CHECK(result.text == text);
      const bool sameInks = from != "hex" && to != "hex" && to != "binary" && (from != "binary" || to != "vm");
      if (sameInks) CHECK(samePixels(copy, original));
    }
  }
}

TEST_CASE("every example converts to every language, and stays on its canvas") {
  for (const ExampleFile& example : examples()) {
    const Compiled source = compiled(example.language(), example.bytes);
    if (outcomeOf(*source->language, std::string(example.bytes)).strokes.size() > 400) continue;
    for (const Language* target : languages()) {
      if (target == source->language) continue;
      INFO(example.path << " to " << target->info().name);
      const Translation result = translated(source, target->info().name);
      const World& world = result.program->program->world;
      Bounds bounds;
      for (const Stroke& stroke : outcomeOf(*target, result.text).strokes) {
        bounds.include(world.toCanvas(stroke.from));
        bounds.include(world.toCanvas(stroke.to));
      }
      CHECK((!bounds.empty() && bounds.min.x >= 0 && bounds.min.y >= 0 && bounds.max.x <= world.width &&
             bounds.max.y <= world.height));
    }
  }
}

TEST_CASE("exact pixels survive under each ends rule, at the canvas's edge too") {
  for (uint32_t seed = 0; seed < 90; ++seed) {
    const std::string_view rules[] = {"start", "both", "end"};
    const Compiled source = compiled("binary", randomWalk(seed, 7, 6), concat({"size=7x6 ends=", rules[seed % 3]}));
    const Translation smooth = translated(source, "ludus", "size=7x6");
    const Translation back = translated(smooth.program, "binary", concat({"size=7x6 ends=", rules[seed / 3 % 3]}));
    INFO(source->source.original() << smooth.text << back.text);
    CHECK(samePixels(pictureOf(smooth.program), pictureOf(source)));
    CHECK((pictureOf(back.program) == pictureOf(source)));
  }
}

TEST_CASE("a diagonal keeps its pixels in binary, also where no position reaches") {
  const Compiled source = compiled(
      "vm", "movi tc,3\nmovi ty,5\npendown\nmovi r1,230\nmovi tr,20\nfwd r1\nmovi tr,110\nmovi r1,90\nfwd r1\nexit");
  const Translation result = translated(source, "binary", "size=320x240 layout=v4");
  CHECK((inkOf(result.program) == inkOf(source)));
  CHECK_THAT(result.notes, ContainsSubstring("2 diagonals"));
}

TEST_CASE("vm reaches the exact end of any line") {
  for (int x = -150; x <= 150; x += 13) {
    const Translation result = translated(compiled("ludus", concat({R"([["goto",)", formatNumber(x), ",97]]"})), "vm");
    const std::vector<Stroke> strokes = outcomeOf("vm", result.text).strokes;
    CHECK(Point{strokes.back().to.x - strokes[0].from.x, strokes.back().to.y - strokes[0].from.y} ==
          Point{1.0 * x, -97});
    CHECK(mentions(result.notes, "more than one move") == (strokes.size() > 1));
  }
}

TEST_CASE("a smooth drawing survives a round trip, and errors do not add up") {
  const Compiled source = compiled(
      "script", "setposition 100 100\nsetthickness 2.5\nrepeat 300\n  forward 61.2345\n  right 157.31", "size=200x200");
  const Translation back = translated(translated(source, "ludus", "size=200x200").program, "script", "size=200x200");
  CHECK(back.notes.empty());
  CHECK(judgementOf(back.program, source).matches);
  const Point end = outcomeOf("script", back.text).strokes.back().to;
  const Point rightEnd = outcomeOf("script", std::string(source->source.original())).strokes.back().to;
  CHECK(lengthOf({end.x - rightEnd.x, end.y - rightEnd.y}) < 0.02);
}

TEST_CASE("the text reads as a person would write it") {
  const Compiled square =
      compiled("ludus", concat({"[", repeated(R"(["forward",100],["right",0.25],)", 4), R"(["hide"]])"}));
  CHECK(translated(square, "script", "size=800x800")
            .text.ends_with("setposition 400 400\nsetorientation 270\nrepeat 4\n    forward 100\n    right 90\n"));
  CHECK_THAT(translated(square, "hex").text,
             ContainsSubstring("C0 4000 4C40            # draw to (0, 1600)\n   4C40 4000  "));
  CHECK_THAT(translated(square, "vm").text,
             ContainsSubstring("movi tr,0\nfwd r1              ; to (260, 20)\nmovi tr,90\nfwd r1"));
  CHECK_THAT(translated(square, "binary").text,
             ContainsSubstring("pen down 0 0 0\ndirection up\nmove 49\ndirection right\nmove 49\n"));
}

TEST_CASE("all that the target cannot express is reported") {
  const auto notes = [](std::string_view from, std::string_view text, std::string_view to) {
    return translated(compiled(from, text), to).notes;
  };
  CHECK_THAT(notes("script", "setcolor 250 100 0\nforward 9", "vm"), ContainsSubstring("#fa6400 became #ff0000"));
  CHECK_THAT(notes("script", "setcolor 0 0 90\nforward 9", "vm"), ContainsSubstring("#00005a became #0000ff"));
  CHECK_THAT(notes("script", "forward 9", "hex"), ContainsSubstring("#ffffff became #000000") &&
                                                      ContainsSubstring("The background is #ffffff, not #000000"));
  CHECK_THAT(notes("script", "setthickness 4\nforward 9", "vm"), ContainsSubstring("one pen width"));
  CHECK_THAT(notes("script", "setposition 50 50\nsetthickness 40\nforward 0", "vm"), ContainsSubstring("1 disc"));
  CHECK_THAT(notes("script", "forward 9.5", "vm"), ContainsSubstring("no fractions"));
  CHECK_THAT(notes("script", "forward 9", "vm"),
             !ContainsSubstring("fractions") && ContainsSubstring("320 x 240, not 1300 x 700"));
  CHECK_THAT(notes("script", "forward 1000", "vm"), ContainsSubstring("shrunk to 31%"));
  CHECK_THAT(notes("vm", "exit", "script"), ContainsSubstring("draws nothing"));
  CHECK_THAT(notes("script", "arc 90 50", "ludus"), ContainsSubstring("1 arc"));
  CHECK_THAT(notes("script", "right 10\nforward 1e12", "ludus"), ContainsSubstring("cut off"));
  CHECK_THAT(notes("script", "backward 50", "ludus"), ContainsSubstring("now in view"));
  CHECK_THAT(notes("ludus", R"([["pencolor",9,9,9,0],["forward",9]])", "hex"), ContainsSubstring("no ink"));
  CHECK_THAT(notes("script", "forward 9\nsetx 1e300\nforward 9", "ludus"),
             ContainsSubstring("1 stroke lay wholly off"));
  CHECK_THAT(notes("ludus", R"([["pencolor",255,0,0,99],["forward",9]])", "script"), ContainsSubstring("no alpha"));
  CHECK_THAT(notes("ludus", R"([["forward",9],["background","red"]])", "script"),
             ContainsSubstring("no longer changes"));
  CHECK_THAT(notes("ludus", R"([["background","red"],["pencolor","red"],["forward",9]])", "script"),
             ContainsSubstring("#ff0000 became #000000"));
}

TEST_CASE("an erasure is kept where the target has one") {
  const Compiled source = compiled("ludus", R"([["forward",90],["clear"],["goto",20,90]])");
  CHECK(outcomeOf("hex", translated(source, "hex").text).strokes.size() == 2);
  CHECK(inkOf(translated(source, "hex").program).height == 2);
  const Translation without = translated(source, "script");
  CHECK(outcomeOf("script", without.text).strokes.size() == 1);
  CHECK_THAT(without.notes, ContainsSubstring("cannot erase"));
}

TEST_CASE("extreme drawings give a program that runs") {
  for (const char* text :
       {"", "setthickness 1e12\nforward 1", "setthickness 1e12\nforward 0", "arc 1e15 30", "arc 90 1e12",
        "setposition 1e100 -1e100\nright 9\nforward 1e99", "setx -1e9\nforward 1e-9"}) {
    for (const std::string_view target : {"binary", "hex", "vm", "ludus"}) {
      INFO(text << " to " << target);
      CHECK(outcomeOf(target, translated(compiled("script", text), target).text).strokes.empty() == (*text == 0));
    }
  }
  CHECK(inkOf(translated(compiled("script", "forward 3000", "size=fit"), "ludus", "size=fit").program).width == 3001);
}

TEST_CASE("binary moves between layouts command by command, and keeps its bytes within one") {
  const std::string_view words = "3FFF 280A\n5551\nF00F\nBC0A\n8000\n00";
  const Compiled source = compiled("binary", words);
  CHECK(translated(source, "binary", "layout=standard").program->program->bytes() == source->program->bytes());
  CHECK_THAT(translated(source, "binary", "ends=both").notes, ContainsSubstring("ends both may not give"));
  for (const std::string_view layout : {"v2", "v3", "v4", "v5", "v6"}) {
    const Translation moved = translated(source, "binary", concat({"layout=", layout}));
    CHECK(moved.program->program->bytes().size() == 12);
    CHECK_THAT(moved.notes, ContainsSubstring("unused bits of 4 commands") && ContainsSubstring("1 byte") &&
                                !ContainsSubstring("may not give"));
    CHECK(mentions(moved.notes, "other colours") == (layout != "v2" && layout != "v5"));
    const Translation back = translated(moved.program, "binary", "layout=standard");
    CHECK((pictureOf(back.program) == pictureOf(source)));
  }
}

}  // namespace turtle::test
