// LineCounts finds how often each line of a program runs. A line has run as often as the most frequent of its commands,
// and a command over several lines counts for each of them.
#pragma once

#include <optional>
#include <vector>

#include "core/playback/queries.hpp"

namespace turtle {

class LineCounts final : public Replay {
 public:
  // Work on it only once the timeline's dry run has ended.
  explicit LineCounts(const Timeline& timeline) : Replay(timeline, 0), timeline_(&timeline) {}

  // Lines count from 1. None for a line without a command, and for all until complete().
  std::optional<uint64_t> of(uint32_t line) const {
    return done_ && line < lines_.size() && lines_[line] > 0 ? std::optional(lines_[line] - 1) : std::nullopt;
  }
  uint64_t most() const { return most_; }

 private:
  bool workOnce() override;
  void addToLines(Span command, uint64_t count);

  const Timeline* timeline_;
  std::vector<uint64_t> commands_;  // how often each has run
  size_t commandsAdded_ = 0;
  std::vector<uint64_t> lines_;  // one more than the count, or 0
  uint64_t most_ = 0;
};

}  // namespace turtle
