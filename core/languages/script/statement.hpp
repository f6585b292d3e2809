// readStatement() reads the instruction on one line, and says in a learner's words what is wrong with it.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/languages/script/program.hpp"
#include "core/languages/script/words.hpp"

namespace turtle::script {

struct Statement {
  Op op;
  std::string_view name;  // of a block or a call
};

// `reader` is just past the line's `first` word. A statement with bad operands is still returned, for its body.
std::optional<Statement> readStatement(const Word& first, WordReader& reader, Diagnostics& diagnostics);

// Once all lines are read: says what habits from other languages mean here, and offers to rewrite their lines.
void explainErrors(const Source& source, std::span<const std::string_view> blocks, Diagnostics& diagnostics);

}  // namespace turtle::script
