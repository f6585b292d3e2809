// The calls of an embedding page. messages.js checks their arguments and waits until they have taken effect.
#include <algorithm>
#include <limits>

#include "web/bridge.hpp"
#include "web/page.hpp"

namespace turtle::web {
namespace {

// Past any run, and exact in a double.
constexpr double kFarthestStep = 0x1p53;

void putDiagnostics(const std::vector<ui::PlacedDiagnostic>& diagnostics) {
  const List list("diagnostics");
  for (const ui::PlacedDiagnostic& diagnostic : diagnostics) {
    const Record record;
    put("severity", diagnostic.severity == Severity::Error ? "error" : "warning");
    put("line", diagnostic.place.line);
    put("column", diagnostic.place.column);
    put("message", diagnostic.message);
  }
}

void putTurtle(const TurtleState& turtle) {
  const Record record("turtle");
  put("x", turtle.position.x);
  put("y", turtle.position.y);
  put("heading", turtle.heading);
  putFlag("pen", turtle.pen);
}

}  // namespace

// Takes the format, the program, then each option's key and value. Gives the reason if it fails.
TURTLE_EXPORT void load(bool asEdit, bool hasOptions) {
  const std::string format = takeText();
  const std::string bytes = takeText();
  Options options;
  while (hasText()) {
    const std::string key = takeText();
    options.set(key, takeText());
  }
  const auto failure = app().load(format, bytes, hasOptions ? std::optional(options) : std::nullopt, asEdit);
  if (failure) put({}, failure->message);
}

TURTLE_EXPORT void startPlaying() { app().play(); }
TURTLE_EXPORT void stopPlaying() { app().pause(); }
TURTLE_EXPORT bool settled() { return app().settled(); }

TURTLE_EXPORT void stepBy(double steps) {
  app().stepBy(static_cast<int64_t>(std::clamp(steps, -kFarthestStep, kFarthestStep)));
}

TURTLE_EXPORT void seek(double step) {
  app().seek(step < kFarthestStep ? static_cast<uint64_t>(step) : std::numeric_limits<uint64_t>::max());
}

// Takes the type. The page's exported() gets the bytes, or the reason as a text.
TURTLE_EXPORT void exportPicture() {
  const auto done = [](const Result<std::string>& file) {
    if (file) {
      putBytes({}, *file);
    } else {
      put({}, file.error());
    }
    callPage("exported");
  };
  const PictureTypeInfo* type = findPictureType(takeText());
  if (type == nullptr) return done(Failure{R"("type" must be "bmp", "png", "svg" or "gif".)"});
  app().exportPicture(type->type, done);
}

TURTLE_EXPORT void state() {
  const ui::PlaygroundState state = app().state();
  const Record record;
  put("format", state.format);
  put("code", state.code);
  put("step", static_cast<double>(state.step));
  put("steps", static_cast<double>(state.steps));
  putFlag("finished", state.finished);
  putFlag("playing", state.playing);
  put("line", state.line);
  putTurtle(state.turtle);
  putDiagnostics(state.diagnostics);
  if (state.goalMet) {
    putFlag("goalMet", *state.goalMet);
    put("goalReason", state.goalReason);
  }
  const Record options("options");
  for (const Option& option : state.options.items()) put(option.key, option.value);
}

}  // namespace turtle::web
