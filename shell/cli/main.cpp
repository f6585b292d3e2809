// The `turtle` program runs one command, and turns its errors into a message and an exit status.
#include <new>

#include "shell/cli/request.hpp"
#include "shell/files/files.hpp"

int main(int count, char** arguments) {
  using namespace turtle::cli;
  try {
    const std::optional<Request> request = parseArguments(turtle::files::startProgram(count, arguments));
    return static_cast<int>(request ? request->command(*request) : ExitStatus::Success);
  } catch (const CommandError& stop) {
    if (*stop.what() != '\0') report("error", stop.what());
    return static_cast<int>(stop.status);
  } catch (const std::bad_alloc&) {
    report("error", "there is not enough memory for this program");
    return static_cast<int>(ExitStatus::ProgramError);
  }
}
