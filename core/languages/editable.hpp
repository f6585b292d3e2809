// These functions find the numbers and colours that a user can change by dragging or picking, also in a text with
// errors. Unlike other spans, theirs are in the typed text, Source::original(). A result needs its compilation no
// longer, so a drag keeps one, and each time puts textFor() in the place of what was at `span` when it began.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/languages/common/literals.hpp"
#include "core/languages/load.hpp"

namespace turtle {

struct EditableNumber : NumberRange {
  Span span;
  // Rounds to a step and keeps within the range. The result is written as the number was.
  std::function<std::string(double)> textFor;
};

struct EditableColor : ColorRange {
  Span span;
  // Writes nearest(), if possible in the way that the colour was written.
  std::function<std::string(Color)> textFor;
};

// The number that holds `offset`, or else ends there. In a word of several fields, `offset` chooses the field.
std::optional<EditableNumber> numberAt(const Compilation& compilation, uint32_t offset);

// The colours that begin inside `range`, in order. The time does not depend on the size of the program.
std::vector<EditableColor> colorsIn(const Compilation& compilation, Span range);

}  // namespace turtle
