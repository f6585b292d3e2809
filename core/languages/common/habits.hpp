// A habit is something that people bring from Logo or from Python's turtle, such as `for i in range(4):`. Each language
// has a table that says what to write in its place.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/languages/common/assembly.hpp"
#include "core/languages/common/language.hpp"
#include "core/source/diagnostics.hpp"
#include "core/source/source.hpp"

namespace turtle {

enum class Habit : uint8_t {
  Move,
  MoveBack,
  Turn,
  PenUp,
  PenDown,
  Color,
  Loop,
  Procedure,
  Variable,
  Condition,
  FillOrText,
  Setup
};

// The name that `code` starts with, without an object before it: "forward" for `t.forward(100)`.
std::string_view commandName(std::string_view code);
// `code` is a line without its indentation.
std::optional<Habit> habitOf(std::string_view code);

struct HabitAdvice {
  Habit habit;
  std::string_view says;
  std::string_view instead;  // the words that can take the place of the habit's first, if there are any
};

// The start of the line that holds `offset`, without its indentation: enough to tell a habit by.
assembly::Word lineStart(const Source& source, uint32_t offset);

// Rewords the first problem of each line that shows a habit. From Loop on, one with no row in `table` is said
// not to exist in the language.
void adviseOnHabits(std::span<const HabitAdvice> table, const LanguageInfo& language, const Source& source,
                    Diagnostics& diagnostics);

}  // namespace turtle
