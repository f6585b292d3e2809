#include "core/languages/editable.hpp"

namespace turtle {

std::optional<EditableNumber> numberAt(const Compilation& /*compilation*/, uint32_t /*offset*/) { return std::nullopt; }

std::vector<EditableColor> colorsIn(const Compilation& /*compilation*/, Span /*range*/) { return {}; }

}  // namespace turtle
