// A Remedy is the one change that would mend a problem, as data. The interface offers it as a button, and the command
// line words it as a flag. So the message that it belongs to names neither.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/source/span.hpp"

namespace turtle {

struct TextEdit {
  Span span;
  std::string replacement;
};

// One of a language's settings, with a value for it.
struct Option {
  std::string key;
  std::string value;

  bool operator==(const Option&) const = default;
};

struct Remedy {
  enum class Kind : uint8_t {
    Edit,         // apply `edit`
    SetOptions,   // set each of `options`, and keep the others
    UseLanguage,  // read the same text as `language`, with that language's default options
    RaiseLimit,   // let the run take more steps
    ZoomOut,      // show the whole drawing, also outside the canvas
  };

  Kind kind = Kind::Edit;
  TextEdit edit;  // Source::toOriginal() gives its span in the typed text
  std::vector<Option> options;
  std::string language;  // its name

  bool fitsCanvas() const { return options == std::vector<Option>{{"size", "fit"}}; }
};

Remedy replacing(Span span, std::string_view replacement);

// What a user is told about a problem.
struct Advice {
  Advice() = default;
  Advice(const char* text) : message(text) {}             // NOLINT(google-explicit-constructor)
  Advice(std::string text) : message(std::move(text)) {}  // NOLINT(google-explicit-constructor)
  Advice(std::string text, std::optional<Remedy> change) : message(std::move(text)), remedy(std::move(change)) {}

  std::string message;
  std::optional<Remedy> remedy;
};

// "PROBLEM; did you mean 'NAME'?", with the remedy of NAME at `span`. Without a name, `otherwise` follows the problem.
Advice suggesting(std::string_view problem, Span span, std::string_view name, std::string_view otherwise = {});

// The name of its button: "Use 'forward'", "Use layout v5", "Use vm"; or "Keep going" for the limit.
std::string remedyLabel(const Remedy& remedy);

}  // namespace turtle
