// These tests compare students' pictures with the correct ones.
#include <algorithm>
#include <catch2/matchers/catch_matchers_string.hpp>

#include "core/export/export.hpp"
#include "tests/unit/compare/verdicts.hpp"

namespace turtle::test {
namespace {

using Catch::Matchers::ContainsSubstring;

constexpr std::string_view kHook =
    "position 20 3\npen down 15 8 0\ndirection left\nmove 15\npen down 0 0 15\ndirection up\nmove 6\n"
    "position 10 1\nmove 5";
constexpr Color kWhite{255, 255, 255};

std::shared_ptr<const Compilation> hook(std::string_view settings = {}) {
  return compiled("binary", kHook, concat({"size=25x12 ", settings}));
}

Color& pixelAt(Image& image, int x, int yUp) { return image.pixels[(image.height - 1 - yUp) * image.width + x]; }

void putField(std::string& bytes, size_t offset, uint32_t value, size_t count = 4) {
  for (size_t i = 0; i < count; ++i) bytes[offset + i] = static_cast<char>(value >> 8 * i);
}

struct BmpForm {
  uint32_t header = 40;
  uint32_t depth = 24;
  bool topDown = false;
  bool bitFields = false;  // red in the low byte
  bool padded = true;
};

std::string studentBmp(const Image& image, BmpForm form) {
  std::string bytes = "BM" + std::string(12 + form.header + (form.bitFields && form.header == 40 ? 12 : 0), '\0');
  const size_t start = bytes.size();
  putField(bytes, 10, static_cast<uint32_t>(start));
  putField(bytes, 14, form.header);
  const size_t sizeBytes = form.header == 12 ? 2 : 4;
  putField(bytes, 18, image.width, sizeBytes);
  putField(bytes, 18 + sizeBytes, form.topDown ? -image.height : image.height, sizeBytes);
  putField(bytes, 18 + 2 * sizeBytes, 1 | form.depth << 16);
  if (form.bitFields) {
    putField(bytes, 30, 3);
    for (size_t i = 0; i < 3; ++i) putField(bytes, 54 + 4 * i, 0xFFU << 8 * i);
  }
  for (int row = 0; row < image.height; ++row) {
    for (int x = 0; x < image.width; ++x) {
      const Color color = image.at(x, form.topDown ? row : image.height - 1 - row);
      bytes.append(form.depth / 8, '\0');
      const uint32_t value = color.g << 8 | (form.bitFields ? color.r | color.b << 16 : color.b | color.r << 16);
      putField(bytes, bytes.size() - form.depth / 8, value, 3);
    }
    while (form.padded && (bytes.size() - start) % 4 != 0) bytes += '\0';
  }
  putField(bytes, 2, static_cast<uint32_t>(bytes.size()));
  return bytes;
}

struct Mistakes {
  bool flip = false;
  bool swap = false;
  bool widen = false;
};

Image withMistakes(Image image, Mistakes mistakes) {
  const auto [flip, swap, widen] = mistakes;
  const Image original = image;
  for (int i = 0; i < image.width * image.height; ++i) {
    Color color = original.at(i % image.width, flip ? image.height - 1 - i / image.width : i / image.width);
    if (swap) std::swap(color.r, color.b);
    for (uint8_t* channel : {&color.r, &color.g, &color.b}) *channel |= widen ? *channel >> 4 : 0;
    image.pixels[i] = color;
  }
  return image;
}

}  // namespace

TEST_CASE("the correct picture is the same in every form of BMP, and as a PNG") {
  const Image correct = pictureOf(hook());
  for (const uint32_t header : {12, 40, 56, 108, 124}) {
    for (const BmpForm form : {BmpForm{header}, {header, 32}, {header, 24, true}, {header, 32, true, true}}) {
      if (header == 12 && form.topDown) continue;
      CHECK(judged(hook(), studentBmp(correct, form)).text == "The pictures are the same, in all 300 pixels.\n");
    }
  }
  CHECK(judged(hook(), encodePng(correct)).verdict.same);
}

TEST_CASE("a BMP with a palette is read") {
  std::string bytes = studentBmp({1, 1, {Color{}}}, {});
  bytes.resize(54);
  putField(bytes, 10, 62);
  putField(bytes, 18, 3);
  putField(bytes, 28, 1, 2);
  bytes += std::string("\xFF\xFF\xFF\0\xF0\0\0\0\x40\0\0\0", 12);
  CHECK(judged(compiled("binary", "position 1 0\npen down 0 0 15\nmove 1", "size=3x1"), bytes).verdict.same);
}

TEST_CASE("faults in a BMP's header that leave no doubt are remarked on") {
  const Image correct = pictureOf(hook());
  const auto withField = [&](size_t offset, uint32_t value) {
    std::string bytes = encodeBmp(correct);
    putField(bytes, offset, value);
    const Judged result = judged(hook(), bytes);
    CHECK(result.verdict.same);
    return result.text;
  };
  CHECK_THAT(withField(2, 0), ContainsSubstring("the file's size as 0 (at byte 2); it should be 966"));
  CHECK_THAT(withField(10, 0), ContainsSubstring("the start of the pixels as 0 (at byte 10); it should be 54"));
  CHECK_THAT(withField(10, 122), ContainsSubstring("the start of the pixels as 122"));
  CHECK_THAT(withField(14, 54), ContainsSubstring("its own size as 54"));
  const Judged unpadded = judged(hook(), studentBmp(correct, {.padded = false}));
  CHECK(unpadded.verdict.same);
  CHECK_THAT(unpadded.text, ContainsSubstring("not padded"));
}

TEST_CASE("a picture that cannot be read says why") {
  const std::string good = encodeBmp(pictureOf(hook()));
  CHECK(judged(hook(), good.substr(0, 500)).text ==
        "failure: the BMP is cut short: 25 x 12 pixels of 24 bits make a file of 966 bytes, and this one has 500");
  CHECK_THAT(judged(hook(), good.substr(0, 20)).text, ContainsSubstring("inside its header"));
  CHECK_THAT(judged(hook(), std::string(good).insert(2, 2, '\0')).text, ContainsSubstring("packed struct"));
  CHECK_THAT(judged(hook(), std::string(good).replace(30, 1, "\x01")).text, ContainsSubstring("compressed"));
  CHECK_THAT(judged(hook(), std::string(good).replace(28, 1, "\x03")).text, ContainsSubstring("3 bits a pixel"));
  CHECK_THAT(judged(hook(), std::string(good).replace(21, 1, "\x7F")).text, ContainsSubstring("no canvas can have"));
  CHECK_THAT(judged(hook(), encodePng(pictureOf(hook())).substr(0, 70)).text,
             ContainsSubstring("damaged or cut short"));
  CHECK_THAT(judged(hook(), "GIF89a\x01\x02").text, ContainsSubstring("only a BMP, a PNG or a log"));
}

TEST_CASE("another size is a difference") {
  const auto sized = [](int width, int height) {
    return judged(hook(), encodeBmp({width, height, std::vector<Color>(static_cast<size_t>(width) * height)}));
  };
  CHECK_FALSE(sized(12, 25).verdict.same);
  CHECK_FALSE(sized(12, 25).verdict.overlay);
  CHECK_THAT(sized(12, 25).text,
             ContainsSubstring("is 12 x 25, and it should be 25 x 12") && ContainsSubstring("swapped"));
  CHECK_THAT(sized(50, 24).text, ContainsSubstring("2 times as large"));
  CHECK(remedyLabel(sized(30, 12).verdict.remedy.value()) == "Use size 30x12");
}

TEST_CASE("the first difference is the first in drawing order, and belongs to the topmost stroke") {
  Image theirs = pictureOf(hook());
  pixelAt(theirs, 5, 7) = kWhite;   // step 7
  pixelAt(theirs, 10, 3) = kWhite;  // step 4, then painted over by step 9
  CHECK(judged(hook(), encodeBmp(theirs)).verdict.step == 7);

  pixelAt(theirs, 8, 3) = kWhite;
  pixelAt(theirs, 15, 3) = {1, 2, 3};  // step 4 runs leftwards, and gets here first
  pixelAt(theirs, 22, 10) = Color{};
  const Judged result = judged(hook(), encodeBmp(theirs));
  CHECK(result.text ==
        "5 pixels differ, out of 300.\n"
        "The first in drawing order is at (15, 3): it should be #f08000 (240 128 0), but yours is #010203 (1 2 3).\n"
        "It should have been painted by step 4 (line 4: move 15 = 800F).\n"
        "Nothing should have painted 1 of them. That is at (22, 10): it should be #ffffff (255 255 255), but yours is "
        "#000000 (0 0 0).\n");
  Image overlay = *result.verdict.overlay;
  CHECK(pixelAt(overlay, 8, 3) == Color{214, 0, 40});
  CHECK(pixelAt(overlay, 22, 10) == Color{0, 90, 255});
  CHECK(pixelAt(overlay, 15, 3) == Color{255, 160, 0});
  CHECK(pixelAt(overlay, 16, 3).r < pixelAt(overlay, 16, 4).r);
}

TEST_CASE("smooth pictures are blamed on arcs too, and not on erased strokes") {
  const std::string_view start = "setposition 30 5\nforward 9\n";
  const Judged arc = judged(compiled("script", concat({start, "arc 200 12"}), "size=60x40"),
                            encodePng(pictureOf(compiled("script", concat({start, "arc 90 12"}), "size=60x40"))));
  CHECK(arc.verdict.step == 3);
  CHECK_THAT(arc.text, ContainsSubstring("is at (51, 17)"));

  const Judged erased =
      judged(compiled("ludus", R"([["forward",9],["clear"],["goto",9,9]])", "size=40x40"),
             encodePng(pictureOf(compiled("ludus", R"([["forward",9],["goto",9,9]])", "size=40x40"))));
  CHECK_THAT(erased.text, ContainsSubstring("Nothing should have painted 9 of them"));
}

TEST_CASE("each classic mistake, and each combination, is named and no other") {
  for (int mistakes = 1; mistakes < 16; ++mistakes) {
    const auto made = [mistakes](int bit) { return (mistakes >> bit & 1) != 0; };
    const Image theirs = withMistakes(pictureOf(hook(made(3) ? "ends=both" : "")), {made(0), made(1), made(2)});
    const std::string text = judged(hook(), encodeBmp(theirs)).text;
    INFO(text);
    CHECK(mentions(text, "flipped vertically") == made(0));
    CHECK(mentions(text, "Red and blue are swapped") == made(1));
    CHECK(mentions(text, "widen F to 255") == made(2));
    CHECK(mentions(text, "a move paints both its end pixels (ends both, not start)") == made(3));
    CHECK(mentions(text, "explains every difference"));
  }
}

TEST_CASE("each of binary's colour mistakes is named") {
  const auto findings = [](Color orange, Color blue) {
    Image theirs = pictureOf(hook());
    std::replace(theirs.pixels.begin(), theirs.pixels.end(), Color{240, 128, 0}, orange);
    std::replace(theirs.pixels.begin(), theirs.pixels.end(), Color{0, 0, 240}, blue);
    return judged(hook(), encodeBmp(theirs)).text;
  };
  CHECK_THAT(findings({255, 128, 0}, {0, 0, 255}), ContainsSubstring("widen F to 255. "));
  CHECK_THAT(findings({255, 136, 0}, {0, 0, 255}), ContainsSubstring("repeating each nibble"));
  CHECK_THAT(findings({255, 143, 15}, {15, 15, 255}), ContainsSubstring("low half with ones"));
  CHECK_THAT(findings({15, 8, 0}, {0, 0, 15}), ContainsSubstring("too dark"));
}

TEST_CASE("a language without nibbles is not told of binary's colour mistakes") {
  const auto redLine = compiled("vm", "movi tc,3\npendown\nmovi r1,40\nfwd r1\nexit");
  Image theirs = pictureOf(redLine);
  std::replace(theirs.pixels.begin(), theirs.pixels.end(), Color{255, 0, 0}, Color{255, 15, 15});
  CHECK_THAT(judged(redLine, encodeBmp(theirs)).text, ContainsSubstring("41 pixels differ") &&
                                                          !ContainsSubstring("Your colours") &&
                                                          !ContainsSubstring("explains"));
  CHECK_THAT(judged(redLine, encodeBmp(withMistakes(pictureOf(redLine), {.flip = true, .swap = true}))).text,
             ContainsSubstring("flipped") && ContainsSubstring("swapped") && ContainsSubstring("explains"));
}

TEST_CASE("a classic mistake is found beside another fault, and not imagined") {
  Image theirs = withMistakes(pictureOf(hook()), {.flip = true});
  pixelAt(theirs, 0, 0) = Color{};
  CHECK_THAT(judged(hook(), encodeBmp(theirs)).text,
             ContainsSubstring("flipped") && ContainsSubstring("Apart from that, 1 pixel differs"));
  theirs.pixels.assign(theirs.pixels.size(), kWhite);
  CHECK_THAT(judged(hook(), encodeBmp(theirs)).text, ContainsSubstring("blank") && !ContainsSubstring("rule"));
}

TEST_CASE("the options of a verdict's remedy make the pictures the same") {
  for (const char* rule : {"ends=both", "ends=end", "size=30x14"}) {
    const std::string theirs = encodeBmp(pictureOf(hook(rule)));
    const Verdict verdict = judged(hook(), theirs).verdict;
    CHECK(mentions(verdict.findings.at(verdict.details - 1), "Your course may ask"));
    const Option option = verdict.remedy.value().options.at(0);
    CHECK(judged(hook(concat({option.key, "=", option.value})), theirs).verdict.same);
  }
}

}  // namespace turtle::test
