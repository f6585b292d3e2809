// `turtle log` prints the language's own log of a run, while the program runs.
#include "shell/cli/inputs.hpp"

namespace turtle::cli {

ExitStatus runLog(const Request& request) {
  const InputProgram program = openProgram(request, kStandardStream);
  const LanguageInfo& language = program.compilation->language->info();
  if (request.stack && !language.hasStackLog) {
    throw CommandError("--stack needs a language with a stack log, and " + std::string(language.name) + " has none");
  }

  std::string text;
  Sink sink;
  sink.log = &text;
  sink.logKind = request.stack ? LogKind::Stack : LogKind::Main;
  Run run(program.compilation, sink, program.limits);
  {
    Progress progress(Progress::Output::Streamed);
    for (bool done = false; !done; text.clear()) {
      done = run.work([&] {
        progress.update(run.step());
        return text.size() < kLogPieceBytes;
      });
      print(text);
    }
  }
  return program.reportDiagnostics(run.diagnostics());
}

}  // namespace turtle::cli
