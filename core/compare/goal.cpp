// Order, direction and cutting change how dark an edge pixel gets, which ink lies on top where two meet, and, in exact
// lines, single pixels at ends and corners. They never change where there is ink, or its colour away from other inks.
#include <algorithm>
#include <cmath>

#include "core/compare/compare.hpp"
#include "core/export/colors.hpp"

namespace turtle {
namespace {

// Contrasts that the eye does not notice, and that rounding alone gives.
constexpr int kUnnoticed = 12;
constexpr int kBare = 2;
// In hundredths of the line's full strength: what a stroke moved by rounding, or an arc drawn in chords, can leave on a
// bare pixel; and the least that is left of a half-covered line that the other picture draws several times.
constexpr int kFringeShare = 40;
constexpr int kRetracedShare = 60;
// Over a whole picture some pixel is always nearly covered, so there a paler ink shows clearly.
constexpr int kStrongestShare = 80;
constexpr int kBulkShare = 95;
constexpr int kWidestMeeting = 48;

// One of the two pictures, seen as ink on the goal's background.
class Inked {
 public:
  Inked(const Image& image, Color ground) : image_(image), ground_(ground) {}

  Color at(int x, int y) const {
    return x < 0 || y < 0 || x >= image_.width || y >= image_.height ? ground_ : image_.at(x, y);
  }
  int strength(int x, int y) const { return contrast(at(x, y), ground_); }

  int peak(int x, int y) const {
    int most = 0;
    for (int i = 0; i < 9; ++i) most = std::max(most, strength(x + i % 3 - 1, y + i / 3 - 1));
    return most;
  }

  int inkAround(int x, int y) const {
    int count = 0;
    for (int i = 0; i < 25; ++i) count += strength(x + i % 5 - 2, y + i / 5 - 2) > kBare ? 1 : 0;
    return count;
  }

  // Whether the pixel shows its ink in full: it is inside a wide stroke, or on a crisp thin one.
  bool solid(int x, int y) const {
    const auto between = [&](int dx, int dy, Color color) {
      return at(x - dx, y - dy) == color && at(x + dx, y + dy) == color;
    };
    const Color own = at(x, y);
    return (between(1, 0, own) && (between(0, 1, own) || between(0, 1, ground_))) ||
           (between(0, 1, own) && between(1, 0, ground_));
  }

  // Whether one could be a fainter form of the other.
  bool sameHue(Color a, Color b) const {
    if (contrast(a, ground_) > contrast(b, ground_)) std::swap(a, b);
    const int full = std::max(1, contrast(b, ground_));
    b.a = static_cast<uint8_t>(contrast(a, ground_) * 255 / full);
    return contrast(colorOver(b, ground_), a) <= kBare + contrast(a, ground_) / 16;
  }

  // Whether another ink lies near; with `wanted`, that very one.
  bool inksMeet(int x, int y, int reach, const Color* wanted = nullptr) const {
    const Color own = at(x, y);
    const bool ownIsSolid = solid(x, y);
    const int stride = 1 + reach / 8;
    for (int nearY = y - reach; nearY <= y + reach; nearY += stride) {
      for (int nearX = x - reach; nearX <= x + reach; nearX += stride) {
        const Color other = at(nearX, nearY);
        if (contrast(other, ground_) <= kUnnoticed || contrast(other, own) <= kUnnoticed) continue;
        if (wanted != nullptr && !sameHue(other, *wanted)) continue;
        if (!sameHue(own, other) || (ownIsSolid && solid(nearX, nearY))) return true;
      }
    }
    return false;
  }

 private:
  const Image& image_;
  Color ground_;
};

// The colour that most of the border has, by majority vote.
Color groundOf(const Image& image) {
  Color leader;
  int lead = 0;
  for (int y = 0; y < image.height; ++y) {
    const int stride = y == 0 || y == image.height - 1 ? 1 : std::max(1, image.width - 1);
    for (int x = 0; x < image.width; x += stride) {
      if (lead == 0) leader = image.at(x, y);
      lead += image.at(x, y) == leader ? 1 : -1;
    }
  }
  return leader;
}

// How many inked pixels have each contrast with the background.
class Strengths {
 public:
  void add(int strength) {
    ++counts_[strength];
    ++total_;
  }

  // The most that more than this share of them reach.
  int reachedBy(int hundredths) const {
    int strength = 255;
    for (int64_t sum = counts_[strength]; strength > 0 && sum * 100 <= total_ * hundredths;) sum += counts_[--strength];
    return strength;
  }

