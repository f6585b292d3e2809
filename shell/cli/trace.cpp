#include <algorithm>
#include <charconv>
#include <cmath>
#include <vector>

#include "core/drawing/geometry.hpp"
#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"

namespace turtle::cli {
namespace {

constexpr double kChordTolerance = 0.01;  // pixels: less than anti-aliasing can show
constexpr int kTraceDecimals = 6;
constexpr int64_t kTraceUnit = 1'000'000;    // 10 to the power of kTraceDecimals
constexpr double kLargestQuickNumber = 4e9;  // its millionths are exact in a double
constexpr uint64_t kStepsPerProgressUpdate = 1024;

// Standard output through a fixed buffer. A trace is millions of short pieces, so none of them allocates.
class JsonOutput {
 public:
  JsonOutput& operator<<(std::string_view text) {
    makeRoom();
    end_ = std::copy(text.begin(), text.end(), end_);
    return *this;
  }

  JsonOutput& operator<<(uint64_t number) {
    makeRoom();
    end_ = std::to_chars(end_, end_ + kLongestPiece, number).ptr;
    return *this;
  }

  JsonOutput& operator<<(double number) {
    if (!(std::fabs(number) < kLargestQuickNumber)) return *this << formatNumber(number, kTraceDecimals);
    const auto millionths = static_cast<uint64_t>(std::llrint(std::fabs(number) * kTraceUnit));
    if (number < 0 && millionths != 0) *this << "-";
    *this << millionths / kTraceUnit;
    if (millionths % kTraceUnit == 0) return *this;
    // The added leading 1 keeps the zeros after the point, and then makes way for the point.
    char* point = end_;
    end_ = std::to_chars(point, point + kTraceDecimals + 1, millionths % kTraceUnit + kTraceUnit).ptr;
    *point = '.';
    while (end_[-1] == '0') --end_;
    return *this;
  }

  JsonOutput& operator<<(Point point) { return *this << point.x << "," << point.y; }

  JsonOutput& operator<<(Color color) {
    return *this << uint64_t{color.r} << "," << uint64_t{color.g} << "," << uint64_t{color.b} << ","
                 << uint64_t{color.a};
  }

  void flush() {
    print({buffer_.data(), end_});
    end_ = buffer_.data();
  }

 private:
  static constexpr size_t kChunkBytes = size_t{64} << 10;
  static constexpr size_t kLongestPiece = 512;  // the largest double has 309 digits

  void makeRoom() {
    if (end_ >= buffer_.data() + kChunkBytes) flush();
  }

  std::vector<char> buffer_ = std::vector<char>(kChunkBytes + kLongestPiece);
  char* end_ = buffer_.data();
};

// Gathers what one step does, and writes it as a line.
class TraceWriter final : public Sink {
 public:
  explicit TraceWriter(const Compilation& compilation)
      : source_(compilation.source), fullTurn_(compilation.language->info().angleUnit == "turns" ? 1 : 360) {}

  void stroke(const Stroke& stroke) override { strokes_.push_back(stroke); }
  void background(Color color) override { background_ = color; }
  void clear() override {
    strokes_.clear();
    background_.reset();
    cleared_ = true;
  }

  void writeStep(const Machine& machine) {
    const TurtleState turtle = machine.turtle(machine.activeTurtle());
    const std::optional<Span> span = machine.lastSpan();
    out_ << "{\"step\":" << machine.steps() << ",\"line\":" << uint64_t{span ? source_.lineOf(span->begin) : 0}
         << ",\"x\":" << turtle.position.x << ",\"y\":" << turtle.position.y
         << ",\"heading\":" << shownHeading(turtle.heading) << ",\"pen\":" << (turtle.pen ? "true" : "false");
    writeStrokes();
    if (cleared_) out_ << ",\"clear\":true";
    if (background_) out_ << ",\"background\":[" << *background_ << "]";
    if (machine.turtleCount() > 1) out_ << ",\"turtle\":" << uint64_t{machine.activeTurtle() + 1};
    out_ << "}\n";

    strokes_.clear();
    background_.reset();
    cleared_ = false;
  }

  void flush() { out_.flush(); }

 private:
  // Rounding must not make a full turn of a heading just short of one.
  double shownHeading(double heading) const {
    return heading < fullTurn_ && (fullTurn_ - heading) * kTraceUnit <= 0.5 ? 0 : heading;
  }

  void writeStrokes() {
    out_ << ",\"strokes\":[";
    std::string_view opening = "[";
    const auto writeLine = [&](Point from, Point to, const Stroke& stroke) {
      out_ << std::exchange(opening, ",[") << from << "," << to << "," << stroke.width << "," << stroke.color << "]";
    };
    for (const Stroke& stroke : strokes_) {
      if (stroke.sweep == 0) {
        writeLine(stroke.from, stroke.to, stroke);
        continue;
      }
      const std::vector<Point> points = chordPoints(stroke, kChordTolerance);
      for (size_t index = 1; index < points.size(); ++index) writeLine(points[index - 1], points[index], stroke);
    }
    out_ << "]";
  }

  const Source& source_;
  double fullTurn_;
  JsonOutput out_;
  std::vector<Stroke> strokes_;
  std::optional<Color> background_;
  bool cleared_ = false;
};

}  // namespace

ExitStatus runTrace(const Request& request) {
  const InputProgram program = openProgram(request, kStandardStream);
  TraceWriter writer(*program.compilation);
  Run run(program.compilation, writer, program.limits);
  {
    Progress progress(Progress::Output::Streamed);
    while (run.advance()) {
      writer.writeStep(run.machine());
      if (run.step() % kStepsPerProgressUpdate == 0) progress.update(run.step());
    }
    writer.flush();
  }
  return program.conclude(run.diagnostics());
}

}  // namespace turtle::cli
