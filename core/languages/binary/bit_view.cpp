#include "core/languages/binary/bit_view.hpp"

#include "core/languages/binary/command_digits.hpp"
#include "core/languages/binary/mnemonics.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

// The line stays a mnemonic as long as one can say every bit.
TextEdit flipInMnemonic(const Layout& layout, PlacedCommand command, uint32_t bit) {
  command.bits ^= Bits{1} << (31 - bit);
  const Command meaning = decode(layout, command.bits);
  const bool staysMnemonic = isWhole(layout, command) && encode(layout, meaning) == command.bits;
  return {command.span, staysMnemonic ? mnemonic(layout, meaning) : hexWords(command.bits, command.size)};
}

}  // namespace

CommandBits describeBits(const Layout& layout, const PlacedCommand& command) {
  const uint32_t count = command.size > 2 ? 32 : 16;
  CommandBits described{command.span, count, command.bits >> (32 - count), {}};
  using Role = BitField::Role;
  auto add = [&](Field field, std::string_view name, std::string_view value, Role role = Role::Operand) {
    const uint32_t first = 32 - field.shift - field.width;
    if (field.width == 0 || first >= count) return;
    auto after = std::find_if(described.fields.begin(), described.fields.end(),
                              [first](const BitField& other) { return other.first > first; });
    described.fields.insert(after, {first, field.width, std::string(name), std::string(value), role});
  };
  auto addNumber = [&](Field field, std::string_view name, Role role = Role::Operand) {
    add(field, name, std::to_string(field.read(command.bits)), role);
  };

  const Command meaning = decode(layout, command.bits);
  add(layout.opcode, "opcode", infoOf(meaning.kind).name, Role::Opcode);
  switch (meaning.kind) {
    case Kind::Position:
      addNumber(layout.x, "x");
      addNumber(layout.y, "y");
      break;
    case Kind::Direction:
      add(layout.direction, "direction", kDirectionNames[static_cast<size_t>(meaning.direction)]);
      break;
    case Kind::Move:
      addNumber(layout.distance, "distance");
      break;
    case Kind::Pen:
      add(layout.pen, "pen", meaning.down ? "down" : "up");
      addNumber(layout.red, "red", Role::Red);
      addNumber(layout.green, "green", Role::Green);
      addNumber(layout.blue, "blue", Role::Blue);
      if (!layout.palette.empty()) {
        add(layout.paletteIndex, "colour", layout.palette[layout.paletteIndex.read(command.bits)].name);
      }
      break;
  }
  return described;
}

std::string explainBits(const CommandBits& bits) {
  std::string symbols(bits.count, '-');
  std::string fields;
  for (const BitField& field : bits.fields) {
    for (uint32_t i = field.first; i < field.first + field.count; ++i) {
      symbols[i] = (bits.value >> (bits.count - 1 - i) & 1) != 0 ? '1' : '0';
    }
    fields += concat({"\n", field.name, " ", symbols.substr(field.first, field.count), ": ", field.value});
  }
  for (size_t i = bits.count - 4; i > 0; i -= 4) symbols.insert(i, 1, ' ');
  return symbols + fields;
}

std::optional<TextEdit> flipCommandBit(const Layout& layout, std::string_view text, const PlacedCommand& command,
                                       uint32_t bit, bool lowerCase) {
  if (command.size < 2 || bit >= 8U * command.size || command.form == Form::Repeat) return std::nullopt;
  if (command.form == Form::Mnemonic) return flipInMnemonic(layout, command, bit);

  std::optional<CommandDigits> digits = CommandDigits::find(text, command, lowerCase);
  if (!digits) return std::nullopt;
  const Bits flipped = Bits{1} << (31 - bit);
  digits->keep(text, flipped);
  const std::vector<Span> parts = digits->parts();
  return TextEdit{{parts.front().begin, parts.back().end}, respell(text, parts, digits->spell(command.bits ^ flipped))};
}

}  // namespace turtle::binary
