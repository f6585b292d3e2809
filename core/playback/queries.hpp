// These jobs answer a debugger's questions about a run. Each replays it without drawing, and does not move the
// timeline. The timeline must outlive the job.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/playback/timeline.hpp"

namespace turtle {

// A machine that is taken to a given step in slices.
class Replay : public Job {
 public:
  bool work(const HasTime& hasTime) final;
  uint64_t step() const override { return machine_->steps(); }
  bool complete() const { return done_; }

 protected:
  Replay(const Timeline& timeline, uint64_t notAfter) : machine_(timeline.machineBefore(notAfter)) {}

  // Does one small piece of the job. True when it was the last.
  virtual bool workOnce() = 0;
  // Runs one slice. True once the machine has reached `step`, or has ended.
  bool runTowards(uint64_t step, Sink& sink, uint64_t slice = kStepsPerSlice);

  std::unique_ptr<Machine> machine_;
  bool done_ = false;
};

// Whether one of `spans`, which are sorted and do not overlap, holds the start of `command`.
bool beginsIn(const std::vector<Span>& spans, std::optional<Span> command);

// Stop where the next step begins inside one of `before`, or lies at most `maxDepth` deep, or where the last step
// changed one of `changes`.
struct StopRule {
  std::vector<Span> before;  // sorted, and not overlapping
  std::optional<uint32_t> maxDepth;
  std::vector<ValueId> changes;
  bool removalIsChange = true;  // as when a stack's top is popped
};

enum class Direction : uint8_t { Forwards, Backwards };

// The nearest step other than `from` at which the rule holds; else the run's end or its start.
class StopSearch final : public Replay {
 public:
  StopSearch(const Timeline& timeline, uint64_t from, Direction direction, StopRule rule);
  uint64_t found() const { return found_.value_or(0); }
  const StopRule& rule() const { return rule_; }

 private:
  bool workOnce() override { return direction_ == Direction::Forwards ? searchForwards() : searchBackwards(); }
  void startRange();
  bool readValues();
  bool ruleHolds();
  bool searchForwards();
  bool searchBackwards();

  const Timeline* timeline_;
  const LanguageInfo* language_;
  uint64_t from_;  // going backwards: the last step that is not yet ruled out
  uint64_t rangeStart_ = 0;
  Direction direction_;
  StopRule rule_;
  std::vector<Reading> readings_;  // of rule_.changes, at step()
  std::optional<uint64_t> found_;
};

// The stroke seen at a point of the canvas after `atStep`: the topmost that covers it, else the nearest within `reach`
// canvas pixels. Erased strokes do not count.
class StrokeSearch final : public Replay, private Sink {
 public:
  StrokeSearch(const Timeline& timeline, uint64_t atStep, Point canvasPoint, double reach);
  const std::optional<Stroke>& found() const { return found_; }

 private:
  bool workOnce() override { return runTowards(atStep_, *this); }
  void stroke(const Stroke& stroke) override;
  void clear() override;

  World world_;
  uint64_t atStep_;
  Point point_;
  double reach_;
  double nearest_;  // from the point to the edge of found_
  std::optional<Stroke> found_;
};

// Every stroke that the text in `range` has drawn by `atStep` and that is not erased, handed to `sink`, with the
// erasures.
class StrokesOfText final : public Replay, private Sink {
 public:
  StrokesOfText(const Timeline& timeline, uint64_t atStep, Span range, Sink& sink);

 private:
  bool workOnce() override;
  void stroke(const Stroke& stroke) override;
  void clear() override { sink_->clear(); }

  uint64_t atStep_;
  Span range_;
  Sink* sink_;
};

// The log of steps `firstStep` to `lastStep`. Step 0 is what comes before the first step.
class LogExcerpt final : public Replay {
 public:
  LogExcerpt(const Timeline& timeline, uint64_t firstStep, uint64_t lastStep, LogKind kind, size_t maxBytes);
  const std::string& text() const { return text_; }
  bool cutShort() const { return cutShort_; }  // it reached maxBytes

 private:
  bool workOnce() override;

  uint64_t stepBefore_;
  uint64_t lastStep_;
  LogKind kind_;
  size_t maxBytes_;
  std::string text_;
  bool cutShort_ = false;
};

}  // namespace turtle
