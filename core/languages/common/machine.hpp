// A Machine is a running program: small, copyable state that runs a given number of steps and tells a Sink what it
// draws. A step is one executed instruction.
//
//   auto machine = compilation->program->start();
//   while (machine->running()) machine->run(10'000, sink);
//
// A machine points into its Program, which must outlive it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/drawing/stroke.hpp"
#include "core/source/diagnostics.hpp"

namespace turtle {

// The limit on nested bodies, calls and JSON. No correct program comes near it.
constexpr uint32_t kMaxDepth = 1000;

enum class LogKind : uint8_t { Main, Stack };

class Sink {
 public:
  virtual ~Sink() = default;

  virtual void stroke(const Stroke& /*stroke*/) {}
  // Erase everything, and go back to the world's background.
  virtual void clear() {}
  virtual void background(Color /*color*/) {}

  Diagnostics* diagnostics = nullptr;  // where run-time problems go, if anywhere
  std::string* log = nullptr;          // where each step appends its log text, if anywhere; a line may span steps
  LogKind logKind = LogKind::Main;
  bool stop = false;  // set it from a callback, and run() returns at the end of that step
};

struct TurtleState {
  Point position;
  double heading = 0;      // in the language's unit, as the trace gives it
  double screenAngle = 0;  // degrees clockwise from pointing right, as seen in the picture
  bool pen = false;
  bool visible = true;
  Color color;
  double width = 1;

  bool operator==(const TurtleState&) const = default;
};

// Named state for the inspector. A name is unique in its group, so that changes can be found.
struct StateValue {
  std::string name;
  std::string value;

  bool operator==(const StateValue&) const = default;
};

struct StateGroup {
  std::string title;
  std::vector<StateValue> values;

  bool operator==(const StateGroup&) const = default;
};

enum class RunStatus : uint8_t { Running, Finished, Failed };

class Machine {
 public:
  virtual ~Machine() = default;
  virtual std::unique_ptr<Machine> clone() const = 0;
  // About how much memory a clone takes.
  virtual size_t footprint() const { return 2048; }

  // Runs up to `budget` steps. The state and what the sink receives never depend on how a run is cut into calls.
  virtual void run(uint64_t budget, Sink& sink) = 0;

  // Running exactly while another step can be taken: the last step itself finishes the run, and a program without
  // steps starts finished. A step that fails counts as a step.
  RunStatus status() const { return status_; }
  bool running() const { return status_ == RunStatus::Running; }
  uint64_t steps() const { return steps_; }

  virtual std::optional<Span> lastSpan() const = 0;  // none before the first step
  virtual std::optional<Span> nextSpan() const = 0;  // none at the end
  // How many calls and loops enclose the next step.
  virtual uint32_t depth() const { return 0; }

  virtual size_t turtleCount() const { return 1; }
  virtual size_t activeTurtle() const { return 0; }  // the one that took the last step
  virtual TurtleState turtle(size_t index) const = 0;
  // Everything but the turtles' position, heading and pen.
  virtual std::vector<StateGroup> inspect() const { return {}; }

  // The log text that comes before the first step. Call it on a machine that has not run.
  virtual void logStart(LogKind /*kind*/, std::string& /*log*/) const {}
  // The text that ends an unfinished line of the log, when a run is stopped here with steps left.
  virtual void logCut(LogKind /*kind*/, std::string& /*log*/) const {}

 protected:
  RunStatus status_ = RunStatus::Running;
  uint64_t steps_ = 0;
};

}  // namespace turtle
