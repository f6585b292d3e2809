// These functions find the numbers and colours of a `binary` program, for dragging and picking: the operands of a
// mnemonic, and the fields inside a command's digits.
#pragma once

#include <optional>

#include "core/languages/binary/assembler.hpp"
#include "core/languages/common/literals.hpp"

namespace turtle::binary {

// `line` may have errors.
std::optional<NumberLiteral> operandAt(assembly::Word line, uint32_t offset);

// For a whole command. `lowerCase` is for digits that have no letter yet.
std::optional<NumberLiteral> fieldAt(const Layout& layout, std::string_view text, const PlacedCommand& command,
                                     uint32_t offset, bool lowerCase);
std::optional<ColorLiteral> colorOf(const Layout& layout, std::string_view text, const PlacedCommand& command,
                                    bool lowerCase);

}  // namespace turtle::binary
