// The assembler turns the text form into commands, and commands back into text. The text form is a program as lines of
// mnemonics, hex digits, bits or a dump. Lines of digits are one stream of bytes, so a command may span lines.
#pragma once

#include <string>
#include <vector>

#include "core/languages/binary/layout.hpp"
#include "core/languages/binary/text_line.hpp"

namespace turtle::binary {

// A command and its place in the text.
struct PlacedCommand {
  Span span;
  Bits bits = 0;
  uint8_t size = 0;  // in bytes
  Form form = Form::Blank;
};

struct Listing {
  // The last may be unfinished, and so may any in a text with errors.
  std::vector<PlacedCommand> commands;
  size_t wholeCount = 0;
  bool usesMnemonics = false;
  bool lowerCase = false;  // how its hex digits are written

  std::string bytes() const;
};

Listing assemble(const Layout& layout, std::string_view text, assembly::Problems& problems);

bool isWhole(const Layout& layout, const PlacedCommand& command);
// What an unfinished command of `size` bytes is: "half a set position".
std::string_view leftoverName(size_t size);

// A command a line, in hex words, so that the text means the same bytes in every layout.
std::string wordsFromBytes(const Layout& layout, std::string_view bytes);
// The command's line of the disassembly: its words, and its meaning as a comment.
void appendDisassembly(std::string& text, const Layout& layout, const PlacedCommand& command);

}  // namespace turtle::binary
