// `turtle compare` compares someone's picture or log with the one that a program gives.
#include "core/compare/compare.hpp"

#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"
#include "shell/cli/remedies.hpp"

namespace turtle::cli {
namespace {

void writeOverlay(const Verdict& verdict, PictureType type, const std::string& output) {
  if (!verdict.overlay) {
    report("note", "no overlay was written: the picture must have the same size as the canvas");
    return;
  }
  writeOutput(output, type == PictureType::Png ? encodePng(*verdict.overlay) : encodeBmp(*verdict.overlay));
  report("note", kOverlayLegend);
}

}  // namespace

ExitStatus runCompare(const Request& request) {
  const std::string output = request.output.value_or(kStandardStream);
  const PictureType type = choosePictureType(request, output);
  if (type != PictureType::Bmp && type != PictureType::Png)
    throw CommandError("the overlay is written as .bmp or .png");
  if (request.output) refuseTerminal(output);

  const InputProgram program = openProgram(request, output);
  files::Contents theirs = readInput(request.theirs, files::kMaxComparedBytes, ExitStatus::CannotRun);
  refuseToOverwrite(theirs.identity, output);
  for (const auto& input : {program.identity, theirs.identity}) refuseToOverwrite(input, kStandardStream);

  const std::unique_ptr<Comparison> job = startComparison(program.compilation, std::move(theirs.bytes), program.limits);
  finishWithProgress(*job);
  const ExitStatus status = program.reportDiagnostics(job->diagnostics());
  const Result<Verdict>& verdict = job->verdict();
  if (!verdict) throw CommandError("cannot compare with " + files::quotePath(request.theirs) + ": " + verdict.error());

  std::string findings;
  for (size_t i = 0; i < verdict->findings.size(); ++i) {
    findings += printable(verdict->findings[i]);
    if (verdict->remedy && i + 1 == verdict->details) findings += " If so, give " + flagsFor(*verdict->remedy) + ".";
    findings += '\n';
  }
  if (request.output == kStandardStream) {
    printToStandardError(findings);
  } else {
    print(findings);
  }
  if (request.output) writeOverlay(*verdict, type, output);
  return status == ExitStatus::Success && !verdict->same ? ExitStatus::Different : status;
}

}  // namespace turtle::cli
