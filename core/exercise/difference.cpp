#include "core/exercise/difference.hpp"

#include <cassert>
#include <cmath>
#include <utility>

#include "core/drawing/colors.hpp"
#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// A difference in a colour's channel, or in a pen's width, that is easily overlooked.
constexpr int kCloseChannel = 32;
constexpr double kCloseWidth = 0.5;

std::string colorsText(Color own, Color right) {
  const bool withAlpha = own.a != 255 || right.a != 255;
  const std::string_view model = withAlpha ? "RGBA " : "RGB ";
  return concat({"another colour: ", model, channelsText(own, withAlpha), ", where the goal has ", model,
                 channelsText(right, withAlpha), "."});
}

bool closeColors(Color a, Color b) { return std::max(contrast(a, b), std::abs(a.a - b.a)) <= kCloseChannel; }

std::string sizeText(const Figure& figure) {
  const Point size = figure.bounds().size();
  return formatNumber(size.x, 1) + " by " + formatNumber(size.y, 1);
}

// The stroke that the first of some segments belongs to, and how many other strokes they have parts of.
struct FirstStroke {
  explicit FirstStroke(const std::vector<Segment>& segments) : from(segments.front().from), to(from), middle(from) {
    constexpr double kCrossing = 4;  // the most that another stroke's crossing takes out of an arc
    size_t count = 0;
    while (count < segments.size() && segments[count].step == segments.front().step &&
           distanceBetween(to, segments[count].from) <= kCrossing) {
      to = segments[count++].to;
    }
    middle = segments.front().sweep != 0 ? middleOf(segments[count / 2]) : middleOf({from, to});
    for (size_t index = 1; index < segments.size(); ++index) {
      const Segment& before = segments[index - 1];
      const bool goesBack = distanceBetween(segments[index].from, before.to) < kCrossing / 4 &&
                            distanceBetween(segments[index].to, before.from) < kCrossing / 4 &&
                            segmentLength(before) > kCrossing;
      if (segments[index].step != before.step && !goesBack) ++others;
    }
  }

  std::string text() const {
    const std::string first = pointInWords(from);
    const std::string last = pointInWords(to);
    return (first == last ? "at " + first : concat({"from ", first, " to ", last})) +
           (others > 0 ? ", and " + formatCount(others) + " more." : ".");
  }

  Point from;
  Point to;
  Point middle;
  uint64_t others = 0;
};

class Explainer {
 public:
  Explainer(const Drawing& goal, const Drawing& attempt, Difference difference)
      : goal_(goal), attempt_(attempt), difference_(std::move(difference)) {}

  Judgement explain() && {
    if (difference_.distance) say("Very close: " + lengthText(*difference_.distance) + " off.");
    if (difference_.missing.empty() && difference_.extra.empty()) {
      sayBackground();
    } else if (attempt_.figure()->segments().empty()) {
      say("The whole picture is missing: your program draws nothing that can be seen yet.");
      return std::move(judgement_);  // marks on all of the goal would only hide its colours
    } else if (difference_.rightPen) {
      sayPen(difference_.extra.front(), *difference_.rightPen);
      difference_.missing.clear();
    } else if (difference_.placement) {
      sayPlacement(*difference_.placement);
    } else if (difference_.distance && !difference_.missing.empty() && !difference_.extra.empty()) {
      sayNearMiss();
    } else {
      sayExtraAndMissing();
    }
    judgement_.missing = std::move(difference_.missing);
    judgement_.wrong = std::move(difference_.extra);
    return std::move(judgement_);
  }

 private:
  void say(const std::string& sentence) { judgement_.reason += (judgement_.reason.empty() ? "" : " ") + sentence; }

  // "Line 3", for a segment of the attempt.
  std::string blame(const Segment& segment) {
    judgement_.span = segment.span;
    return "Line " + formatCount(attempt_.compilation().source.lineOf(segment.span.begin));
  }

  std::string lengthText(double length) const {
    const std::string number = formatNumber(std::abs(length), 1);
    const bool inPixels = std::abs(goal_.compilation().program->world.scale.x) == 1;
    return concat({number, inPixels ? " pixel" : " unit", number == "1" ? "" : "s"});
  }

  void sayBackground() {
    const Color own = shownBackground(attempt_.canvas().background());
    const Color right = shownBackground(goal_.canvas().background());
    if (closeColors(own, right)) say("Very close.");
    say("The background has " + colorsText(own, right));
  }

  void sayPen(const Segment& own, const Segment& right) {
    if (closeColors(own.color, right.color) && std::abs(own.width - right.width) <= kCloseWidth) say("Very close.");
    const bool sameColor = own.color == right.color;
    if (!sameColor) say(blame(own) + " draws in " + colorsText(own.color, right.color));
    if (!samePen({.width = own.width}, {.width = right.width})) {
      say(concat({sameColor ? blame(own) + " draws with" : "It also has", " another width: ",
                  formatNumber(own.width, 3), ", where the goal has ", formatNumber(right.width, 3), "."}));
    }
    judgement_.focus = FirstStroke(difference_.extra).middle;
  }

  void sayPlacement(const Placement& placement) {
    if (difference_.distance) judgement_.focus = difference_.farthest.from;
    if (placement.scale.x * placement.scale.y < 0) {
      return say("The shape is right, but mirrored, so it is in another place. Try turning the other way.");
    }
    if (placement.scale.x != 1) {
      return say(concat({"The shape is right, but it has another size: ", sizeText(*attempt_.figure()),
                         ", where the goal has ", sizeText(*goal_.figure()), "."}));
    }
    constexpr double kLeastShown = 0.05;
    const Point shift{placement.to.x - placement.from.x, placement.to.y - placement.from.y};
    std::string moves;
    if (std::abs(shift.x) >= kLeastShown) moves = lengthText(shift.x) + (shift.x > 0 ? " right" : " left");
    if (std::abs(shift.y) >= kLeastShown) {
      const bool down = shift.y * goal_.canvas().world().scale.y > 0;
      moves += concat({moves.empty() ? "" : " and ", lengthText(shift.y), down ? " down" : " up"});
    }
    say("The shape is right, but it is in another place: move it " + moves + ".");
  }

  void sayNearMiss() {
    const std::string where = pointInWords(difference_.farthest.from);
    say(difference_.farthestIsExtra ? blame(difference_.farthest) + " draws in another place, near " + where + "."
                                    : "The goal's stroke is in another place, near " + where + ".");
    judgement_.focus = difference_.farthest.from;
  }

  void sayExtraAndMissing() {
    if (!difference_.extra.empty()) {
      const FirstStroke extra(difference_.extra);
      say(blame(difference_.extra.front()) + " draws an extra stroke " + extra.text());
      judgement_.focus = extra.middle;
    }
    if (!difference_.missing.empty()) {
      const FirstStroke missing(difference_.missing);
      say("A stroke is missing " + missing.text());
      if (!judgement_.focus) judgement_.focus = missing.middle;
    }
  }

  const Drawing& goal_;
  const Drawing& attempt_;
  Difference difference_;
  Judgement judgement_;
};

}  // namespace

Judgement explainDifference(const Drawing& goal, const Drawing& attempt, Difference difference) {
  assert(!difference.missing.empty() || !difference.extra.empty() ||
         shownBackground(goal.canvas().background()) != shownBackground(attempt.canvas().background()));
  return Explainer(goal, attempt, std::move(difference)).explain();
}

}  // namespace turtle
