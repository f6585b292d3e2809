// This file implements the installed library's header, core/include/turtle/turtle.hpp, on top of the core's jobs.
#include "core/api/step_recorder.hpp"
#include "core/compare/compare.hpp"
#include "core/convert/convert.hpp"
#include "core/export/export.hpp"
#include "core/include/turtle/turtle.hpp"
#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "core/version.hpp"

namespace turtle::api {
namespace {

turtle::Options toCoreOptions(const Options& options) {
  turtle::Options converted;
  for (const auto& [key, value] : options) converted.set(key, value);
  return converted;
}

// How a user of the library applies a remedy: "set the option layout=v5". Empty if its message says all.
std::string settingFor(const std::optional<Remedy>& remedy) {
  if (!remedy) return {};
  if (remedy->kind == Remedy::Kind::UseLanguage) return "set Settings::format to " + remedy->language;
  if (remedy->kind == Remedy::Kind::RaiseLimit)
    return "if the program needs to run this long, raise Settings::maxSteps";
  std::string text;
  for (const auto& [key, value] : remedy->options)
    text += concat({text.empty() ? "set the option " : " and ", key, "=", value});
  return text;
}

Outcome withFailure(Outcome outcome, std::string message) {
  outcome.ok = false;
  outcome.problems.push_back({.message = std::move(message)});
  return outcome;
}

Result<std::shared_ptr<const Compilation>> compileBytes(std::string_view bytes, const Settings& settings) {
  const Result<const Language*> chosen = settings.format.empty() ? nullptr : findLanguage(settings.format);
  if (!chosen) return Failure{chosen.error()};
  const turtle::Options options = toCoreOptions(settings.options);
  Result<LoadedProgram> loaded = loadProgram(bytes, settings.fileName, *chosen, options);
  if (!loaded) return Failure{loaded.error()};
  if (loaded->language == nullptr) return Failure{"cannot tell which language this is in; set Settings::format"};
  return compile(*loaded->language, std::move(loaded->text), options);
}

}  // namespace

static_assert(Program::kEnd == kLastStep);

struct Program::State {
  std::shared_ptr<const Compilation> compilation;  // null when there was no program to compile
  RunLimits limits;
  Outcome loading;

  Outcome outcomeOf(const Diagnostics& diagnostics) const {
    Outcome outcome{.ok = !diagnostics.hasErrors()};
    for (const Diagnostic& item : diagnostics.items()) {
      const Place place = compilation->source.place(item.span.begin);
      const std::string setting = settingFor(item.remedy);
      outcome.problems.push_back({item.severity == Severity::Error, place.line, place.column,
                                  concat({item.message, setting.empty() ? "" : "; ", setting})});
    }
    if (diagnostics.omitted() > 0) {
      outcome.problems.push_back({.error = false, .message = "and " + formatCount(diagnostics.omitted()) + " more"});
    }
    return outcome;
  }
};

std::string_view version() { return kVersion; }

std::vector<std::string> formats() {
  std::vector<std::string> names;
  for (const Language* language : languages()) names.emplace_back(language->info().name);
  return names;
}

Program::Program(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Program Program::load(std::string_view bytes, const Settings& settings) {
  auto state = std::make_shared<State>();
  state->limits.maxSteps = settings.maxSteps;
  if (const auto compilation = compileBytes(bytes, settings)) {
    state->compilation = *compilation;
    state->loading = state->outcomeOf(state->compilation->diagnostics);
  } else {
    state->loading = withFailure({}, compilation.error());
  }
  return Program(std::move(state));
}

bool Program::ok() const { return state_->loading.ok; }

const std::vector<Problem>& Program::problems() const { return state_->loading.problems; }

std::string_view Program::format() const {
  return state_->compilation ? state_->compilation->language->info().name : std::string_view();
}

Outcome Program::render(std::string_view type, uint64_t step) const {
  if (!ok()) return state_->loading;
  const PictureTypeInfo* info = findPictureType(type);
  if (info == nullptr) return withFailure({}, quote(type) + " is not a picture type: use bmp, png, svg or gif");

  const auto job =
      startExport(state_->compilation, info->type, {.untilStep = step, .maxSteps = state_->limits.maxSteps});
  job->finish();
  Outcome outcome = state_->outcomeOf(job->diagnostics());
  if (!job->file()) return withFailure(std::move(outcome), job->file().error());
  outcome.output = *job->file();
  return outcome;
}

Outcome Program::trace(const std::function<bool(const Step&)>& onStep) const {
  if (!ok()) return state_->loading;
  StepRecorder recorder(state_->compilation, state_->limits);
  const Step* step = recorder.next();
  while (step != nullptr && onStep(*step)) step = recorder.next();
  return state_->outcomeOf(recorder.run().diagnostics());
}

Outcome Program::log(const std::function<bool(std::string_view)>& onText, Log kind) const {
  if (!ok()) return state_->loading;
  if (kind == Log::Stack && !state_->compilation->language->info().hasStackLog) {
    return withFailure({}, std::string(format()) + " has no stack log");
  }
  std::string text;
  Sink sink;
  sink.log = &text;
  sink.logKind = kind == Log::Stack ? LogKind::Stack : LogKind::Main;
  Run run(state_->compilation, sink, state_->limits);
  for (bool done = false; !done; text.clear()) {
    done = run.work([&] { return text.size() < kLogPieceBytes; });
    if (!text.empty() && !onText(text)) break;
  }
  return state_->outcomeOf(run.diagnostics());
}

Outcome Program::compare(std::string_view theirs) const {
  if (!ok()) return state_->loading;
  const auto job = startComparison(state_->compilation, std::string(theirs), state_->limits);
  job->finish();
  Outcome outcome = state_->outcomeOf(job->diagnostics());
  const Result<Verdict>& verdict = job->verdict();
  if (!verdict) return withFailure(std::move(outcome), verdict.error());
  outcome.same = verdict->same;
  outcome.notes = verdict->findings;
  if (verdict->remedy) outcome.notes[verdict->details - 1] += " If so, " + settingFor(verdict->remedy) + ".";
  if (verdict->overlay) outcome.output = encodePng(*verdict->overlay);
  return outcome;
}

Outcome Program::convert(std::string_view target, const Options& targetOptions) const {
  if (!ok()) return state_->loading;
  const Result<const Language*> language = findLanguage(target);
  if (!language) return withFailure({}, language.error());
  const turtle::Options options = toCoreOptions(targetOptions);
  if (const auto failure = checkOptions(**language, options)) return withFailure({}, failure->message);

  const auto job = startConversion(state_->compilation, **language, options, state_->limits);
  job->finish();
  Outcome outcome = state_->outcomeOf(job->diagnostics());
  const Result<Converted>& converted = job->result();
  if (!converted) return withFailure(std::move(outcome), converted.error());
  outcome.output = converted->text;
  outcome.notes = converted->notes;
  for (const Option& option : converted->options.items()) outcome.options[option.key] = option.value;
  return outcome;
}

}  // namespace turtle::api
