// From a request's file names and flags to a compiled program, and the checks on where its results may go.
#pragma once

#include <memory>
#include <string>

#include "core/playback/run.hpp"
#include "shell/cli/request.hpp"
#include "shell/files/files.hpp"

namespace turtle::cli {

// As a file name: standard input or standard output.
inline const std::string kStandardStream = "-";

files::Contents readInput(const std::string& path, size_t limit, ExitStatus ifTooLarge);

// Stops if writing to `output` would change the file `input`.
void refuseToOverwrite(const std::optional<files::Identity>& input, const std::string& output);
// A terminal gets control characters made visible; anything else gets the exact bytes.
void writeOutput(const std::string& output, std::string_view bytes);
// For bytes that are no text: stops if `output` is a terminal.
void refuseTerminal(const std::string& output);

// A count of steps, as the value of `flag`.
uint64_t parseStepCount(std::string_view flag, std::string_view text);

struct InputProgram {
  std::string name;  // for diagnostics
  std::optional<files::Identity> identity;
  std::shared_ptr<const Compilation> compilation;
  RunLimits limits;

  // Prints them, and gives the status that they call for.
  ExitStatus conclude(const Diagnostics& diagnostics) const;
  // After a syntax error: prints the diagnostics and stops.
  void requireRunnable() const;
};

// The program in `path`, under the request's -f, --set and --max-steps.
InputProgram compileFile(const std::string& path, const Request& request);

// The request's --goal, in the language of its FILE.
InputProgram compileGoal(const Request& request, const Language& language);

// The request's FILE, free of syntax errors and safe from being overwritten by `output`.
InputProgram openProgram(const Request& request, const std::string& output);

}  // namespace turtle::cli
