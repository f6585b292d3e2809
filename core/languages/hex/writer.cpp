// This Writer writes a drawing as a `hex` program.
#include "core/languages/hex/language.hpp"

#include <algorithm>
#include <cmath>

#include "core/languages/common/color_names.hpp"
#include "core/languages/hex/value.hpp"
#include "core/source/text.hpp"

namespace turtle::hex {
namespace {

class HexWriter final : public Writer {
 public:
  WriterAbilities abilities() const override { return {.alpha = true, .erasing = true, .onlyWidth = 2}; }

  void begin(Color /*background*/) override { erase(); }

  void line(const WrittenLine& line) override {
    if (line.from != position_) {
      setPen(false);
      moveTo(line.from);
    }
    if (line.color != color_) {
      color_ = line.color;
      command(concat({"A0 ", valueText(color_.r), " ", valueText(color_.g), " ", valueText(color_.b), " ",
                      valueText(color_.a)}),
              "colour " + channelsText(color_, true));
    }
    setPen(true);
    moveTo(line.to);
  }

  void erase() override {
    command("F0", "clear");
    position_ = {};
    color_ = {};
    down_ = false;
  }

  void end() override { setPen(false); }

 private:
  void command(std::string_view code, std::string_view comment) {
    constexpr size_t kLongestCommand = 22;
    writeLine(std::string(code).append(kLongestCommand - code.size(), ' '), "#", comment);
    moving_ = false;
  }

  void setPen(bool down) {
    if (down != down_) command("80 " + valueText(down ? 1 : 0), down ? "pen down" : "pen up");
    down_ = down;
  }

  // A value reaches half way across the canvas, so a longer move is cut into equal parts.
  void moveTo(Point goal) {
    const double longer = std::max(std::abs(goal.x - position_.x), std::abs(goal.y - position_.y));
    for (int parts = std::max(1, static_cast<int>(std::ceil(longer / kMaxValue))); parts > 0; --parts) {
      const auto dx = static_cast<int>((goal.x - position_.x) / parts);
      const auto dy = static_cast<int>((goal.y - position_.y) / parts);
      position_ = {position_.x + dx, position_.y + dy};
      command(concat({moving_ ? "   " : "C0 ", valueText(dx), " ", valueText(dy)}),
              (down_ ? "draw to " : "move to ") + coordinatesText(position_));
      moving_ = true;
    }
  }

  Point position_;
  Color color_;
  bool down_ = false;
  bool moving_ = false;  // the last command was a C0, which takes more pairs
};

}  // namespace

std::unique_ptr<Writer> makeWriter() { return std::make_unique<HexWriter>(); }

}  // namespace turtle::hex
