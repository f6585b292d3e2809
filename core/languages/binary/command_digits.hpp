// CommandDigits are the hex digits or the bits that spell one command in the text. They can spell other bits in the
// same places, and in the same case.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/languages/binary/assembler.hpp"
#include "core/languages/common/literals.hpp"

namespace turtle::binary {

class CommandDigits {
 public:
  // Nothing for a mnemonic, or if some of the command is under the * of a dump.
  static std::optional<CommandDigits> find(std::string_view text, const PlacedCommand& command, bool lowerCase);

  // The bits that the digit at `offset` holds; 0 if there is none.
  Bits bitsAt(uint32_t offset) const;
  // Keeps only the digits from the first to the last that hold any of `bits`.
  void keep(std::string_view text, Bits bits);

  std::vector<Span> parts() const;
  Spelling spell(Bits bits) const;

 private:
  struct Digit {
    uint32_t offset = 0;
    Field field;  // of no bits for the place where keep() adds a 0x or a space
    char written = 0;
  };

  void add(std::string_view text, Span span, Form form);
  bool mayBecomeBits(const TextLine& line) const;

  std::vector<Digit> digits_;
  int bitsLeft_ = 32;
  bool lowerCase_ = false;
};

}  // namespace turtle::binary
