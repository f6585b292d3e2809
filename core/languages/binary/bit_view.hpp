// These functions give the bit inspector the fields of a command, and the text edit that flips one of its bits.
#pragma once

#include <optional>

#include "core/languages/binary/assembler.hpp"
#include "core/languages/common/language.hpp"

namespace turtle::binary {

CommandBits describeBits(const Layout& layout, const PlacedCommand& command);

// The bits as a line of the text form, with - for those unused, then a line for each field.
std::string explainBits(const CommandBits& bits);

// `bit` counts from the most significant. None for a bit that is not written out, as under the * of a dump.
std::optional<TextEdit> flipCommandBit(const Layout& layout, std::string_view text, const PlacedCommand& command,
                                       uint32_t bit, bool lowerCase);

}  // namespace turtle::binary
