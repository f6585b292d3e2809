#include "core/compare/blame.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "core/drawing/clip.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

// The mark of a differing pixel that no stroke comes near. It sorts after all real marks.
constexpr uint32_t kUnclaimed = INT32_MAX;
constexpr uint32_t kLastMark = kUnclaimed - 1;
// A pixel this far beyond the pen's edge counts as next to the stroke.
constexpr double kBeside = 1.25;

// Effort is counted in pixels visited. The limit is some seconds' worth, which only runaway drawings reach.
constexpr uint64_t kRowEffort = 12;
constexpr uint64_t kMaxBlameEffort = 3'000'000'000;

// All that is within `radius` of a straight line.
class Outline {
 public:
  Outline(Point from, Point to, double radius)
      : top_(from.y < to.y ? from : to), bottom_(from.y < to.y ? to : from), radius_(radius) {
    const double length = distanceBetween(from, to);
    if (bottom_.y - top_.y <= length * 1e-9) return;
    slope_ = (bottom_.x - top_.x) / (bottom_.y - top_.y);
    side_ = {(bottom_.y - top_.y) / length * radius, (top_.x - bottom_.x) / length * radius};
  }

  // The pixels of row `y`, among `columns`, whose centres are inside.
  PixelRect row(int y, PixelRect columns) const {
    const double centreY = y + 0.5;
    double left = kMaxCoordinate;
    double right = -kMaxCoordinate;
    const auto include = [&](double x) {
      left = std::min(left, x);
      right = std::max(right, x);
    };
    for (const Point end : {top_, bottom_}) {
      const double squared = radius_ * radius_ - (centreY - end.y) * (centreY - end.y);
      if (squared < 0) continue;
      include(end.x - std::sqrt(squared));
      include(end.x + std::sqrt(squared));
    }
    for (const double sign : {-1.0, 1.0}) {
      const double below = centreY - top_.y - sign * side_.y;
      if (below > 0 && below < bottom_.y - top_.y) include(top_.x + sign * side_.x + below * slope_);
    }
    return {pixelPast(left, columns.left, columns.right), y, pixelPast(right, columns.left, columns.right), y + 1};
  }

 private:
  Point top_;
  Point bottom_;
  double radius_;
  double slope_ = 0;
  Point side_;  // from the line to one of its edges
};

}  // namespace

Blame::Blame(std::shared_ptr<const Compilation> compilation, const World& world, RunLimits limits)
    : compilation_(std::move(compilation)),
      world_(world),
      limits_(limits),
      claims_(static_cast<size_t>(world.width) * world.height),
      columns_(world.height) {}

void Blame::add(int x, int y) {
  assert(x >= 0 && x < world_.width && y >= 0 && y < world_.height);
  claims_[static_cast<size_t>(y) * world_.width + x] = {.stray = 1, .mark = kUnclaimed};
  columns_[y] = columns_[y].joined({x, y, x + 1, y + 1});
  extent_.include({x + 0.5, y + 0.5});
}

bool Blame::work(const HasTime& hasTime) {
  while (phase_ != Phase::Done) {
    if (phase_ == Phase::ClaimPixels || phase_ == Phase::FetchStrokes) {
      if (!readMarks(hasTime)) return gaveUp();
    } else {
      scanRow();
      if (++row_ < world_.height) {
        if (!hasTime()) return false;
        continue;
      }
      row_ = 0;
    }
    phase_ = static_cast<Phase>(static_cast<uint8_t>(phase_) + 1);
  }
  return true;
}

bool Blame::gaveUp() const { return effort_ > kMaxBlameEffort; }

bool Blame::readMarks(const HasTime& hasTime) {
  if (!reader_) {
    reader_ = std::make_unique<MarkReader>(compilation_, limits_, &world_);
    marks_ = 0;
  }
  while (const Mark* mark = reader_->next(hasTime)) {
    marks_ = std::min(marks_ + 1, kLastMark);
    if (phase_ == Phase::ClaimPixels) {
      if (mark->kind == Mark::Kind::Clear) erased_ = marks_;
      if (mark->kind == Mark::Kind::Stroke) claim(mark->stroke);
      if (gaveUp()) return false;
      continue;
    }
    for (First* first : {&painted_, &stray_}) {
      if (first->pixel && first->mark == marks_) first->pixel->stroke = mark->stroke;
    }
  }
  if (!reader_->ended()) return false;
  reader_.reset();
  return true;
}

void Blame::claim(const Stroke& stroke) {
  if (!leavesInk(stroke, world_)) return;
  const double reach = penRadius(stroke, world_) + kBeside;
  pieces_.clear();
  appendPieces(strokeOnCanvas(stroke, world_), extent_.grownBy(reach), std::max(0.02, reach * 1e-4), pieces_);
  effort_ += kRowEffort * kRowEffort * pieces_.size();
  for (size_t i = 0; i < pieces_.size(); i += 2) claimNear(pieces_[i], pieces_[i + 1], stroke);
}

void Blame::claimNear(Point from, Point to, const Stroke& whole) {
  const double reach = penRadius(whole, world_) + kBeside;
  const Outline beside(from, to, reach);
  const Outline inked(from, to, std::max(penRadius(whole, world_), 0.5) + 0.499);
  const PixelRect area = pixelsBetween({0, std::min(from.y, to.y) - reach}, {0, std::max(from.y, to.y) + reach},
                                       {0, 0, world_.width, world_.height});
  const Claim painted{.stray = 0, .mark = marks_};
  const Claim passed{.stray = 1, .mark = marks_};
  for (int y = area.top; y < area.bottom; ++y) {
    const PixelRect near = beside.row(y, columns_[y]);
    effort_ += kRowEffort;
    if (near.empty()) continue;
    const PixelRect solid = world_.smooth ? inked.row(y, near) : PixelRect{};
    effort_ += static_cast<uint64_t>(near.width()) * (world_.smooth ? 1 : kRowEffort);
    Claim* const cells = &claims_[static_cast<size_t>(y) * world_.width];
    for (int x = near.left; x < near.right; ++x) {
      if (cells[x].mark == 0) continue;
      if (world_.smooth ? x >= solid.left && x < solid.right : exactLineCovers(whole, world_, {x + 0.5, y + 0.5})) {
        cells[x] = painted;
      } else if (visibleClaim(cells[x]).mark == kUnclaimed) {
        cells[x] = passed;
      }
    }
  }
}

Blame::Claim Blame::visibleClaim(Claim claim) const {
  return claim.mark <= erased_ ? Claim{.stray = 1, .mark = kUnclaimed} : claim;
}

// Used twice: to find the earliest marks, and, once their strokes are known, the earliest pixel of each.
void Blame::scanRow() {
  for (int x = columns_[row_].left; x < columns_[row_].right; ++x) {
    const Claim cell = claims_[static_cast<size_t>(row_) * world_.width + x];
    if (cell.mark == 0) continue;
    const Claim visible = visibleClaim(cell);
    First& first = visible.stray != 0 ? stray_ : painted_;
    if (phase_ == Phase::FindFirstMarks) {
      strayCount_ += visible.stray;
      if (!first.pixel || visible.mark < first.mark) first = {BlamedPixel{x, row_, {}}, visible.mark};
    } else if (visible.mark == first.mark && first.pixel && first.pixel->stroke) {
      const double fraction = nearestShare(strokeOnCanvas(*first.pixel->stroke, world_), {x + 0.5, row_ + 0.5});
      if (fraction >= first.fraction) continue;
      first.fraction = fraction;
      first.pixel->x = x;
      first.pixel->y = row_;
    }
  }
}

}  // namespace turtle
