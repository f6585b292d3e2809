// This writer turns a drawing into a `ludus` program.
#include "core/languages/ludus/language.hpp"

#include <cmath>

#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

// Heading 0 is up and turns go clockwise: a Navigator's way, once x and y have changed places.
Point transposed(Point p) { return {p.y, p.x}; }

// Strict JSON, which any reader of the protocol takes, and so without comments.
class LudusWriter final : public Writer {
 public:
  WriterAbilities abilities() const override {
    return {.fractions = true, .alpha = true, .erasing = true, .background = true, .comments = false, .onlyWidth = 0};
  }

  void begin(Color background) override {
    text = R"({"proto": ["turtle-graphics", "0.1.0"], "data": [)";
    background_ = background;
    paintBackground();
  }

  void line(const WrittenLine& line) override {
    const bool jumps = !turtle_.isAt(transposed(line.from));
    if (jumps) {
      command("penup");
      goTo(line.from);
      command("pendown");
    }
    if (line.color != color_) command("pencolor", colorArguments(line.color));
    if (line.width != width_) command("penwidth", formatNumber(line.width));
    color_ = line.color;
    width_ = line.width;

    // A round length was drawn by a turtle; any other is more likely the way between two round points.
    Navigator steered = turtle_;
    const Navigator::Leg leg = steered.travelTo(transposed(line.to), !jumps);
    if (std::round(leg.distance * 10) / 10 != leg.distance) {
      goTo(line.to);
      return;
    }
    turtle_ = steered;
    if (leg.turn != 0 && jumps) {
      command("setheading", navigatorText(turtle_.heading()));
    } else if (leg.turn != 0) {
      command(leg.turn > 0 ? "right" : "left", navigatorText(std::abs(leg.turn)));
    }
    command(leg.distance < 0 ? "back" : "forward", navigatorText(std::abs(leg.distance)));
  }

  void erase() override {
    command("clear");
    paintBackground();
  }

  void end() override { text += "\n]}\n"; }

 private:
  static std::string colorArguments(Color color) {
    for (const std::string_view name :
         {"white", "black", "red", "lime", "blue", "yellow", "cyan", "magenta", "green", "orange", "gray"}) {
      if (namedColor(name) == color) return concat({"\"", name, "\""});
    }
    return concat({std::to_string(color.r), ", ", std::to_string(color.g), ", ", std::to_string(color.b), ", ",
                   std::to_string(color.a)});
  }

  void command(std::string_view verb, std::string_view arguments = {}) {
    text +=
        concat({text.back() == ']' ? "," : "", "\n  [\"", verb, "\"", arguments.empty() ? "" : ", ", arguments, "]"});
  }

  void goTo(Point p) {
    const Point written = transposed(turtle_.jumpTo(transposed(p)));
    command("goto", concat({navigatorText(written.x), ", ", navigatorText(written.y)}));
  }

  void paintBackground() {
    if (background_ != Color{}) command("background", colorArguments(background_));
  }

  Navigator turtle_{1};
  Color background_;
  Color color_{255, 255, 255};
  double width_ = 1;
};

}  // namespace

std::unique_ptr<Writer> makeWriter() { return std::make_unique<LudusWriter>(); }

}  // namespace turtle::ludus
