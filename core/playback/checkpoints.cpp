#include "core/playback/checkpoints.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <utility>

namespace turtle {
namespace {

// The time of a step and of setting up a stroke, in pixels.
constexpr double kWorkPerStep = 40;
constexpr double kWorkPerStroke = 350;
// Packing this many tiles takes half of the policy's spacing. Where a checkpoint packs more, they lie further apart.
constexpr double kTilesPerSpacing = 1000;
// Limits the time spent managing checkpoints, when they are too small to reach the memory limit.
constexpr size_t kMaxCheckpoints = 1024;
constexpr double kNever = std::numeric_limits<double>::infinity();

}  // namespace

double workDone(const Machine& machine, const PaintMeter& meter) {
  return static_cast<double>(machine.steps()) * kWorkPerStep + static_cast<double>(meter.strokes()) * kWorkPerStroke +
         meter.total();
}

void Checkpoints::reset(std::unique_ptr<Machine> start, Color background) {
  assert(start->steps() == 0);
  items_.clear();
  items_.push_back({.machine = std::move(start), .canvas = {.background = background}});
  spacing_ = policy_.spacing;
  tooLargeFrom_ = kNever;
}

size_t Checkpoints::indexAfter(uint64_t step) const {
  assert(!items_.empty() && "reset() comes first");
  const auto after = std::partition_point(items_.begin(), items_.end(),
                                          [&](const Checkpoint& item) { return item.machine->steps() <= step; });
  return after - items_.begin();
}

bool Checkpoints::wants(const Machine& machine, const PaintMeter& meter) const {
  const double work = workDone(machine, meter);
  if (work < 2 * policy_.spacing || work >= tooLargeFrom_) return false;
  const size_t next = indexAfter(machine.steps());
  return work - workAt(next - 1) >= spacing_ && (next == items_.size() || workAt(next) - work >= spacing_);
}

void Checkpoints::saveSome(const Machine& machine, const PaintMeter& meter, Canvas& canvas) {
  const uint64_t tilesBefore = canvas.ink().tileOperations();
  const bool prepared = canvas.prepareSnapshot();
  tilesPacked_ += static_cast<double>(canvas.ink().tileOperations() - tilesBefore);
  const double work = workDone(machine, meter);
  if (prepared) {
    const auto place = items_.begin() + static_cast<ptrdiff_t>(indexAfter(machine.steps()));
    items_.insert(place, {machine.clone(), canvas.snapshot(), meter});
    spacing_ = std::max(spacing_, policy_.spacing * std::exchange(tilesPacked_, 0) / kTilesPerSpacing);
  }
  while (bytes(canvas) > policy_.maxBytes || items_.size() > kMaxCheckpoints) {
    if (items_.size() <= (prepared ? 2U : 1U)) {
      items_.erase(items_.begin() + 1, items_.end());
      tooLargeFrom_ = work;
      return;
    }
    dropLeastUseful(work);
  }
}

// Drops the one that leaves the smallest gap. The last is dropped only when there is no other.
void Checkpoints::dropLeastUseful(double workNow) {
  assert(items_.size() > 1);
  size_t chosen = 1;
  double smallestGap = items_.size() > 2 ? kNever : workNow;
  for (size_t i = 1; i + 1 < items_.size(); ++i) {
    const double gap = workAt(i + 1) - workAt(i - 1);
    if (gap < smallestGap) {
      smallestGap = gap;
      chosen = i;
    }
  }
  items_.erase(items_.begin() + static_cast<ptrdiff_t>(chosen));
  ++droppedCount_;
  // More than half, so that a replay does not fill the gap again.
  spacing_ = std::max(spacing_, smallestGap * 0.6);
}

size_t Checkpoints::bytes(const Canvas& canvas) const {
  size_t total = canvas.ink().packedBytes();
  for (const Checkpoint& item : items_) {
    total += sizeof item + item.machine->footprint() + item.canvas.ink.tiles.size() * sizeof(InkSnapshot::Tile);
  }
  return total;
}

}  // namespace turtle
