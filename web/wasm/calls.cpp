// The exports that serve the calls of an embedding page. host/messages.js checks their arguments first.
#include <algorithm>
#include <cassert>
#include <limits>

#include "web/wasm/contract.hpp"
#include "web/wasm/page.hpp"

namespace turtle::web {
namespace {

// More than any run has, and exact in a double.
constexpr double kLargestStep = 0x1p53;

js::List<js::Diagnostic> diagnosticList(const std::vector<ui::PlacedDiagnostic>& diagnostics) {
  js::List<js::Diagnostic> list;
  for (const ui::PlacedDiagnostic& diagnostic : diagnostics) {
    list.append({.severity = diagnostic.severity == Severity::Error ? js::Severity::Error : js::Severity::Warning,
                 .line = diagnostic.place.line,
                 .column = diagnostic.place.column,
                 .message = diagnostic.message});
  }
  return list;
}

js::List<js::Option> optionList(const Options& options) {
  js::List<js::Option> list;
  for (const Option& option : options.items()) list.append({.key = option.key, .value = option.value});
  return list;
}

}  // namespace

js::Optional<js::Text> exports::load(const std::string& language, const std::string& program,
                                     const std::optional<std::vector<plain::Option>>& options, bool asEdit) {
  std::optional<Options> given;
  if (options) {
    given.emplace();
    for (const plain::Option& option : *options) given->set(option.key, option.value);
  }
  if (const auto failure = app().load(language, program, given, asEdit)) return failure->message;
  return {};
}

void exports::startPlaying() { app().play(); }
void exports::stopPlaying() { app().pause(); }
js::Flag exports::settled() { return app().settled(); }

void exports::stepBy(double steps) {
  app().stepBy(static_cast<int64_t>(std::clamp(steps, -kLargestStep, kLargestStep)));
}

void exports::seek(double step) {
  assert(step >= 0);
  app().seek(step < kLargestStep ? static_cast<uint64_t>(step) : std::numeric_limits<uint64_t>::max());
}

void exports::exportPicture(const std::string& type) {
  const PictureTypeInfo* found = findPictureType(type);
  if (found == nullptr) return imports::exported({}, R"("type" must be "bmp", "png", "svg" or "gif".)");
  app().exportPicture(found->type, [](const Result<std::string>& file) {
    imports::exported(file ? js::Bytes(*file) : js::Optional<js::Bytes>(), file.error());
  });
}

js::State exports::state() {
  const ui::PlaygroundState state = app().state();
  const TurtleState& turtle = state.turtle;
  return {.format = state.language,
          .code = state.code,
          .step = state.step,
          .steps = state.steps,
          .finished = state.finished,
          .playing = state.playing,
          .line = state.line,
          .turtle = {.x = turtle.position.x, .y = turtle.position.y, .heading = turtle.heading, .pen = turtle.pen},
          .diagnostics = diagnosticList(state.diagnostics),
          .goalMet = state.goalMet ? *state.goalMet : js::Optional<js::Flag>(),
          .goalReason = state.goalMet ? state.goalReason : js::Optional<js::Text>(),
          .options = optionList(state.options)};
}

}  // namespace turtle::web
