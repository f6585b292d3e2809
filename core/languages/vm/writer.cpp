// This Writer writes a drawing as a `vm` program.
#include "core/languages/vm/language.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/drawing/colors.hpp"
#include "core/drawing/geometry.hpp"
#include "core/languages/vm/drawing.hpp"
#include "core/source/text.hpp"

namespace turtle::vm {
namespace {

struct ForwardMove {
  int degrees = 0;
  int distance = 0;
};

// The move that adds exactly `delta`. With whole degrees, many far pixels have none.
std::optional<ForwardMove> forwardMoveFor(Displacement delta, int facing) {
  const Point vector{static_cast<double>(delta.x), static_cast<double>(delta.y)};
  const auto shortest = static_cast<int>(lengthOf(vector));
  const auto nearest = static_cast<int>(std::round(atan2Degrees(vector.y, vector.x)));
  if (shortest == 0) return ForwardMove{facing, 0};
  for (const int offset : {0, 1, -1, 2, -2}) {
    const int degrees = (nearest + offset + 360) % 360;
    for (int distance = shortest; distance <= shortest + 2; ++distance) {
      if (displacement(degrees, distance) == delta) return ForwardMove{degrees, distance};
    }
  }
  return std::nullopt;
}

size_t nearestInPalette(Color color) {
  const auto nearer = [color](Color a, Color b) { return colorDistance(a, color) < colorDistance(b, color); };
  return static_cast<size_t>(std::min_element(kPalette.begin(), kPalette.end(), nearer) - kPalette.begin());
}

class VmWriter final : public Writer {
 public:
  WriterAbilities abilities() const override { return {}; }
  Color nearestColor(Color color) const override { return kPalette[nearestInPalette(color)]; }

  // Writing tx and ty never draws, so the pen can stay down.
  void begin(Color /*background*/) override { writeLine("pendown"); }

  void line(const WrittenLine& line) override {
    if (line.from != Point{static_cast<double>(x_), static_cast<double>(y_)}) writeLine("");
    set("tx", x_, static_cast<int>(line.from.x));
    set("ty", y_, static_cast<int>(line.from.y));
    const size_t color = nearestInPalette(line.color);
    set("tc", color_, static_cast<int>(color), kColorNames[color]);

    // Each move goes to the furthest pixel of the line that one move can reach. The next pixel always can be.
    const Point delta{line.to.x - line.from.x, line.to.y - line.from.y};
    const int length = std::max(1, static_cast<int>(std::max(std::abs(delta.x), std::abs(delta.y))));
    for (int done = 0, goal = length; goal > done;) {
      const Point pixel{line.from.x + std::round(delta.x * goal / length),
                        line.from.y + std::round(delta.y * goal / length)};
      const auto move = forwardMoveFor({static_cast<int>(pixel.x) - x_, static_cast<int>(pixel.y) - y_}, degrees_);
      if (!move) {
        --goal;
        continue;
      }
      set("tr", degrees_, move->degrees);
      set("r1", distance_, move->distance);
      writeLine("fwd r1", ";", "to " + coordinatesText(pixel));
      x_ = static_cast<int>(pixel.x);
      y_ = static_cast<int>(pixel.y);
      if (done == 0 && goal < length) ++splitLines_;
      done = goal;
      goal = length;
    }
  }

  void end() override {
    writeLine("");
    writeLine("exit");
    if (splitLines_ == 0) return;
    notes.push_back(concat({"vm turns by whole degrees, so ", countOf(splitLines_, "line"),
                            " took more than one move, and may be wrong by one pixel."}));
  }

 private:
  void set(std::string_view name, int& current, int value, std::string_view comment = {}) {
    if (current != value) writeLine(concat({"movi ", name, ",", std::to_string(value)}), ";", comment);
    current = value;
  }

  int x_ = 0;
  int y_ = 0;
  int degrees_ = 0;
  int distance_ = 0;
  int color_ = 0;
  uint64_t splitLines_ = 0;
};

}  // namespace

std::unique_ptr<Writer> makeWriter() { return std::make_unique<VmWriter>(); }

}  // namespace turtle::vm
