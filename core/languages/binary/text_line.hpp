// These functions find which form one line of text is written in, and read the bytes that its digits spell.
//
//   TextLine line = classify(word);
//   if (line.hasDigits() && checkDigits(line, problems)) {
//     PlacedByte byte;
//     for (LineBytes bytes(line); bytes.next(byte);) use(byte);
//   }
#pragma once

#include "core/languages/common/assembly.hpp"

namespace turtle::binary {

enum class Form : uint8_t {
  Blank,
  Mnemonic,  // move 10
  Hex,       // 800A
  BitLine,   // 10-- --00 0000 1010
  Xxd,       // 00000000: 800a  ..
  XxdBits,   // 00000000: 10000000 00001010  ..
  Hexdump,   // 00000000  80 0a  |..|
  Repeat,    // *, which means copies of a dump's last line
};

inline bool isDump(Form form) { return form == Form::Xxd || form == Form::XxdBits || form == Form::Hexdump; }
inline bool isInBits(Form form) { return form == Form::BitLine || form == Form::XxdBits; }

struct TextLine {
  Form form = Form::Blank;
  assembly::Word address;  // of a dump, without a colon
  assembly::Word code;
  assembly::Word comment;  // a comment, or a dump's column of characters

  bool hasDigits() const { return form == Form::Hex || form == Form::BitLine || isDump(form); }
};

TextLine classify(assembly::Word line);

// Whether the line's digits make whole bytes; if not, says why.
bool checkDigits(const TextLine& line, assembly::Problems& problems);

struct PlacedByte {
  uint8_t value = 0;
  Span span;
  bool opensWord = false;  // it is written as the first half of a 16-bit word
};

// Reads the bytes of a line that has passed checkDigits().
class LineBytes {
 public:
  explicit LineBytes(const TextLine& line) : form_(line.form), words_(line.code) {}

  bool next(PlacedByte& byte);

 private:
  Form form_;
  assembly::Words words_;
  assembly::Word digits_;  // what is left of the current word
  bool atStart_ = true;
};

}  // namespace turtle::binary
