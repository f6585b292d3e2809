// `turtle render` draws a program into a picture file.
#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"

namespace turtle::cli {
namespace {

// The program's path with the picture's extension, or standard output if the program comes from a pipe.
std::string defaultPicturePath(const Request& request) {
  const std::string& file = request.file;
  if (file == kStandardStream || file == "/dev/stdin" || files::isStream(file)) return kStandardStream;
  return file.substr(0, file.size() - files::extensionOf(file).size()) + '.' +
         lowerCase(request.pictureType.value_or("bmp"));
}

}  // namespace

ExitStatus runRender(const Request& request) {
  const std::string output = request.output ? *request.output : defaultPicturePath(request);
  const PictureType type = choosePictureType(request, output);
  const uint64_t step = !request.step || *request.step == "end" ? kLastStep : parseStepCount("--step", *request.step);
  refuseTerminal(output);

  InputProgram program = openProgram(request, output);
  program.limits.untilStep = step;
  const std::unique_ptr<Export> job = startExport(program.compilation, type, program.limits);
  finishWithProgress(*job);

  const ExitStatus status = program.reportDiagnostics(job->diagnostics());
  if (!job->file()) throw CommandError(job->file().error(), ExitStatus::ProgramError);
  writeOutput(output, *job->file());
  return status;
}

}  // namespace turtle::cli
