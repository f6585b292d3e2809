#include "core/languages/load.hpp"

#include <algorithm>
#include <vector>

#include "core/languages/registry.hpp"
#include "core/source/decode.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Enough of a file to tell its language by, so that detection costs the same for any size.
constexpr size_t kSampleBytes = size_t{64} << 10;
// Raw bytes are tried in every layout, and so in a smaller sample.
constexpr size_t kRawSampleBytes = 2048;
// A language is clear when it reads this well, and this much better than the next.
constexpr double kClearLikelihood = 0.25;
constexpr double kClearLead = 0.02;
// Language::textFromBytes() makes raw bytes longer, by at most this factor.
constexpr size_t kTextFormGrowth = 3;

Source sampleOf(std::string_view text) {
  if (text.size() > kSampleBytes) {
    const size_t lineEnd = text.rfind('\n', kSampleBytes);
    text = text.substr(0, lineEnd != std::string_view::npos && lineEnd > kSampleBytes / 2 ? lineEnd : kSampleBytes);
  }
  return Source(std::string(text));
}

// What the first steps of a text do in some language.
struct Trial final : Sink {
  Trial(const Language& language, const Source& source, const Options& options, uint64_t budget) {
    diagnostics = &found;
    const std::unique_ptr<Program> program = language.compile(source, options, found);
    compiles = !found.hasErrors();
    if (!compiles) return;
    const std::unique_ptr<Machine> machine = program->start();
    machine->run(budget, *this);
    steps = machine->steps();
  }
  void stroke(const Stroke& /*stroke*/) override { draws = true; }
  // With hardly a warning, as arbitrary data does not.
  bool drawsCleanly() const { return draws && found.items().size() + found.omitted() <= 1 + steps / 50; }

  Diagnostics found;
  bool compiles = false;
  bool draws = false;
  uint64_t steps = 0;
};

bool isPlausiblyRaw(const Language& language, std::string_view bytes) {
  bytes = bytes.substr(0, kRawSampleBytes);
  for (const OptionInfo& option : language.info().options) {
    for (const std::string_view choice : option.choices) {
      Options options;
      options.set(option.key, choice);
      if (Trial(language, Source(language.textFromBytes(bytes, options)), options, bytes.size()).drawsCleanly())
        return true;
    }
  }
  return false;
}

LoadedProgram loadRaw(const Language& language, std::string_view bytes, const Options& options) {
  // Bad options are for compile() to report.
  const Options valid = checkOptions(language, options) ? Options() : options;
  return {.language = &language, .text = language.textFromBytes(bytes, valid), .wasRaw = true};
}

// The first error gets the remedy of another language, unless its own remedy mends the only line.
void offerLanguage(Compilation& compilation) {
  const std::string_view text = compilation.source.text();
  const std::span<Diagnostic> items = compilation.diagnostics.amend();
  Diagnostic& first = items[compilation.diagnostics.firstError() - items.data()];
  if (first.remedy && trim(text).find('\n') == std::string_view::npos) return;
  const Language* other = suggestLanguage(*compilation.language, text);
  if (other == nullptr) return;
  first.message += concat({" (this looks like a ", other->info().name, " program)"});
  first.remedy = Remedy{.kind = Remedy::Kind::UseLanguage, .language = std::string(other->info().name)};
}

std::optional<Failure> checkOption(const LanguageInfo& info, const Option& option) {
  std::vector<std::string_view> keys;
  for (const OptionInfo& known : info.options) {
    keys.push_back(known.key);
    if (known.key != option.key) continue;
    if (known.check != nullptr) return known.check(option.value);
    if (known.choices.empty() || findName(option.value, known.choices)) return std::nullopt;
    return Failure{concat({known.key, " is ", listChoices(known.choices), ", not ", quote(option.value)})};
  }
  if (option.key == "scale") return std::nullopt;
  keys.emplace_back("scale");
  return Failure{concat({info.name, " has no option ", quote(option.key), ": it takes ", listChoices(keys),
                         didYouMean(option.key, keys)})};
}

}  // namespace

