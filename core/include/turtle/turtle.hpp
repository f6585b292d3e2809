// This is the installed library. It loads a turtle-graphics program in any of the five languages, and then draws,
// traces, compares or converts it.
//
//   const auto program = turtle::api::Program::load("forward 100", {.format = "script"});
//   const turtle::api::Outcome picture = program.render("png");
//   if (picture.ok) file << picture.output;
//
// Nothing here throws on bad input, touches a file or keeps global state. A Program is immutable and cheap to copy, and
// may be used from several threads at once. Later releases only add to this header.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace turtle::api {

std::string_view version();
// "script", "ludus", ...
std::vector<std::string> formats();

// What `--set KEY=VALUE` gives on the command line.
using Options = std::map<std::string, std::string>;

struct Settings {
  std::string format{};    // if empty, found from fileName's extension or else from the content
  std::string fileName{};  // it is never opened
  Options options{};
  std::uint64_t maxSteps = 20'000'000;
};

struct Problem {
  bool error = true;       // otherwise a warning
  std::uint32_t line = 0;  // from 1; 0 when it has no place in the program
  std::uint32_t column = 0;
  std::string message;
};

struct Outcome {
  bool ok = false;  // there was no error; after one at run time, `output` holds what was made so far
  std::string output;
  std::vector<Problem> problems;
  std::vector<std::string> notes;  // what compare() found, or what convert() approximated
  Options options;                 // those that convert()'s output must be run with
  bool same = false;               // compare() found no difference
};

using Rgba = std::array<std::uint8_t, 4>;

struct Line {
  double x0 = 0;
  double y0 = 0;
  double x1 = 0;
  double y1 = 0;
  double width = 1;
  Rgba color{};
};

// One step and the state after it, in the language's own coordinates and angle unit.
struct Step {
  std::uint64_t number = 0;  // from 1, as are the next two
  std::uint32_t line = 0;
  std::uint32_t turtle = 0;
  double x = 0;
  double y = 0;
  double heading = 0;
  bool pen = false;
  bool clear = false;  // it erased the picture
  std::optional<Rgba> background;
  std::vector<Line> strokes;  // an arc comes as chords
};

enum class Log : std::uint8_t { Main, Stack };

class Program {
 public:
  static constexpr std::uint64_t kEnd = std::numeric_limits<std::uint64_t>::max();

  // `bytes` are a file's, in any encoding that the command line takes.
  static Program load(std::string_view bytes, const Settings& settings = {});

  // Whether it can run. If not, every call below fails with problems().
  bool ok() const;
  const std::vector<Problem>& problems() const;
  // Empty when the language could not be detected.
  std::string_view format() const;

  // The picture after `step`, as a "bmp", "png", "svg" or "gif" file.
  Outcome render(std::string_view type = "bmp", std::uint64_t step = kEnd) const;
  // These two hand over the run piece by piece, for as long as the callback returns true.
  Outcome trace(const std::function<bool(const Step&)>& onStep) const;
  Outcome log(const std::function<bool(std::string_view)>& onText, Log kind = Log::Main) const;
  // `theirs` is a BMP, a PNG or a log. The output, for a picture of the right size, is a PNG of the differences.
  Outcome compare(std::string_view theirs) const;
  // The same drawing as text in another language.
  Outcome convert(std::string_view target, const Options& targetOptions = {}) const;

 private:
  struct State;
  explicit Program(std::shared_ptr<const State> state);

  std::shared_ptr<const State> state_;
};

}  // namespace turtle::api
