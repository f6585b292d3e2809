// `turtle check` prints a program's diagnostics, and with --goal says whether its drawing matches the goal's.
#include "core/exercise/judge.hpp"
#include "shell/cli/inputs.hpp"

namespace turtle::cli {
namespace {

ExitStatus checkAgainstGoal(const InputProgram& program, const Request& request) {
  const InputProgram goalProgram = compileGoal(request, *program.compilation->language);
  for (const auto& input : {program.identity, goalProgram.identity}) refuseToOverwrite(input, kStandardStream);
  const auto refuse = [&](const std::optional<Failure>& problem) {
    if (problem) throw CommandError(files::quotePath(goalProgram.name) + ": " + problem->message);
  };
  refuse(problemWithGoal(*goalProgram.compilation));
  Drawing goal(goalProgram.compilation, goalProgram.limits.maxSteps);
  finishWithProgress(goal);
  refuse(problemWithGoal(goal));

  const Compilation& attempt = *program.compilation;
  if (!attempt.runnable()) {
    print(judgementOnError(attempt, attempt.diagnostics).reason + '\n');
    return program.reportDiagnostics(attempt.diagnostics);
  }
  const std::unique_ptr<Judge> judge = startJudging(goal, program.compilation, program.limits.maxSteps);
  finishWithProgress(*judge);
  const ExitStatus status = program.reportDiagnostics(judge->diagnostics());
  print(judge->judgement().reason + '\n');
  return status == ExitStatus::Success && !judge->judgement().matches ? ExitStatus::Different : status;
}

}  // namespace

ExitStatus runCheck(const Request& request) {
  const InputProgram program = compileFile(request.file, request);
  if (request.goal) return checkAgainstGoal(program, request);
  program.requireRunnable();
  // It renders too, in order to warn about a drawing that cannot be seen.
  Render render(program.compilation, program.limits);
  finishWithProgress(render);
  return program.reportDiagnostics(render.diagnostics());
}

}  // namespace turtle::cli
