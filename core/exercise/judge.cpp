#include "core/exercise/judge.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/drawing/colors.hpp"
#include "core/exercise/difference.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// How far a path may be off, in the language's units. The first allows an angle written to two decimals. The second
// lets a line of pixels be cut at any of them, and still tells whole coordinates apart.
constexpr double kSmoothTolerance = 0.1;
constexpr double kPixelTolerance = 0.49;
// "Very close", in pixels of the canvas.
constexpr double kClosePixels = 3;

// As it is, upside down, and from right to left.
constexpr std::array<Point, 3> kMirrorings{{{1, 1}, {1, -1}, {-1, 1}}};

Point centreOf(const Bounds& box) { return {(box.min.x + box.max.x) / 2, (box.min.y + box.max.y) / 2}; }

// Whether two segments that touch overlap for some length, rather than cross. An arc's chords never quite line up.
bool runAlong(const Segment& a, const Segment& b) {
  constexpr double kSineOfOneDegree = 0.0175;
  const double cross = (a.to.x - a.from.x) * (b.to.y - b.from.y) - (a.to.y - a.from.y) * (b.to.x - b.from.x);
  return a.sweep != 0 || b.sweep != 0 || std::abs(cross) <= kSineOfOneDegree * segmentLength(a) * segmentLength(b);
}

class PathJudge final : public Judge {
 public:
  PathJudge(const Drawing& goal, std::shared_ptr<const Compilation> attempt, uint64_t maxSteps)
      : goal_(goal),
        attempt_(std::move(attempt), maxSteps),
        tolerance_(goal.canvas().world().smooth ? kSmoothTolerance : kPixelTolerance) {}

  bool work(const HasTime& hasTime) override {
    if (stage_ == &PathJudge::begin && !attempt_.work(hasTime)) return false;
    return workInPieces(hasTime, [this] {
      if (stage_ != nullptr) effort_ > kMaxEffort ? concludeTooLarge() : (this->*stage_)();
      return stage_ == nullptr;
    });
  }
  uint64_t step() const override { return attempt_.step(); }
  const Judgement& judgement() const override {
    assert(stage_ == nullptr);
    return judgement_;
  }
  const Diagnostics& diagnostics() const override { return attempt_.diagnostics(); }

 private:
  // Each call of a stage does a small piece of work.
  using Stage = void (PathJudge::*)();

  void enter(Stage stage) {
    stage_ = stage;
    next_ = 0;
  }
  void conclude(Judgement judgement) {
    judgement_ = std::move(judgement);
    enter(nullptr);
  }
  void accept() { conclude({.matches = true, .reason = "Your picture matches the goal!"}); }
  void explain() { conclude(explainDifference(goal_, attempt_, std::move(difference_))); }
  void concludeTooLarge() {
    conclude(
        {.matches = false,
         .reason = "Your picture is not the same as the goal's. There are too many strokes to say which ones differ."});
  }

  // Takes the next segment of the goal's list, or after those of the attempt's. Null when none is left.
  const Segment* take(const std::vector<Segment>& ofGoal, const std::vector<Segment>& ofAttempt) {
    const size_t index = next_++;
    onGoal_ = index < ofGoal.size();
    if (onGoal_) return &ofGoal[index];
    return index - ofGoal.size() < ofAttempt.size() ? &ofAttempt[index - ofGoal.size()] : nullptr;
  }
  const Segment* takeFromFigures() { return take(goal_.figure()->segments(), attempt_.figure()->segments()); }
  const Figure& otherFigure() const { return *(onGoal_ ? attempt_ : goal_).figure(); }

  // The parts of `path` that are farther than `reach` from the other figure, whatever the pens.
  std::vector<Interval> partsFartherThan(const Segment& path, double reach) {
    return otherFigure().gaps(
        path, reach, [reach](const Segment&, size_t) { return reach; }, effort_);
  }

