// A debugger's questions about a run. Each is a Job that replays without drawing and leaves the timeline where it is.
// The timeline must outlive it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/playback/timeline.hpp"

namespace turtle {

// Stop where the next step begins inside one of `before`, or lies at most `maxDepth` deep.
struct StopRule {
  std::vector<Span> before;  // sorted and apart
  std::optional<uint32_t> maxDepth;
};

enum class Direction : uint8_t { Forwards, Backwards };

// The nearest step other than `from` at which the rule holds; else the run's end or its start.
class StopSearch final : public Job {
 public:
  StopSearch(const Timeline& timeline, uint64_t from, Direction direction, StopRule rule);
  bool work(const KeepGoing& keepGoing) override;
  uint64_t step() const override;
  uint64_t found() const;
};

// The stroke seen at a point of the canvas after `atStep`: the topmost that covers it, else the nearest within `reach`
// canvas pixels. Erased strokes do not count.
class StrokeSearch final : public Job {
 public:
  StrokeSearch(const Timeline& timeline, uint64_t atStep, Point canvasPoint, double reach);
  bool work(const KeepGoing& keepGoing) override;
  uint64_t step() const override;
  const std::optional<Stroke>& found() const;
};

// Every stroke that the text in `range` has drawn by `atStep` and that is not erased, handed to `sink`, with the
// erasures.
class StrokesOfText final : public Job {
 public:
  StrokesOfText(const Timeline& timeline, uint64_t atStep, Span range, Sink& sink);
  bool work(const KeepGoing& keepGoing) override;
  uint64_t step() const override;
};

// The log of steps `firstStep` to `lastStep`. Step 0 is what comes before the first step.
class LogExcerpt final : public Job {
 public:
  LogExcerpt(const Timeline& timeline, uint64_t firstStep, uint64_t lastStep, LogKind kind, size_t maxBytes);
  bool work(const KeepGoing& keepGoing) override;
  uint64_t step() const override;
  const std::string& text() const;
  bool cutShort() const;  // it reached maxBytes
};

}  // namespace turtle