 private:
  int counts_[256] = {};
  int64_t total_ = 0;
};

bool withinShare(int a, int b, int hundredths) { return std::min(a, b) * 100 >= std::max(a, b) * hundredths; }

class GoalCheck {
 public:
  GoalCheck(const Image& picture, const Image& goal, Color ground, bool smooth)
      : picture_(picture),
        goal_(goal),
        ground_(ground),
        mine_(picture, ground),
        theirs_(goal, ground),
        smooth_(smooth) {}

  bool matches() {
    if (!measure()) return false;
    for (int y = 0; y < goal_.height; ++y) {
      for (int x = 0; x < goal_.width; ++x) {
        if (picture_.at(x, y) != goal_.at(x, y) && !forgiven(x, y)) return false;
      }
    }
    return meetings_ * 3 <= ink_;
  }

 private:
  // Takes the pen's width from the ink's area and outline. False if one picture is plainly paler.
  bool measure() {
    Strengths strengths[2];
    int64_t outline = 1;
    for (int y = 0; y < goal_.height; ++y) {
      for (int x = 0; x < goal_.width; ++x) {
        if (picture_.at(x, y) != ground_) strengths[0].add(mine_.strength(x, y));
        if (goal_.at(x, y) == ground_) continue;
        strengths[1].add(theirs_.strength(x, y));
        ++ink_;
        outline += (theirs_.at(x - 1, y) == ground_ ? 1 : 0) + (theirs_.at(x, y - 1) == ground_ ? 1 : 0);
      }
    }
    reach_ = static_cast<int>(std::min<int64_t>(kWidestMeeting, 1 + 2 * ink_ / outline));
    // The joints of a translucent stroke may be the strongest ink, so the bulk of it is asked too.
    return withinShare(strengths[0].reachedBy(0), strengths[1].reachedBy(0), kStrongestShare) ||
           withinShare(strengths[0].reachedBy(25), strengths[1].reachedBy(25), kBulkShare);
  }

  bool forgiven(int x, int y) {
    const Color mine = mine_.at(x, y);
    const Color theirs = theirs_.at(x, y);
    if (contrast(mine, theirs) <= kUnnoticed) return true;
    if (std::min(mine_.strength(x, y), theirs_.strength(x, y)) <= kBare) {
      const Inked& inked = mine_.strength(x, y) > kBare ? mine_ : theirs_;
      return smooth_ ? inked.strength(x, y) * 100 <= inked.peak(x, y) * kFringeShare : displaced(x, y);
    }
    const bool shade =
        smooth_ && mine_.sameHue(mine, theirs) && withinShare(mine_.peak(x, y), theirs_.peak(x, y), kRetracedShare);
    const bool solid = mine_.solid(x, y) && theirs_.solid(x, y);
    if (shade && !solid) return true;
    ++meetings_;
    const bool inMine = mine_.inksMeet(x, y, reach_, solid ? &theirs : nullptr);
    const bool inTheirs = theirs_.inksMeet(x, y, reach_, solid ? &mine : nullptr);
    // Translucent pieces darken where they join, which the uncut stroke does not.
    return shade ? inMine || inTheirs : inMine && inTheirs;
  }

  // An exact line's pixel that has moved, and not a line that has: it touches ink that both pictures have.
  bool displaced(int x, int y) const {
    bool anchored = false;
    for (int i = 0; i < 9; ++i) {
      const int nearX = x + i % 3 - 1;
      const int nearY = y + i / 3 - 1;
      anchored = anchored || std::min(mine_.strength(nearX, nearY), theirs_.strength(nearX, nearY)) > kBare;
    }
    return anchored && std::abs(mine_.inkAround(x, y) - theirs_.inkAround(x, y)) <= 2;
  }

  const Image& picture_;
  const Image& goal_;
  Color ground_;
  Inked mine_;
  Inked theirs_;
  bool smooth_;
  int reach_ = 0;  // how far from a pixel the other ink of a crossing may first show
  int64_t ink_ = 0;
  int64_t meetings_ = 0;
};

}  // namespace

bool matchesGoal(const Image& picture, const Image& goal, bool smooth) {
  if (picture.width != goal.width || picture.height != goal.height) return false;
  return GoalCheck(picture, goal, groundOf(goal), smooth).matches();
}

}  // namespace turtle
