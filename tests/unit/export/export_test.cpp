// These tests cover the picture files, also in WebAssembly. tests/cli/export.test.mjs reads them with other decoders.
#include "core/export/export.hpp"

#include <lodepng.h>

#include <cstdlib>
#include <cstring>

#include "core/drawing/colors.hpp"
#include "core/export/gif_palette.hpp"
#include "tests/unit/support/pictures.hpp"

namespace turtle::test {
namespace {

constexpr std::string_view kFlower =
    "setposition 60 50\nsetthickness 3\nrepeat 5\n  setcolor 255 90 20\n  forward 30\n  setcolor 0 200 255\n  arc 144 "
    "9\n";

Result<std::string> exported(const std::shared_ptr<const Compilation>& program, PictureType type,
                             RunLimits limits = {}) {
  const auto job = startExport(program, type, limits);
  job->finish();
  return job->file();
}

Image decodedPng(const std::string& file) {
  unsigned char* pixels = nullptr;
  unsigned width = 0;
  unsigned height = 0;
  REQUIRE(lodepng_decode32(&pixels, &width, &height, reinterpret_cast<const unsigned char*>(file.data()),
                           file.size()) == 0);
  Image image{static_cast<int>(width), static_cast<int>(height), std::vector<Color>(size_t{width} * height)};
  std::memcpy(image.pixels.data(), pixels, image.pixels.size() * sizeof(Color));
  std::free(pixels);
  return image;
}

size_t occurrences(const std::string& text, std::string_view part) {
  size_t count = 0;
  for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

}  // namespace

TEST_CASE("a BMP has the 54-byte header and padded rows from the bottom") {
  const unsigned char expected[] = {
      'B', 'M', 62, 0, 0, 0, 0, 0, 0, 0, 54, 0, 0, 0,                                 // file header
      40,  0,   0,  0, 1, 0, 0, 0, 2, 0, 0,  0, 1, 0, 24, 0, 0, 0, 0, 0, 8, 0, 0, 0,  // size and depth
      0,   0,   0,  0, 0, 0, 0, 0, 0, 0, 0,  0, 0, 0, 0,  0,                          // resolution and colour counts
      6,   5,   4,  0, 3, 2, 1, 0};
  CHECK(encodeBmp({1, 2, {{1, 2, 3}, {4, 5, 6}}}) == std::string(std::begin(expected), std::end(expected)));
}

TEST_CASE("a PNG of many bands holds its pixels") {
  Image image{4000, 120, std::vector<Color>(size_t{4000} * 120)};
  uint32_t seed = 1;
  for (int i = 0; i < 3000; ++i) {
    seed = seed * 1664525 + 1013904223;
    image.pixels[(seed >> 4) % image.pixels.size()] = {static_cast<uint8_t>(seed >> 24), static_cast<uint8_t>(i), 7};
  }
  CHECK((decodedPng(encodePng(image)) == image));
}

TEST_CASE("every type gives the same bytes however the work is sliced") {
  const auto program = compiled("script", kFlower, "size=120x100");
  for (const PictureTypeInfo& info : pictureTypes()) {
    const auto job = startExport(program, info.type);
    CHECK(finishInSlices(*job) > 5);
    const std::string& file = *job->file();
    CHECK((file == *exported(program, info.type)));
    CHECK(findPictureType(info.name) == &info);
  }
}

// The sums are the native build's.
TEST_CASE("WebAssembly and the native build write the same files") {
  const auto sum = [](const std::shared_ptr<const Compilation>& program, PictureType type) {
    const std::string file = *exported(program, type);
    return lodepng_crc32(reinterpret_cast<const unsigned char*>(file.data()), file.size());
  };
  const auto exact = compiled("vm", "pendown\nmovi tr,37\nmovi r1,250\nfwd r1\ninc tc\nmovi tr,-70\nfwd r1\nexit");
  CHECK(sum(exact, PictureType::Png) == 1325174690U);
  CHECK(sum(exact, PictureType::Gif) == 1117010203U);
  CHECK(sum(exact, PictureType::Svg) == 1237642136U);
  CHECK(sum(compiled("script", kFlower), PictureType::Svg) == 1951223835U);
}

TEST_CASE("scale repeats the pixels of an exact language and redraws a smooth one") {
  const std::string_view line = "pendown\nmovi tr,30\nmovi r1,50\nfwd r1\nexit";
  const Image small = pictureOf(compiled("vm", line));
  const Image large = decodedPng(*exported(compiled("vm", line, "scale=3"), PictureType::Png));
  REQUIRE(large.width == 960);
  int wrong = 0;
  for (int i = 0; i < 960 * 720; ++i) wrong += large.pixels[i] != small.at(i % 960 / 3, i / 960 / 3) ? 1 : 0;
  CHECK(wrong == 0);
  CHECK((*exported(compiled("vm", line, "scale=3"), PictureType::Bmp) == encodeBmp(large)));

  const Image redrawn = decodedPng(
      *exported(compiled("script", "setposition 3 2\nright 30\nforward 9", "size=20x10 scale=3"), PictureType::Png));
  CHECK((redrawn ==
         pictureOf(compiled("script", "setthickness 3\nsetposition 10 7\nright 30\nforward 27", "size=60x30"))));
}

TEST_CASE("a fitted canvas is enlarged too") {
  const Image fitted = pictureOf(compiled("script", kFlower, "size=fit"));
  CHECK(decodedPng(*exported(compiled("script", kFlower, "size=fit scale=2"), PictureType::Png)).width ==
        2 * fitted.width);
}

TEST_CASE("a picture past the limits is refused, with what would do") {
  CHECK(mentions(exported(compiled("script", "", "scale=9"), PictureType::Bmp).error(),
                 "the largest scale for this canvas is 8"));
  CHECK(mentions(exported(compiled("script", "", "scale=5"), PictureType::Gif).error(),
                 "a GIF can have 16,777,216 pixels"));
}

TEST_CASE("an export stops at the step asked for, and at the step limit with an error") {
  const auto program = compiled("script", kFlower, "size=120x100");
  CHECK((*exported(program, PictureType::Bmp, {.untilStep = 7}) == encodeBmp(pictureOf(program, {.untilStep = 7}))));
  for (const PictureTypeInfo& info : pictureTypes()) {
    const auto job = startExport(program, info.type, {.maxSteps = 7});
    job->finish();
    CHECK(job->file());
    CHECK(job->diagnostics().hasErrors());
  }
}

TEST_CASE("an SVG joins like strokes only when they are opaque, and drops erased ones") {
  const auto paths = [](std::string_view start) {
    const std::string text = concat({"[", start, R"(,["forward",50],["right",0.3],["forward",50]])"});
    return occurrences(*exported(compiled("ludus", text), PictureType::Svg), "<path");
  };
  CHECK(paths(R"(["pencolor","red"])") == 1);
  CHECK(paths(R"(["pencolor",255,0,0,128])") == 2);
  CHECK(paths(R"(["pencolor","blue"],["forward",9],["clear"],["pencolor","red"])") == 1);
}

TEST_CASE("an SVG has true arcs, and no number that a viewer cannot hold") {
  CHECK(occurrences(*exported(compiled("script", "setposition 99 99\narc 1e15 40"), PictureType::Svg), "A40 40 ") == 4);
  for (const char* text :
       {"right 20\nforward 1e300", "arc 90 1e12", "setthickness 1e12\nforward 1", "setx -1e15\nforward 2e15"}) {
    const std::string svg = *exported(compiled("script", text), PictureType::Svg);
    INFO(svg);
    CHECK(occurrences(svg, "<path") == 1);
    size_t digits = 0;
    for (const char c : svg.substr(svg.find(" d="))) {
      digits = isDigit(c) ? digits + 1 : 0;
      REQUIRE(digits <= 4);
    }
  }
}

TEST_CASE("a GIF frame's palette is exact for few colours, and close for many") {
  GifPalette palette;
  const auto worstError = [&palette](int count) {
    const auto color = [count](int i) {
      return count < 256 ? Color{static_cast<uint8_t>(i), 0, 0}
                         : Color{static_cast<uint8_t>(i), static_cast<uint8_t>(i >> 8), 40};
    };
    palette.reset();
    for (int i = 0; i < count; ++i) palette.count(color(i));
    while (!palette.choose()) continue;
    int worst = 0;
    for (int i = 0; i < count; ++i) {
      const uint8_t* entry = &palette.table()[size_t{palette.indexOf(color(i))} * 3];
      worst = std::max(worst, contrast(color(i), {entry[0], entry[1], entry[2]}));
    }
    return worst;
  };
  CHECK(worstError(255) == 0);
  CHECK(worstError(40000) <= 28);
}

}  // namespace turtle::test
