// Reads the instruction on one line, and says in a learner's words what is wrong with it.
#pragma once

#include <optional>
#include <string_view>

#include "core/languages/script/program.hpp"
#include "core/languages/script/words.hpp"

namespace turtle::script {

struct Statement {
  Op op;
  std::string_view name;  // of a block or a call
};

// `reader` stands after the line's `first` word. A statement with bad operands is still given, so that its body is
// known.
std::optional<Statement> readStatement(const Word& first, WordReader& reader, Diagnostics& diagnostics);

}  // namespace turtle::script
