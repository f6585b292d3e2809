// These tests cover the canvas: its background, bands, changed area and snapshots.
#include <catch2/catch_test_macros.hpp>
#include <vector>

#include "tests/unit/support/strokes.hpp"

namespace turtle::test {
namespace {

uint64_t hashOf(const Image& image) {
  uint64_t hash = 0xCBF29CE484222325;
  for (const Color pixel : image.pixels) {
    for (const uint8_t byte : {pixel.r, pixel.g, pixel.b, pixel.a}) hash = (hash ^ byte) * 0x100000001B3;
  }
  return hash;
}

// The smallest rectangle outside which two pictures agree.
PixelRect differingArea(const Image& a, const Image& b) {
  PixelRect area;
  for (int y = 0; y < a.height; ++y) {
    for (int x = 0; x < a.width; ++x) {
      if (a.at(x, y) != b.at(x, y)) area = area.joined({x, y, x + 1, y + 1});
    }
  }
  return area;
}

}  // namespace

TEST_CASE("every platform draws the same bytes") {
  const auto hashOfScribble = [](bool smooth) {
    Canvas canvas(plainWorld(301, 203, smooth));
    canvas.setBackground({10, 200, 90, 140});
    Random random(4);
    uint64_t hash = 0;
    for (int i = 1; i <= 1500; ++i) {
      canvas.draw(random.stroke(canvas.world()));
      if (i % 25 == 0) hash = hash * 31 + hashOf(canvas.image());
    }
    return hash;
  };
  CHECK(hashOfScribble(true) == 0x4ECC9310BF01D322U);
  CHECK(hashOfScribble(false) == 0x0FA829DD608E9DF9U);
}

TEST_CASE("the background lies behind earlier ink, and over black") {
  Canvas canvas(plainWorld(9, 9));
  canvas.draw(line({-5, 4}, {15, 4}, 1, {255, 0, 0, 128}));
  canvas.setBackground({0, 0, 255});
  CHECK(canvas.image().at(4, 4) == Color{128, 0, 127});
  CHECK(canvas.image().at(4, 0) == Color{0, 0, 255});
  canvas.setBackground({200, 100, 0, 51});
  CHECK(canvas.image().at(8, 0) == Color{40, 20, 0});
  canvas.clear();
  CHECK(canvas.image() == Canvas(canvas.world()).image());
}

TEST_CASE("a stroke over the whole canvas gives what a stroke over nearly all of it gives") {
  Canvas whole(plainWorld(150, 140));
  Canvas part(plainWorld(150, 900));
  for (const Stroke& stroke : {line({3, 3}, {50, 40}, 5, {9, 200, 30}), line({0, 0}, {1, 0}, 800, {250, 20, 99, 77}),
                               line({140, 3}, {90, 130}), line({0, 0}, {1, 0}, 800, {1, 2, 250, 3}),
                               line({0, 0}, {1, 0}, 800, {7, 8, 9}), line({3, 90}, {50, 40}, 2)}) {
    whole.draw(stroke);
    part.draw(stroke);
    std::vector<Color> top(size_t{150} * 140);
    part.compose({0, 0, 150, 140}, top.data());
    CHECK((whole.image().pixels == top));
  }
}

TEST_CASE("drawing in bands gives the same pixels") {
  for (const bool smooth : {true, false}) {
    Canvas atOnce(plainWorld(190, 260, smooth));
    Canvas inBands = atOnce;
    Random random(5);
    for (int i = 0; i < 400; ++i) {
      Stroke stroke = random.stroke(atOnce.world());
      if (i % 50 == 49) stroke.width = 2000;
      atOnce.draw(stroke);
      for (int band = 0; band < inBands.bandCount(); ++band) inBands.drawBand(stroke, band);
      if (i % 10 == 9) REQUIRE((atOnce.image() == inBands.image()));
    }
  }
}

TEST_CASE("takeChanged holds every changed pixel and little more") {
  for (const bool smooth : {true, false}) {
    Canvas canvas(plainWorld(131, 99, smooth));
    CHECK(canvas.takeChanged() == PixelRect{0, 0, 131, 99});
    CHECK(canvas.takeChanged().empty());
    canvas.draw(line({70, 20}, {73, 24}));
    const PixelRect small = canvas.takeChanged();
    CHECK(small.joined({69, 19, 75, 26}) == PixelRect{69, 19, 75, 26});

    Random random(6);
    for (int i = 0; i < 600; ++i) {
      const Image before = canvas.image();
      canvas.draw(random.stroke(canvas.world()));
      const PixelRect changed = canvas.takeChanged();
      REQUIRE(changed.joined(differingArea(before, canvas.image())) == changed);
    }
  }
}

TEST_CASE("snapshots come back exactly, in any order, and say what changed") {
  Canvas canvas(plainWorld(257, 130));
  Random random(7);
  std::vector<std::pair<CanvasSnapshot, Image>> saved;
  for (int i = 0; i < 200; ++i) {
    for (int n = random.below(4); n > 0; --n) canvas.draw(random.stroke(canvas.world()));
    if (i % 17 == 0) canvas.clear();
    if (i % 23 == 0) canvas.draw(line({}, {}, 1e6, {random.byte(), 0, 90, random.byte()}));
    if (i % 29 == 0) canvas.setBackground({random.byte(), 0, 0});
    if (i == 0 || random.below(2) == 0) {
      saved.emplace_back(canvas.snapshot(), canvas.image());
      continue;
    }
    const Image before = Canvas(canvas).image();
    canvas.takeChanged();
    const auto& [snapshot, image] = saved[random.below(static_cast<int>(saved.size()))];
    canvas.restore(snapshot);
    REQUIRE((Canvas(canvas).image() == image));  // a copy, so that the tiles of the canvas itself stay packed
    const PixelRect changed = canvas.takeChanged();
    REQUIRE(changed.joined(differingArea(before, image)) == changed);
  }
}

TEST_CASE("snapshots share unchanged tiles and give their memory back") {
  Canvas canvas(plainWorld(640, 640));
  canvas.draw(line({0, 0}, {640, 640}, 30));
  {
    const CanvasSnapshot first = canvas.snapshot();
    const size_t bytes = canvas.ink().packedBytes();
    CHECK(bytes < canvas.ink().pixelBytes() / 10);
    canvas.draw(line({100, 100}, {300, 300}, 5));  // white on white
    const CanvasSnapshot second = canvas.snapshot();
    CHECK(canvas.ink().packedBytes() == bytes);
  }
  canvas.clear();
  CHECK(canvas.ink().packedBytes() == 0);
}

TEST_CASE("covering and erasing a large canvas touches no pixels") {
  Canvas canvas(plainWorld(2000, 2000));
  canvas.draw(line({}, {}, 1e12, {1, 2, 3}));
  canvas.draw(line({}, {}, 1e12, {1, 2, 3, 4}));
  canvas.clear();
  CHECK(canvas.ink().tileOperations() == 0);
}

}  // namespace turtle::test
