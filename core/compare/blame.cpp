#include "core/compare/blame.hpp"

#include <algorithm>
#include <cmath>

#include "core/drawing/raster.hpp"
#include "core/export/clip.hpp"

namespace turtle {
namespace {

// As if passed by a mark after all others.
constexpr uint32_t kUnclaimed = UINT32_MAX;
constexpr uint32_t kLastMark = kUnclaimed / 2 - 1;
// A pixel this far beyond the pen's edge counts as next to the stroke.
constexpr double kBeside = 1.25;

int clampedFloor(double value, int low, int high) {
  return static_cast<int>(std::clamp<double>(std::floor(value), low, high));
}

}  // namespace

Blame::Blame(std::shared_ptr<const Compilation> compilation, const World& world, RunLimits limits)
    : compilation_(std::move(compilation)),
      world_(world),
      limits_(limits),
      claims_(static_cast<size_t>(world.width) * world.height),
      columns_(world.height) {}

void Blame::add(int x, int y) {
  claims_[static_cast<size_t>(y) * world_.width + x] = kUnclaimed;
  columns_[y] = {std::min(columns_[y].left, x), std::max(columns_[y].right, x)};
  extent_.include({x + 0.5, y + 0.5});
}

bool Blame::work(const KeepGoing& keepGoing) {
  while (phase_ != Phase::Done) {
    if (phase_ == Phase::Claim || phase_ == Phase::Fetch) {
      if (!readMarks(keepGoing)) return false;
    } else {
      scanRow();
      if (++row_ < world_.height) {
        if (!keepGoing()) return false;
        continue;
      }
      row_ = 0;
    }
    phase_ = static_cast<Phase>(static_cast<uint8_t>(phase_) + 1);
  }
  return true;
}

bool Blame::readMarks(const KeepGoing& keepGoing) {
  if (!reader_) {
    reader_ = std::make_unique<MarkReader>(compilation_, limits_, &world_);
    marks_ = 0;
  }
  while (const Mark* mark = reader_->next(keepGoing)) {
    marks_ = std::min(marks_ + 1, kLastMark);
    if (phase_ == Phase::Claim) {
      if (mark->kind == Mark::Kind::Clear) erased_ = marks_;
      if (mark->kind == Mark::Kind::Stroke) claim(mark->stroke);
      continue;
    }
    for (First* first : {&painted_, &stray_}) {
      if (first->pixel && first->claim / 2 == marks_) first->pixel->stroke = mark->stroke;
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
  appendPieces(strokeOnCanvas(stroke, world_),
               {{extent_.min.x - reach, extent_.min.y - reach}, {extent_.max.x + reach, extent_.max.y + reach}},
               std::max(0.02, reach * 1e-4), pieces_);
  Stroke piece;
  for (size_t i = 0; i < pieces_.size(); i += 2) {
    piece.from = pieces_[i];
    piece.to = pieces_[i + 1];
    claimNear(piece, stroke);
  }
}

void Blame::claimNear(const Stroke& piece, const Stroke& whole) {
  const double reach = penRadius(whole, world_) + kBeside;
  const double edge = std::max(penRadius(whole, world_), 0.5) + 0.499;
  const int top = clampedFloor(std::min(piece.from.y, piece.to.y) - reach, 0, world_.height);
  const int bottom = clampedFloor(std::max(piece.from.y, piece.to.y) + reach, -1, world_.height - 1);
  for (int y = top; y <= bottom; ++y) {
    const Columns columns = columns_[y];
    Point from = piece.from;
    Point to = piece.to;
    const Bounds band{{columns.left - reach, y + 0.5 - reach}, {columns.right + 1 + reach, y + 0.5 + reach}};
    if (columns.right < 0 || !clipLine(from, to, band)) continue;
    const int right = clampedFloor(std::max(from.x, to.x) + reach, -1, columns.right);
    for (int x = clampedFloor(std::min(from.x, to.x) - reach, columns.left, world_.width); x <= right; ++x) {
      uint32_t& cell = claims_[static_cast<size_t>(y) * world_.width + x];
      if (cell == 0) continue;
      const Point centre{x + 0.5, y + 0.5};
      const double distance = distanceBetween(nearestOnPath(piece, centre), centre);
      if (world_.smooth ? distance < edge : exactLineCovers(whole, world_, centre)) {
        cell = marks_ * 2;
      } else if (distance < reach && standingClaim(cell) == kUnclaimed) {
        cell = marks_ * 2 + 1;
      }
    }
  }
}

uint32_t Blame::standingClaim(uint32_t cell) const { return cell / 2 <= erased_ ? kUnclaimed : cell; }

// First to find the earliest claims, then, with their strokes in hand, the earliest pixel of each.
void Blame::scanRow() {
  for (int x = columns_[row_].left; x <= columns_[row_].right; ++x) {
    const uint32_t cell = claims_[static_cast<size_t>(row_) * world_.width + x];
    if (cell == 0) continue;
    const uint32_t standing = standingClaim(cell);
    First& first = standing % 2 == 0 ? painted_ : stray_;
    if (phase_ == Phase::Rank) {
      strayCount_ += standing % 2;
      if (!first.pixel || standing < first.claim) first = {BlamedPixel{x, row_, {}}, standing};
    } else if (standing == first.claim && first.pixel && first.pixel->stroke) {
      const double share = nearestShare(strokeOnCanvas(*first.pixel->stroke, world_), {x + 0.5, row_ + 0.5});
      if (share >= first.share) continue;
      first.share = share;
      first.pixel->x = x;
      first.pixel->y = row_;
    }
  }
}

}  // namespace turtle
