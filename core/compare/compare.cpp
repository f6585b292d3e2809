#include "core/compare/compare.hpp"

#include <algorithm>

#include "core/compare/comparison.hpp"
#include "core/compare/their_picture.hpp"
#include "core/languages/registry.hpp"
#include "core/source/decode.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Enough of a file, and of a run, to see what its lines look like.
constexpr size_t kSampleBytes = 4096;
constexpr uint64_t kSampleSteps = 100;

// The letters of a line's first word and the sign after it: "r=" for "r1 = 5", ":" for "12: forward 3".
std::string openingOf(std::string_view line) {
  line = trim(line);
  std::string opening;
  for (; !line.empty() && (isLetter(line[0]) || isDigit(line[0])); line.remove_prefix(1)) {
    if (isLetter(line[0])) opening += line[0];
  }
  line = trim(line);
  if (!line.empty() && !isLetter(line[0]) && !isDigit(line[0])) opening += line[0];
  return opening;
}

// Whether most lines of `text` open as some line of the program's own log does.
bool resemblesLog(std::string_view text, const Compilation& compilation, LogKind kind) {
  std::string log;
  Sink sink;
  sink.log = &log;
  sink.logKind = kind;
  const auto machine = compilation.program->start();
  machine->logStart(kind, log);
  while (machine->running() && machine->steps() < kSampleSteps && log.size() < kSampleBytes) machine->run(1, sink);
  // A log that is itself a program, as a disassembly is, cannot be told from one.
  if (compile(*compilation.language, log, compilation.options)->runnable()) return false;
  std::string openings = "\n";
  for (std::string_view rest = log; !rest.empty();) openings += concat({openingOf(takeUntil(rest, '\n')), "\n"});

  int lead = 0;
  while (!text.empty()) {
    const std::string_view line = trim(takeUntil(text, '\n'));
    if (!line.empty()) lead += openings.find(concat({"\n", openingOf(line), "\n"})) != std::string::npos ? 2 : -1;
  }
  return lead > 0;
}

}  // namespace

void Comparison::addFinding(std::initializer_list<std::string_view> pieces) {
  verdict_->findings.push_back(concat(pieces));
}

std::string excerpt(std::string_view line, size_t offset) {
  constexpr size_t kRadius = 40;
  const size_t begin = characterStart(line, offset > kRadius + kRadius / 2 ? offset - kRadius : 0);
  const size_t end = characterStart(line, std::max(offset + kRadius, begin + 2 * kRadius));
  return concat(
      {begin > 0 ? "..." : "", printable(trim(line.substr(begin, end - begin))), end < line.size() ? "..." : ""});
}

std::string stepText(uint64_t step, Span span, const Compilation& compilation) {
  const Source& source = compilation.source;
  const std::vector<Annotation> notes = compilation.program->annotations({span.begin, span.begin + 1});
  const std::string meaning = notes.empty() || notes[0].meaning.empty() ? "" : " = " + notes[0].meaning;
  std::string_view command = source.text().substr(span.begin, span.end - span.begin);
  return concat({"step ", std::to_string(step), " (line ", std::to_string(source.lineOf(span.begin)), ": ",
                 excerpt(takeUntil(command, '\n'), 0), meaning, ")"});
}

std::unique_ptr<Comparison> startComparison(std::shared_ptr<const Compilation> compilation, std::string theirs,
                                            RunLimits limits) {
  assert(compilation->runnable());
  const bool picture = hasPngSignature(theirs) || theirs.starts_with("BM");
  return (picture ? startPictureComparison : startLogComparison)(std::move(compilation), std::move(theirs), limits);
}

bool isPictureOrLog(std::string_view bytes, std::string_view fileName, const Compilation& compilation) {
  if (hasPngSignature(bytes)) return true;
  if (languageOfFile(fileName) != nullptr) return false;
  const std::string name = lowerCase(fileName);
  if (hasBmpHeader(bytes) || name.ends_with(".bmp") || name.ends_with(".log")) return true;
  if (!compilation.runnable()) return false;

  const Result<std::string> sample = decode(bytes.substr(0, kSampleBytes));
  if (!sample) return false;
  return resemblesLog(*sample, compilation, LogKind::Main) ||
         (compilation.language->info().hasStackLog && resemblesLog(*sample, compilation, LogKind::Stack));
}

}  // namespace turtle