Result<LoadedProgram> loadProgram(std::string_view bytes, std::string_view fileName, const Language* chosen,
                                  const Options& options) {
  if (bytes.size() > kMaxSourceBytes) return sourceTooLarge();
  const Language* language = chosen != nullptr ? chosen : languageOfFile(fileName);
  Result<std::string> text = decode(bytes);

  if (language != nullptr) {
    if (language->info().hasRawForm && !(text && language->isTextForm(bytes, sampleOf(*text).text()))) {
      return loadRaw(*language, bytes, options);
    }
  } else {
    if (text) language = detectLanguage(*text);
    for (const Language* raw : languages()) {
      if (!raw->info().hasRawForm || (language != nullptr && language != raw)) continue;
      if (text ? raw->isTextForm(bytes, sampleOf(*text).text()) : !foreignFileKind(bytes).empty()) continue;
      if (isPlausiblyRaw(*raw, bytes)) return loadRaw(*raw, bytes, options);
      if (!text) {
        return Failure{concat({text.error(), "; if they are a ", raw->info().name, " program, end the file's name in ",
                               raw->info().extensions[0]}),
                       raw->info().name};
      }
    }
  }
  if (!text) return Failure{text.error()};
  return LoadedProgram{language, std::move(*text)};
}

const Language* detectLanguage(std::string_view text) {
  const Source sample = sampleOf(text);
  const Language* best = nullptr;
  double bestLikelihood = 0;
  double runnerUp = 0;
  for (const Language* language : languages()) {
    const double likelihood = language->likelihood(sample.text());
    runnerUp = std::max(runnerUp, std::min(likelihood, bestLikelihood));
    if (likelihood > bestLikelihood) {
      best = language;
      bestLikelihood = likelihood;
    }
  }
  return bestLikelihood >= kClearLikelihood && bestLikelihood - runnerUp >= kClearLead ? best : nullptr;
}

const Language* suggestLanguage(const Language& chosen, std::string_view text) {
  constexpr size_t kWordOrTwo = 24;
  constexpr double kUnmistakable = 0.85;
  constexpr uint64_t kTrialSteps = 1000;
  const Source sample = sampleOf(text);
  text = sample.text();
  const Language* other = detectLanguage(text);
  if (other == nullptr || other == &chosen) return nullptr;

  const Trial trial(*other, sample, {}, kTrialSteps);
  const bool chosenFits = chosen.likelihood(text) >= kClearLikelihood;
  if (trim(text).size() <= kWordOrTwo) return trial.drawsCleanly() && !chosenFits ? other : nullptr;
  const bool unmistakable = other->likelihood(text) >= kUnmistakable;
  if (chosenFits) return trial.drawsCleanly() && unmistakable ? other : nullptr;
  return trial.drawsCleanly() || unmistakable ? other : nullptr;
}

std::optional<Failure> checkOptions(const Language& language, const Options& options) {
  for (const Option& option : options.items()) {
    if (std::optional<Failure> failure = checkOption(language.info(), option)) return failure;
  }
  const Result<int> scale = exportScale(options);
  return scale ? std::nullopt : std::optional(Failure{scale.error()});
}

std::string starterFor(const Language& language, const Options& options) {
  return language.starter(checkOptions(language, options) ? Options() : options);
}

std::shared_ptr<const Compilation> compile(const Language& language, std::string text, const Options& options) {
  auto compilation = std::make_shared<Compilation>();
  Diagnostics& diagnostics = compilation->diagnostics;
  compilation->language = &language;
  if (text.size() > kMaxSourceBytes * (language.info().hasRawForm ? kTextFormGrowth : 1)) {
    diagnostics.error({}, sourceTooLarge().message);
    text.clear();
  }
  if (text.find('\r') != std::string::npos) normalizeLineEnds(text);
  compilation->source = Source(std::move(text));
  if (std::optional<Failure> failure = checkOptions(language, options)) {
    diagnostics.error({}, std::move(failure->message));
  } else {
    compilation->options = options;
  }

  const bool failedEarly = diagnostics.hasErrors();
  compilation->program = language.compile(compilation->source, compilation->options, diagnostics);
  if (diagnostics.hasErrors() && !failedEarly) offerLanguage(*compilation);
  return compilation;
}

}  // namespace turtle
