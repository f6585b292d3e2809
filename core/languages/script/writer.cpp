#include "core/languages/script/writer.hpp"

#include <algorithm>
#include <cmath>

#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle::script {
namespace {

// Repeats are looked for among this many instructions at a time, and with bodies of up to this many.
constexpr size_t kFoldedAtOnce = 2048;
constexpr size_t kLongestFoldedBody = 48;

class ScriptWriter final : public Writer {
 public:
  WriterAbilities abilities() const override { return {.fractions = true, .onlyWidth = 0}; }

  void line(const WrittenLine& line) override {
    const bool jumps = !turtle_.isAt(line.from);
    if (jumps) {
      const Point start = turtle_.jumpTo(line.from);
      if (started_) held_.emplace_back();
      hold("setposition", concat({navigatorText(start.x), " ", navigatorText(start.y)}));
    }
    started_ = true;
    if (line.color != color_) hold("setcolor", channelsText(line.color, false));
    if (line.width != width_) hold("setthickness", formatNumber(line.width));
    color_ = line.color;
    width_ = line.width;

    const Navigator::Leg leg = turtle_.travelTo(line.to, !jumps);
    if (leg.turn != 0 && jumps) {
      hold("setorientation", navigatorText(turtle_.heading()));
    } else if (leg.turn != 0) {
      hold(leg.turn > 0 ? "right" : "left", navigatorText(std::abs(leg.turn)));
    }
    hold(leg.distance < 0 ? "backward" : "forward", navigatorText(std::abs(leg.distance)));
    if (held_.size() >= kFoldedAtOnce) writeHeld();
  }

  void end() override {
    // A polygon's last side has no turn after it. One more, which draws nothing, lets that side into the loop.
    const size_t count = held_.size();
    const bool turning = count >= 5 && (held_[count - 2].starts_with("left") || held_[count - 2].starts_with("right"));
    if (turning && held_[count - 2] == held_[count - 4] && held_[count - 1] == held_[count - 5]) {
      held_.push_back(held_[count - 2]);
    }
    writeHeld();
  }

 private:
  struct Repeat {
    size_t body = 1;
    size_t times = 1;

    size_t linesSaved() const { return body * (times - 1); }
  };

  void hold(std::string_view instruction, std::string_view operands) {
    held_.push_back(concat({instruction, " ", operands}));
  }

  // With `repeat` wherever that saves lines.
  void writeHeld() {
    for (size_t at = 0; at < held_.size();) {
      const Repeat repeat = bestRepeat(at);
      if (repeat.times > 1) writeLine("repeat " + std::to_string(repeat.times));
      for (size_t i = 0; i < repeat.body; ++i) writeLine(concat({repeat.times > 1 ? "    " : "", held_[at + i]}));
      at += repeat.body * repeat.times;
    }
    held_.clear();
  }

  // A blank line would end the body, so none is taken into one.
  Repeat bestRepeat(size_t at) const {
    Repeat best;
    for (size_t body = 1; body <= kLongestFoldedBody && at + 2 * body <= held_.size() && !held_[at + body - 1].empty();
         ++body) {
      size_t alike = 0;
      while (at + body + alike < held_.size() && held_[at + alike] == held_[at + body + alike]) ++alike;
      const Repeat repeat{body, 1 + alike / body};
      if (repeat.linesSaved() > std::max<size_t>(2, best.linesSaved())) best = repeat;
    }
    return best;
  }

  Navigator turtle_{360};
  Color color_{255, 255, 255};
  double width_ = 1;
  bool started_ = false;
  std::vector<std::string> held_;
};

}  // namespace

std::unique_ptr<Writer> makeWriter() { return std::make_unique<ScriptWriter>(); }

}  // namespace turtle::script
