// `turtle convert` writes a program's drawing as a program in another language.
#include "core/convert/convert.hpp"

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/cli/inputs.hpp"
#include "shell/files/settings.hpp"

namespace turtle::cli {
namespace {

const Language& chooseTarget(const Request& request, std::string_view extension) {
  if (request.target) return *orThrow(findLanguage(*request.target));
  if (const Language* language = languageOfFile(extension)) return *language;
  throw CommandError("name the language to convert to with --to FORMAT");
}

void reportOptions(const Options& options) {
  std::string flags;
  for (const Option& option : options.items()) flags += " --set " + option.key + '=' + option.value;
  if (!flags.empty()) report("note", "run the result with" + flags);
}

std::string assemble(const Language& target, const Converted& converted) {
  const std::shared_ptr<const Compilation> compilation = compile(target, converted.text, converted.options);
  const InputProgram result{.name = "<converted>", .compilation = compilation};
  result.requireRunnable();
  return compilation->program->bytes();
}

}  // namespace

ExitStatus runConvert(const Request& request) {
  const std::string output = request.output.value_or(kStandardStream);
  const std::string_view extension = files::extensionOf(output);
  const Language& target = chooseTarget(request, extension);
  Options options = orThrow(files::parseSettings(request.targetSettings));
  if (request.targetLayout) options.set("layout", *request.targetLayout);
  orThrow(checkOptions(target, options));

  const InputProgram program = openProgram(request, output);
  const std::unique_ptr<Conversion> job = startConversion(program.compilation, target, options, program.limits);
  finishWithProgress(*job);
  const ExitStatus status = program.reportDiagnostics(job->diagnostics());
  const Result<Converted>& converted = job->result();
  if (!converted) throw CommandError(converted.error(), ExitStatus::ProgramError);

  const bool raw = target.info().hasRawForm && equalIgnoringCase(extension, target.info().extensions.front());
  writeOutput(output, raw ? assemble(target, *converted) : converted->text);
  for (const std::string& note : converted->notes) report("note", note);
  reportOptions(converted->options);
  return status;
}

}  // namespace turtle::cli
