// A Job is long work that is done in slices: short periods, between which a window can be redrawn or progress shown.
//
//   while (!job.work([&] { return now() < frameDeadline; })) drawFrame();
#pragma once

#include <cstdint>
#include <functional>
#include <limits>

namespace turtle {

// Ends an endless program within a second or so, and is ten times what the heaviest real drawings take.
constexpr uint64_t kDefaultStepLimit = 20'000'000;

// The painting that a run may ask for, in pixels for each step of its limit (or of the default, if that is more). It
// ends an endless program of huge strokes within seconds, and is thirty times what the heaviest real drawings take.
constexpr double kPixelsPerStep = 500;

// Some tens of microseconds of a machine's time.
constexpr uint64_t kStepsPerSlice = 2048;

// As a step number: the end of the run.
constexpr uint64_t kLastStep = std::numeric_limits<uint64_t>::max();

// True while the slice has time left. A job asks after each small piece of work, well under a millisecond of it.
using HasTime = std::function<bool()>;

class Job {
 public:
  virtual ~Job() = default;

  // Works until done (true) or told to stop (false). Every call makes some progress.
  virtual bool work(const HasTime& hasTime) = 0;
  // The step being worked on, to show progress.
  virtual uint64_t step() const = 0;

  void finish() {
    work([] { return true; });
  }
};

// A work() made of a function that does one small piece, and returns true when there is nothing more to do.
template <class Piece>
bool workInPieces(const HasTime& hasTime, Piece piece) {
  while (!piece()) {
    if (!hasTime()) return false;
  }
  return true;
}

}  // namespace turtle
