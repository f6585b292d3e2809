// Has Cairo draw a program's strokes, each on its own, and prints the time of the drawing alone as JSON.
//
//   bench-cairo FILE STROKES
//
// STROKES receives the same strokes for the other peers: eight floats each, x0 y0 x1 y1 width r g b.
#include <cairo.h>

#include <vector>

#include "core/playback/run.hpp"
#include "tests/bench/bench.hpp"

namespace turtle::bench {
namespace {

struct PeerStroke {
  float x0, y0, x1, y1, width, red, green, blue;
};

struct PeerStrokes final : Sink {
  explicit PeerStrokes(const World& canvas) : world(canvas) {}

  void stroke(const Stroke& stroke) override {
    if (stroke.sweep != 0 || stroke.color.a != 255) giveUp("the peers draw opaque lines only");
    const Point from = world.toCanvas(stroke.from);
    const Point to = world.toCanvas(stroke.to);
    const auto single = [](double value) { return static_cast<float>(value); };
    all.push_back({single(from.x), single(from.y), single(to.x), single(to.y), single(stroke.width),
                   single(stroke.color.r / 255.0), single(stroke.color.g / 255.0), single(stroke.color.b / 255.0)});
  }

  World world;
  std::vector<PeerStroke> all;
};

double timeCairo(const PeerStrokes& strokes) {
  cairo_surface_t* surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, strokes.world.width, strokes.world.height);
  cairo_t* cairo = cairo_create(surface);
  cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
  const double time = millisecondsOf([&] {
    for (const PeerStroke& stroke : strokes.all) {
      cairo_set_source_rgb(cairo, stroke.red, stroke.green, stroke.blue);
      cairo_set_line_width(cairo, stroke.width);
      cairo_move_to(cairo, stroke.x0, stroke.y0);
      cairo_line_to(cairo, stroke.x1, stroke.y1);
      cairo_stroke(cairo);
    }
    cairo_surface_flush(surface);
  });
  cairo_destroy(cairo);
  cairo_surface_destroy(surface);
  return time;
}

}  // namespace
}  // namespace turtle::bench

int main(int argc, char** argv) {
  using namespace turtle::bench;
  if (argc != 3) giveUp("usage: bench-cairo FILE STROKES");
  const auto compilation = compileFile(argv[1]);
  PeerStrokes strokes(compilation->program->world);
  turtle::Run(compilation, strokes).finish();

  std::ofstream file(argv[2], std::ios::binary);
  file.write(reinterpret_cast<const char*>(strokes.all.data()),
             static_cast<std::streamsize>(strokes.all.size() * sizeof(PeerStroke)));
  if (!file.flush()) giveUp(std::string("cannot write ") + argv[2]);
  std::printf("{\"version\": \"%s\", \"milliseconds\": %.1f}\n", cairo_version_string(), timeCairo(strokes));
}
