// `turtle trace` prints one line of JSON for each step of a program.
#include <algorithm>
#include <charconv>
#include <cmath>
#include <vector>

#include "core/api/step_recorder.hpp"
#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"

namespace turtle::cli {
namespace {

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
    // The added leading 1 keeps the zeros after the point, and is then replaced by the point.
    char* point = end_;
    end_ = std::to_chars(point, point + kTraceDecimals + 1, millionths % kTraceUnit + kTraceUnit).ptr;
    *point = '.';
    while (end_[-1] == '0') --end_;
    return *this;
  }

  JsonOutput& operator<<(const api::Rgba& color) {
    return *this << uint64_t{color[0]} << "," << uint64_t{color[1]} << "," << uint64_t{color[2]} << ","
                 << uint64_t{color[3]};
  }

  void flush() {
    print({buffer_.data(), static_cast<size_t>(end_ - buffer_.data())});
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

// A heading just under a full turn must not be rounded up to one.
double shownHeading(double heading, double fullTurn) {
  return heading < fullTurn && (fullTurn - heading) * kTraceUnit <= 0.5 ? 0 : heading;
}

void writeStep(JsonOutput& out, const api::Step& step, double fullTurn, bool severalTurtles) {
  out << "{\"step\":" << step.number << ",\"line\":" << uint64_t{step.line} << ",\"x\":" << step.x
      << ",\"y\":" << step.y << ",\"heading\":" << shownHeading(step.heading, fullTurn)
      << ",\"pen\":" << (step.pen ? "true" : "false") << ",\"strokes\":[";
  for (const api::Line& line : step.strokes) {
    if (&line != &step.strokes.front()) out << ",";
    out << "[" << line.x0 << "," << line.y0 << "," << line.x1 << "," << line.y1 << "," << line.width << ","
        << line.color << "]";
  }
  out << "]";
  if (step.clear) out << ",\"clear\":true";
  if (step.background) out << ",\"background\":[" << *step.background << "]";
  if (severalTurtles) out << ",\"turtle\":" << uint64_t{step.turtle};
  out << "}\n";
}

}  // namespace

ExitStatus runTrace(const Request& request) {
  const InputProgram program = openProgram(request, kStandardStream);
  const double fullTurn = program.compilation->language->info().fullTurn;
  StepRecorder recorder(program.compilation, program.limits);
  const bool severalTurtles = recorder.run().machine().turtleCount() > 1;
  {
    Progress progress(Progress::Output::Streamed);
    JsonOutput out;
    while (const api::Step* step = recorder.next()) {
      writeStep(out, *step, fullTurn, severalTurtles);
      if (step->number % kStepsPerProgressUpdate == 0) progress.update(step->number);
    }
    out.flush();
  }
  return program.reportDiagnostics(recorder.run().diagnostics());
}

}  // namespace turtle::cli
