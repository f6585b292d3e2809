// These functions find the values and colours of a `hex` program, for dragging and picking.
#pragma once

#include "core/languages/common/literals.hpp"
#include "core/languages/hex/stream.hpp"

namespace turtle::hex {

// The piece's value number `index`, with a part for each digit.
NumberLiteral valueLiteral(std::string_view text, const Stream& stream, const Piece& piece, uint32_t index);
// The four values of an A0.
ColorLiteral colorLiteral(std::string_view text, const Stream& stream, const Piece& piece);

// "dx"
std::string valueName(const Piece& piece, uint32_t index);

}  // namespace turtle::hex
