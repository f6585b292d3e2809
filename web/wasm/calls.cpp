// The exports that serve the calls of an embedding page. host/messages.js checks their arguments first.
#include <algorithm>
#include <cassert>

#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/saving.hpp"
#include "web/wasm/contract.hpp"
#include "web/wasm/page.hpp"

namespace turtle::web {
namespace {

// More than any run has, and exact in a double.
constexpr double kLargestStep = 0x1p53;

// Null if the program has an error.
ui::Player* playerToCommand() {
  ui::Runner& runner = app().changeSession().runner;
  return runner.compileNow()->runnable() ? &runner.player : nullptr;
}

js::List<js::Diagnostic> diagnosticList(const ui::Runner& runner) {
  js::List<js::Diagnostic> list;
  if (runner.diagnostics() == nullptr) return list;
  for (const Diagnostic& diagnostic : runner.diagnostics()->items()) {
    const Place place = runner.compilation()->source.place(diagnostic.span.begin);
    list.append({.severity = diagnostic.severity == Severity::Error ? js::Severity::Error : js::Severity::Warning,
                 .line = place.line,
                 .column = place.column,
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
  if (const auto failure = ui::loadFromPage(app().changeSession(), language, program, given, asEdit))
    return failure->message;
  return {};
}

void exports::startPlaying() {
  if (ui::Player* player = playerToCommand()) player->play();
}

void exports::stopPlaying() { app().changeSession().runner.player.pause(); }
js::Flag exports::settled() { return app().settled(); }

void exports::stepBy(double steps) {
  const auto count = static_cast<int64_t>(std::clamp(steps, -kLargestStep, kLargestStep));
  if (ui::Player* player = playerToCommand()) player->stepBy(count);
}

void exports::seek(double step) {
  assert(step >= 0);
  if (ui::Player* player = playerToCommand())
    player->seek(step < kLargestStep ? static_cast<uint64_t>(step) : kLastStep);
}

void exports::exportPicture(const std::string& type) {
  const PictureTypeInfo* found = findPictureType(type);
  if (found == nullptr) return imports::exported({}, R"("type" must be "bmp", "png", "svg" or "gif".)");
  ui::exportPicture(app().changeSession(), found->type, [](const Result<std::string>& file) {
    imports::exported(file ? js::Bytes(*file) : js::Optional<js::Bytes>(), file.error());
  });
}

js::State exports::state() {
  const ui::Session& session = app().session();
  const ui::Player& player = session.runner.player;
  const ui::Exercise* exercise = session.activeExercise();
  // After an error the player still holds the last good program, which the page is not told of.
  const bool runs = session.runner.textIsRunnable();
  const bool hasTurtle = runs && player.machine().turtleCount() > 0;
  const TurtleState turtle = hasTurtle ? player.machine().turtle(player.machine().activeTurtle()) : TurtleState();
  return {.format = session.workspace.language().info().name,
          .code = session.workspace.document().text(),
          .step = runs ? player.step() : 0,
          .steps = runs ? std::max(player.timeline().steps(), player.step()) : 0,
          .finished = runs && player.finished() && !player.playing(),
          .playing = runs && player.playing(),
          .line = session.runner.runningLine(),
          .turtle = {.x = turtle.position.x, .y = turtle.position.y, .heading = turtle.heading, .pen = turtle.pen},
          .diagnostics = diagnosticList(session.runner),
          .goalMet = exercise != nullptr ? exercise->met() : js::Optional<js::Flag>(),
          .goalReason = exercise != nullptr ? exercise->judgement().reason : js::Optional<js::Text>(),
          .options = optionList(session.workspace.options())};
}

}  // namespace turtle::web
