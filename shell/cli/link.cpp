// `turtle link` prints a link, an iframe element or a Markdown code fence that contains a program.
#include "core/link/link.hpp"

#include "core/exercise/judge.hpp"
#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"
#include "shell/files/settings.hpp"

namespace turtle::cli {

ExitStatus runLink(const Request& request) {
  Link link;
  if (request.fence) link.ui = UiMode::Player;  // a fence's own default
  for (const auto& [key, value] : request.linkKeys) orThrow(setLinkKey(link, key, value));

  const InputProgram program = compileFile(request.file, request);
  refuseToOverwrite(program.identity, kStandardStream);
  const Compilation& compilation = *program.compilation;
  if (program.reportDiagnostics(compilation.diagnostics) != ExitStatus::Success && !request.allowErrors) {
    report("note", "to link to the program with its errors, add --allow-errors");
    return ExitStatus::ProgramError;
  }
  link.language = compilation.language->info().name;
  link.options = compilation.options;
  link.code = compilation.source.original();
  if (link.code->size() > kMaxSourceBytes) {
    throw CommandError("the program's text form is too large for a link: the limit is 16 MiB",
                       ExitStatus::ProgramError);
  }

  if (request.goal) {
    const InputProgram goal = compileGoal(request, *compilation.language);
    refuseToOverwrite(goal.identity, kStandardStream);
    goal.requireRunnable();
    Drawing drawing(goal.compilation, goal.limits.maxSteps);
    finishWithProgress(drawing);
    if (const auto problem = problemWithGoal(drawing)) report("warning", problem->message);
    link.goal = goal.compilation->source.original();
  }

  const std::string base =
      request.base.value_or(files::environmentValue(files::kBaseUrlVariable).value_or("index.html"));
  const std::string address = formatLink(printable(base), link);
  const std::string title = request.file == kStandardStream ? "" : printable(files::nameOf(request.file));
  print(request.fence ? fenceSnippet(link, title) : (request.embed ? embedSnippet(address, title) : address) + '\n');
  return ExitStatus::Success;
}

}  // namespace turtle::cli
