// Reads and compiles the programs that a Request names, and writes results without harming an input or a terminal.
#pragma once

#include <memory>
#include <string>

#include "core/export/export.hpp"
#include "shell/cli/request.hpp"
#include "shell/files/files.hpp"

namespace turtle::cli {

// As a file name: standard input or standard output.
inline const std::string kStandardStream = "-";

files::Contents readInput(const std::string& path, size_t limit, ExitStatus ifTooLarge);

// Throws if writing to `output` would change the file `input`.
void refuseToOverwrite(const std::optional<files::Identity>& input, const std::string& output);
// A terminal gets control characters made visible; anything else gets the exact bytes.
void writeOutput(const std::string& output, std::string_view bytes);
// For binary data: throws if `output` is a terminal.
void refuseTerminal(const std::string& output);

// From --type, or else from the output's extension. A stream without either gets a BMP.
PictureType choosePictureType(const Request& request, const std::string& output);

// A count of steps, as the value of `flag`.
uint64_t parseStepCount(std::string_view flag, std::string_view text);

struct InputProgram {
  std::string name;  // for diagnostics
  std::optional<files::Identity> identity;
  std::shared_ptr<const Compilation> compilation;
  RunLimits limits;

  // Prints the diagnostics. The status is ProgramError if one of them is an error.
  ExitStatus reportDiagnostics(const Diagnostics& diagnostics) const;
  // After a syntax error: prints the diagnostics and throws.
  void requireRunnable() const;
};

// Compiles the program in `path`, with the request's -f, --set and --max-steps.
InputProgram compileFile(const std::string& path, const Request& request);

// Compiles the request's --goal, in the language of its FILE.
InputProgram compileGoal(const Request& request, const Language& language);

// Compiles the request's FILE. Throws if it has a syntax error, or if `output` would overwrite it.
InputProgram openProgram(const Request& request, const std::string& output);

}  // namespace turtle::cli
