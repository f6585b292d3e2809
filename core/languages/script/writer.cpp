// This Writer writes a drawing as a `script` program, with `repeat` where that saves lines.
#include "core/languages/script/language.hpp"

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
      if (started_) pending_.emplace_back();
      queue("setposition", concat({navigatorText(start.x), " ", navigatorText(start.y)}));
    }
    started_ = true;
    if (line.color != color_) queue("setcolor", channelsText(line.color, false));
    if (line.width != width_) queue("setthickness", formatNumber(line.width));
    color_ = line.color;
    width_ = line.width;

    const Navigator::Leg leg = turtle_.travelTo(line.to, !jumps);
    if (leg.turn != 0 && jumps) {
      queue("setorientation", navigatorText(turtle_.heading()));
    } else if (leg.turn != 0) {
      queue(leg.turn > 0 ? "right" : "left", navigatorText(std::abs(leg.turn)));
    }
    queue(leg.distance < 0 ? "backward" : "forward", navigatorText(std::abs(leg.distance)));
    if (pending_.size() >= kFoldedAtOnce) writePending();
  }

  void end() override {
    // A polygon's last side has no turn after it. One more, which draws nothing, lets that side into the loop.
    const size_t count = pending_.size();
    const bool turning =
        count >= 5 && (pending_[count - 2].starts_with("left") || pending_[count - 2].starts_with("right"));
    if (turning && pending_[count - 2] == pending_[count - 4] && pending_[count - 1] == pending_[count - 5]) {
      pending_.push_back(pending_[count - 2]);
    }
    writePending();
  }

 private:
  struct Repeat {
    size_t body = 1;
    size_t times = 1;

    size_t linesSaved() const { return body * (times - 1); }
  };

  void queue(std::string_view instruction, std::string_view operands) {
    pending_.push_back(concat({instruction, " ", operands}));
  }

  void writePending() {
    for (size_t at = 0; at < pending_.size();) {
      const Repeat repeat = bestRepeat(at);
      if (repeat.times > 1) writeLine("repeat " + std::to_string(repeat.times));
      for (size_t i = 0; i < repeat.body; ++i) writeLine(concat({repeat.times > 1 ? "    " : "", pending_[at + i]}));
      at += repeat.body * repeat.times;
    }
    pending_.clear();
  }

  // A blank line would end the body, so none is taken into one.
  Repeat bestRepeat(size_t at) const {
    Repeat best;
    for (size_t body = 1;
         body <= kLongestFoldedBody && at + 2 * body <= pending_.size() && !pending_[at + body - 1].empty(); ++body) {
      size_t alike = 0;
      while (at + body + alike < pending_.size() && pending_[at + alike] == pending_[at + body + alike]) ++alike;
      const Repeat repeat{body, 1 + alike / body};
      if (repeat.linesSaved() > std::max<size_t>(2, best.linesSaved())) best = repeat;
    }
    return best;
  }

  Navigator turtle_{360};
  Color color_{255, 255, 255};
  double width_ = 1;
  bool started_ = false;
  std::vector<std::string> pending_;
};

}  // namespace

std::unique_ptr<Writer> makeWriter() { return std::make_unique<ScriptWriter>(); }

}  // namespace turtle::script
