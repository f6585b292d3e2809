// The command line's output and exit statuses. Results go to standard output, and everything else to standard error.
#pragma once

#include <chrono>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "core/playback/job.hpp"
#include "core/source/result.hpp"

namespace turtle::cli {

enum class ExitStatus : uint8_t { Success = 0, ProgramError = 1, CannotRun = 2, Different = 3 };

// Thrown to end the command: main() prints the message, if there is one, and exits with the status.
class CommandError : public std::runtime_error {
 public:
  explicit CommandError(const std::string& message, ExitStatus exitStatus = ExitStatus::CannotRun)
      : std::runtime_error(message), status(exitStatus) {}

  ExitStatus status;
};

// Gives the value, or throws the failure with the status CannotRun.
template <class T>
T orThrow(Result<T> result) {
  if (!result) throw CommandError(result.error());
  return std::move(*result);
}
void orThrow(const std::optional<Failure>& failure);

// Writes to standard output, without buffering.
void print(std::string_view bytes);
// "turtle: KIND: message" on standard error, with control characters made visible.
void report(std::string_view kind, std::string_view message);
void printToStandardError(std::string_view text);

// A line on a terminal that counts the steps of a run once it has taken a second, and is erased at the end.
class Progress {
 public:
  enum class Output : uint8_t { AtTheEnd, Streamed };

  explicit Progress(Output output);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void update(uint64_t step);

 private:
  std::chrono::steady_clock::time_point start_;
  std::chrono::steady_clock::time_point next_;
  bool enabled_;
  bool shown_ = false;
};

void finishWithProgress(Job& job);

}  // namespace turtle::cli
