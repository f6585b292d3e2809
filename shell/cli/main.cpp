// The `turtle` program runs one command, and turns its errors into a message and an exit status.
#include <new>

#include "shell/cli/request.hpp"
#include "shell/files/files.hpp"

namespace {

turtle::cli::ExitStatus runCommandLine(int count, char** arguments) {
  using namespace turtle::cli;
  try {
    const std::optional<Request> request = parseArguments({arguments + 1, arguments + count});
    return request ? request->command(*request) : ExitStatus::Success;
  } catch (const CommandError& stop) {
    if (*stop.what() != '\0') report("error", stop.what());
    return stop.status;
  } catch (const std::bad_alloc&) {
    report("error", "there is not enough memory for this program");
    return ExitStatus::ProgramError;
  }
}

}  // namespace

int main(int count, char** arguments) {
  turtle::files::reportWriteErrors();
  return static_cast<int>(runCommandLine(count, arguments));
}