  // Lists the parts of `path` that `reach` leaves uncovered, and tells whether there are any. A part runs on past the
  // strokes that only cross or meet it, so that its ends are the ones that the learner can see.
  bool recordUncovered(Difference& difference, const Segment& path, const Figure::Reach& reach) {
    const std::vector<Interval> gaps = otherFigure().gaps(path, tolerance_, reach, effort_);
    if (gaps.empty()) return false;
    const auto along = [&](const Segment& other, size_t index) {
      return runAlong(path, other) ? reach(other, index) : -1;
    };
    std::vector<Segment>& list = onGoal_ ? difference.missing : difference.extra;
    auto gap = gaps.begin();
    for (const Interval part : otherFigure().gaps(path, tolerance_, along, effort_)) {
      if (gap == gaps.end() || gap->begin > part.end) continue;
      while (gap != gaps.end() && gap->begin <= part.end) ++gap;
      const Interval seen{std::max(0.0, part.begin - tolerance_), std::min(segmentLength(path), part.end + tolerance_)};
      list.push_back(partOf(path, seen));
    }
    if (list.size() > 2 * kMaxSegments) effort_ += kMaxEffort;
    return true;
  }

  void begin() {
    if (diagnostics().hasErrors()) return conclude(judgementOnError(attempt_.compilation(), diagnostics()));
    const World& own = attempt_.canvas().world();
    const World& right = goal_.canvas().world();
    const bool sameCanvas = own.width == right.width && own.height == right.height && own.offset == right.offset;
    enter(sameCanvas ? &PathJudge::compareRow : &PathJudge::comparePaths);
  }

  // The very same picture always matches: a square of pixels may be filled by rows or by columns.
  void compareRow() {
    const World& world = goal_.canvas().world();
    const int y = static_cast<int>(next_++);
    if (y == world.height) return accept();
    std::vector<Color> own(static_cast<size_t>(world.width));
    std::vector<Color> right(own.size());
    attempt_.canvas().compose({0, y, world.width, y + 1}, own.data());
    goal_.canvas().compose({0, y, world.width, y + 1}, right.data());
    if (own != right) enter(&PathJudge::comparePaths);
  }

  void comparePaths() {
    if (goal_.figure() == nullptr || attempt_.figure() == nullptr) return concludeTooLarge();
    if (const Segment* next = takeFromFigures()) {
      Segment path = *next;
      if (!goal_.clipToCanvas(path)) return;
      const auto reach = [&](const Segment& other, size_t) { return samePen(path, other) ? tolerance_ : -1; };
      if (recordUncovered(withPens_, path, reach))
        recordUncovered(difference_, path, [&](const Segment&, size_t) { return tolerance_; });
    } else if (!difference_.missing.empty() || !difference_.extra.empty()) {
      enter(&PathJudge::measureDistance);
    } else if (!withPens_.missing.empty() || !withPens_.extra.empty()) {
      findRightPen();
      explain();
    } else {
      const bool same = shownBackground(goal_.canvas().background()) == shownBackground(attempt_.canvas().background());
      same ? accept() : explain();
    }
  }

  // The shapes are the same. A stroke has the wrong pen if the goal has an unmatched one there; if not, it is extra.
  void findRightPen() {
    difference_ = std::move(withPens_);
    if (difference_.extra.empty()) return;
    const Segment& own = difference_.extra.front();
    const Point middle = middleOf(own);
    const Figure unmatched(difference_.missing);
    // The search ends at the first segment that reaches the point.
    const Segment* lastTried = nullptr;
    const auto reach = [&](const Segment& other, size_t) {
      lastTried = &other;
      return samePen(own, other) ? -1 : tolerance_;
    };
    if (unmatched.gaps({middle, middle}, tolerance_, reach, effort_).empty()) difference_.rightPen = *lastTried;
  }

  // Finds the greatest distance from a path to the other figure by bisection, unless it is more than "very close".
  void measureDistance() {
    constexpr double kPrecision = 0.005;
    const Segment* path = take(difference_.missing, difference_.extra);
    if (path == nullptr) return enter(&PathJudge::choosePlacement);
    double near = difference_.distance.value_or(0);
    if (near > 0 && partsFartherThan(*path, near).empty()) return;
    double far = kClosePixels / std::abs(goal_.canvas().world().scale.x);
    if (!partsFartherThan(*path, far + kPrecision).empty()) {
      difference_.distance.reset();
      return enter(&PathJudge::choosePlacement);
    }
    while (far - near > kPrecision) {
      const double middle = (near + far) / 2;
      const std::vector<Interval> gaps = partsFartherThan(*path, middle);
      (gaps.empty() ? far : near) = middle;
      if (gaps.empty()) continue;
      const double at = (gaps.front().begin + gaps.front().end) / 2;
      difference_.farthest = partOf(*path, {at, at});
      difference_.farthestIsExtra = !onGoal_;
    }
    difference_.distance = far;
  }

