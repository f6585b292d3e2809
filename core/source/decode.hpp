// These functions turn the bytes of a saved file into text. Programs get here through loadProgram().
#pragma once

#include <string>
#include <string_view>

#include "core/source/result.hpp"

namespace turtle {

// UTF-8 with LF line ends, from UTF-8, UTF-16 or Windows-1252 with any line ends. Fails, saying what the bytes seem to
// be, when they are not text or are over kMaxSourceBytes.
Result<std::string> decode(std::string_view bytes);

// Turns CRLF, CR and the other line separators of UTF-8 text into LF.
void normalizeLineEnds(std::string& text);

// What a file that is not a program is, by its signature: "a PNG picture". Empty if it is nothing we know.
std::string_view foreignFileKind(std::string_view bytes);

// The failure for input over kMaxSourceBytes.
Failure sourceTooLarge();

}  // namespace turtle
