#include "shell/cli/inputs.hpp"

#include <cassert>
#include <cmath>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/cli/remedies.hpp"
#include "shell/files/settings.hpp"

namespace turtle::cli {
namespace {

constexpr double kMaxStepCount = 1e19;  // fits in 64 bits, and takes centuries

files::Status standardOutput() { return files::statusOf(files::standardStream(files::Stream::Output)); }

bool isTerminal(const std::string& output) {
  return (output == kStandardStream || output == "/dev/stdout") && standardOutput().kind == files::Kind::Terminal;
}

std::string printableLines(std::string_view text) {
  std::string shown;
  for (size_t end = 0; (end = text.find_first_of("\t\n")) != std::string_view::npos; text.remove_prefix(end + 1)) {
    shown += printable(text.substr(0, end)) + text[end];
  }
  return shown + printable(text);
}

std::string languageChoices() {
  std::string names;
  for (const Language* language : languages()) names += (names.empty() ? "" : "|") + std::string(language->info().name);
  return names;
}

std::string pictureTypeList(std::string_view prefix) {
  std::vector<std::string> names;
  for (const PictureTypeInfo& info : pictureTypes()) names.push_back(concat({prefix, info.name}));
  return listChoices(std::vector<std::string_view>(names.begin(), names.end()));
}

}  // namespace

files::Contents readInput(const std::string& path, size_t limit, ExitStatus ifTooLarge) {
  files::Contents contents = path == kStandardStream ? files::readStandardInput(limit) : files::readFile(path, limit);
  if (contents.failure)
    throw CommandError(contents.failure->message, contents.tooLarge ? ifTooLarge : ExitStatus::CannotRun);
  return contents;
}

void refuseToOverwrite(const std::optional<files::Identity>& input, const std::string& output) {
  const bool standard = output == kStandardStream;
  if (!input || input != (standard ? standardOutput().identity : files::identify(output))) return;
  throw CommandError((standard ? "standard output" : files::quotePath(output)) +
                     " is the input file itself, which would be overwritten; choose another output");
}

void writeOutput(const std::string& output, std::string_view bytes) {
  if (isTerminal(output)) return print(printableLines(bytes));
  orThrow(output == kStandardStream ? files::writeStandardOutput(bytes) : files::writeFile(output, bytes));
}

void refuseTerminal(const std::string& output) {
  if (isTerminal(output)) {
    throw CommandError("a picture cannot be written to a terminal; name a file with -o, or redirect the output");
  }
}

PictureType choosePictureType(const Request& request, const std::string& output) {
  if (request.pictureType) {
    if (const PictureTypeInfo* info = findPictureType(*request.pictureType)) return info->type;
    throw CommandError("--type takes " + pictureTypeList("") + ", not " + quote(*request.pictureType));
  }
  const std::string_view extension = files::extensionOf(output);
  if (const PictureTypeInfo* info = extension.empty() ? nullptr : findPictureType(extension.substr(1))) {
    return info->type;
  }
  if (output == kStandardStream || (output.starts_with("/dev/") && extension.empty()) || files::isStream(output)) {
    return PictureType::Bmp;
  }
  throw CommandError("cannot tell the picture type of " + files::quotePath(output) + "; end its name with " +
                     pictureTypeList("."));
}

uint64_t parseStepCount(std::string_view flag, std::string_view text) {
  // Messages print 20,000,000, and people paste that back.
  std::string digits(text);
  for (size_t end = digits.size(); end > 4 && (digits[end - 4] == ',' || digits[end - 4] == '_'); end -= 4) {
    digits.erase(end - 4, 1);
  }
  if (const std::optional<int64_t> count = parseInteger(digits); count && *count >= 0) {
    return static_cast<uint64_t>(*count);
  }
  const std::optional<double> number = parseNumber(digits);
  if (!number || *number < 0 || *number != std::floor(*number)) {
    throw CommandError(std::string(flag) + " takes a whole number from 0, not " + quote(text));
  }
  return static_cast<uint64_t>(std::fmin(*number, kMaxStepCount));
}

ExitStatus InputProgram::reportDiagnostics(const Diagnostics& diagnostics) const {
  printToStandardError(formatDiagnostics(diagnostics, compilation->source, name, flagAdvice));
  return diagnostics.hasErrors() ? ExitStatus::ProgramError : ExitStatus::Success;
}

void InputProgram::requireRunnable() const {
  if (!compilation->runnable()) throw CommandError("", reportDiagnostics(compilation->diagnostics));
}

InputProgram compileFile(const std::string& path, const Request& request) {
  InputProgram program{.name = path == kStandardStream ? "<stdin>" : path};
  if (request.maxSteps) program.limits.maxSteps = parseStepCount("--max-steps", *request.maxSteps);
  const Options options = orThrow(files::parseSettings(request.settings));
  const Language* chosen = request.language ? orThrow(findLanguage(*request.language)) : nullptr;
  if (chosen != nullptr) orThrow(checkOptions(*chosen, options));

  const files::Contents contents = readInput(path, kMaxSourceBytes, ExitStatus::ProgramError);
  program.identity = contents.identity;
  // Most often a generator earlier in the pipeline has failed.
  if (contents.bytes.empty()) report("warning", files::quotePath(program.name) + " is empty");

  Result<LoadedProgram> loaded = loadProgram(contents.bytes, files::nameOf(path), chosen, options);
  if (!loaded) {
    const std::string_view language = loaded.failure().language;
    printToStandardError(concat({printable(program.name), ":1:1: error: ", printable(loaded.error()),
                                 language.empty() ? "" : " or give -f ", language, "\n"}));
    throw CommandError("", ExitStatus::ProgramError);
  }
  if (loaded->language == nullptr) {
    throw CommandError("cannot tell which language " + files::quotePath(program.name) + " is in; name it with -f " +
                       languageChoices());
  }
  orThrow(checkOptions(*loaded->language, options));
  program.compilation = compile(*loaded->language, std::move(loaded->text), options);
  return program;
}

InputProgram compileGoal(const Request& request, const Language& language) {
  assert(request.goal);
  Request sameLanguage = request;
  sameLanguage.language = language.info().name;
  return compileFile(*request.goal, sameLanguage);
}

InputProgram openProgram(const Request& request, const std::string& output) {
  InputProgram program = compileFile(request.file, request);
  refuseToOverwrite(program.identity, output);
  program.requireRunnable();
  return program;
}

}  // namespace turtle::cli