  // Guesses from the two figures' bounds what could take the attempt onto the goal.
  void choosePlacement() {
    difference_.placement.reset();
    if (mirroring_ == kMirrorings.size() || attempt_.figure()->segments().empty()) return explain();
    const Point own = attempt_.figure()->bounds().size();
    const Point right = goal_.figure()->bounds().size();
    double scale = 1;
    if (distanceBetween(own, right) > tolerance_) {
      // A line that is too long or too short is better described as extra or missing.
      const bool bothWays = !difference_.missing.empty() && !difference_.extra.empty();
      if (!bothWays || std::min(lengthOf(own), lengthOf(right)) <= tolerance_) return explain();
      scale = lengthOf(right) / lengthOf(own);
    }
    const Point mirror = kMirrorings[mirroring_++];
    difference_.placement = {centreOf(attempt_.figure()->bounds()),
                             centreOf(goal_.figure()->bounds()),
                             {scale * mirror.x, scale * mirror.y}};
    enter(&PathJudge::tryPlacement);
  }

  void tryPlacement() {
    const Segment* path = takeFromFigures();
    if (path == nullptr) return explain();
    const Placement placement = onGoal_ ? difference_.placement->inverse() : *difference_.placement;
    const double reach = tolerance_ * (onGoal_ ? std::abs(placement.scale.x) : 1);
    if (!partsFartherThan({placement(path->from), placement(path->to)}, reach).empty())
      enter(&PathJudge::choosePlacement);
  }

  const Drawing& goal_;
  Drawing attempt_;
  double tolerance_;
  Stage stage_ = &PathJudge::begin;
  size_t next_ = 0;
  bool onGoal_ = true;  // whose segment take() gave last
  size_t mirroring_ = 0;
  uint64_t effort_ = 0;
  Difference difference_;  // of the shapes alone
  Difference withPens_;
  Judgement judgement_;
};

std::optional<Failure> errorInGoal(const Compilation& goal, const Diagnostics& diagnostics) {
  const Diagnostic* error = diagnostics.firstError();
  if (error == nullptr) return std::nullopt;
  return Failure{concat({"The goal of this exercise has an error on its line ",
                         formatCount(goal.source.lineOf(error->span.begin)), ": ", error->message})};
}

}  // namespace

std::optional<Failure> problemWithGoal(const Compilation& goal) { return errorInGoal(goal, goal.diagnostics); }

std::optional<Failure> problemWithGoal(const Drawing& goal) {
  if (auto error = errorInGoal(goal.compilation(), goal.diagnostics())) return error;
  if (goal.figure() == nullptr) return std::nullopt;
  for (Segment segment : goal.figure()->segments()) {
    if (goal.clipToCanvas(segment)) return std::nullopt;
  }
  return Failure{
      "The goal of this exercise draws nothing that can be seen, so it cannot be solved. Its author needs to correct "
      "the goal."};
}

Judgement judgementOnError(const Compilation& attempt, const Diagnostics& diagnostics) {
  assert(diagnostics.hasErrors());
  const Span span = diagnostics.firstError()->span;
  const std::string line = formatCount(attempt.source.lineOf(span.begin));
  return {.matches = false,
          .reason = "Line " + line + " has an error. A program with an error never matches the goal.",
          .span = span};
}

std::unique_ptr<Judge> startJudging(const Drawing& goal, std::shared_ptr<const Compilation> attempt,
                                    uint64_t maxSteps) {
  assert(!problemWithGoal(goal) && attempt->runnable());
  return std::make_unique<PathJudge>(goal, std::move(attempt), maxSteps);
}

}  // namespace turtle
