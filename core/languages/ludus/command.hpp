// readCommand() checks one command's verb and arguments, and computes the turtle's state after it.
#pragma once

#include <optional>
#include <string>

#include "core/languages/ludus/program.hpp"

namespace turtle::ludus {

enum class JsonKind : uint8_t { Number, String, Boolean, Null, Array, Object };

struct JsonValue {
  JsonKind kind = JsonKind::Null;
  Span span;
  double number = 0;  // 1 or 0 for a boolean
  std::string text;   // of a string
};

inline Span insideQuotes(Span string) { return {string.begin + 1, string.end - 1}; }

// The elements of a command's array, the verb first.
struct CommandText {
  static constexpr size_t kKept = 12;  // more than any verb takes; the rest are only counted

  Span span;
  JsonValue values[kKept];
  size_t count = 0;
};

// Warns and gives nothing if the command must be skipped. `source` is the text that the spans are in.
std::optional<Command> readCommand(const CommandText& text, const Pose& before, std::string_view source,
                                   Diagnostics& diagnostics);

}  // namespace turtle::ludus
