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
  // A line that the language itself cuts at its border, whole. What is left of it comes to stroke().
  virtual void clipped(const Stroke& /*whole*/) {}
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

// Says which value of a machine is meant, in the same way at every step and after an edit.
struct ValueId {
  int kind = 0;  // a language counts its kinds from 0
  uint64_t index = 0;

  bool operator==(const ValueId&) const = default;
};

// A value as a number, which is only good for seeing whether it has changed. None while the value does not exist.
using Reading = std::optional<uint64_t>;

inline uint64_t readingOf(double number) { return __builtin_bit_cast(uint64_t, number + 0.0); }  // -0 becomes 0
inline uint64_t readingOf(Color color) { return __builtin_bit_cast(uint32_t, color); }

// Named state for the inspector.
struct StateValue {
  ValueId id;
  std::string name;
  std::string value;
  std::string fullName;  // for a sentence, if `name` is not clear outside its group
  bool isWord = false;   // `value` begins with a 32-bit integer, which can be shown in hex

  bool operator==(const StateValue&) const = default;
};

struct StateGroup {
  std::string title;
  std::vector<StateValue> values;
  bool isStack = false;  // the first value is its top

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
  std::optional<Span> nextSpan() const { return running() ? commandSpan(nextCommand()) : std::nullopt; }
  // The program's commands are numbered from 0, in the order of the text. A number that can never be a step has no
  // span.
  virtual size_t commandCount() const = 0;
  virtual std::optional<Span> commandSpan(size_t command) const = 0;
  virtual size_t nextCommand() const = 0;  // only while running
  // How many calls and loops enclose the next step.
  virtual uint32_t depth() const { return 0; }

  virtual size_t turtleCount() const { return 1; }
  virtual size_t activeTurtle() const { return 0; }  // the one that took the last step
  virtual TurtleState turtle(size_t index) const = 0;
  // Everything but the turtles' position, heading and pen.
  virtual std::vector<StateGroup> inspect() const { return {}; }
  // One of inspect()'s values, perhaps of another step or program. A search calls it at every step, so it must be
  // cheap.
  virtual Reading read(ValueId /*id*/) const { return std::nullopt; }

  // The log text that comes before the first step. Call it on a machine that has not run.
  virtual void logStart(LogKind /*kind*/, std::string& /*log*/) const {}
  // The text that ends an unfinished line of the log, when a run is stopped here with steps left.
  virtual void logCut(LogKind /*kind*/, std::string& /*log*/) const {}

 protected:
  RunStatus status_ = RunStatus::Running;
  uint64_t steps_ = 0;
};

}  // namespace turtle
