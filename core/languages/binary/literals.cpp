#include "core/languages/binary/literals.hpp"

#include <bit>

#include "core/languages/binary/bit_view.hpp"
#include "core/languages/binary/command_digits.hpp"
#include "core/languages/binary/language.hpp"
#include "core/languages/binary/mnemonics.hpp"
#include "core/languages/common/numerals.hpp"

namespace turtle::binary {
namespace {

constexpr int kNibbleStep = 16;
constexpr Bits kFirstWord = 0xFFFF0000;

std::optional<ColorLiteral> mnemonicColor(const Layout& layout, assembly::Word code, const ColorRange& range) {
  const std::vector<TokenWord> words = tokenWords(language(), code);
  if (layout.palette.empty()) return channelsLiteral(std::span(words).subspan(2), kNibbleStep);
  if (words.size() != 3) return std::nullopt;
  return ColorLiteral{range, {words[2].span()}, [&layout](Color color) {
                        const Bits bits = encode(layout, {.kind = Kind::Pen, .color = color});
                        return Spelling{std::string(layout.palette[layout.paletteIndex.read(bits)].name)};
                      }};
}

}  // namespace

std::optional<NumberLiteral> operandAt(assembly::Word line, uint32_t offset) {
  const std::optional<Numeral> found = findNumeral(language(), line, offset);
  const std::optional<Kind> kind = found ? findMnemonic(found->instruction) : std::nullopt;
  if (!kind || kind == Kind::Direction) return std::nullopt;
  const int coordinate = found->operand == 0 ? kMaxX : kMaxY;
  return wholeLiteral(found->word, rangeUpTo(kind == Kind::Pen    ? kMaxNibble
                                             : kind == Kind::Move ? kMaxDistance
                                                                  : coordinate));
}

std::optional<NumberLiteral> fieldAt(const Layout& layout, std::string_view text, const PlacedCommand& command,
                                     uint32_t offset, bool lowerCase) {
  std::optional<CommandDigits> digits = CommandDigits::find(text, command, lowerCase);
  const Bits pointed = digits ? digits->bitsAt(offset) : 0;
  if (pointed == 0) return std::nullopt;

  // The field with the most bits in that digit, or else the nearest.
  const int begin = std::countl_zero(pointed);
  const int end = begin + std::popcount(pointed);
  int mostShared = INT32_MIN;
  Field field;
  std::string name;
  for (const BitField& other : describeBits(layout, command).fields) {
    const auto first = static_cast<int>(other.first);
    const auto count = static_cast<int>(other.count);
    const int shared = std::min(end, first + count) - std::max(begin, first);
    if (other.role == BitField::Role::Opcode || shared <= mostShared) continue;
    mostShared = shared;
    field = {static_cast<uint8_t>(32 - first - count), static_cast<uint8_t>(count)};
    name = other.name;
  }

  NumberRange range = rangeUpTo((1 << field.width) - 1);
  range.value = field.read(command.bits);
  range.name = std::move(name);
  digits->keep(text, field.mask() | pointed);
  return NumberLiteral{std::move(range), digits->parts(),
                       [digits = *digits, field, others = command.bits & ~field.mask()](double value) {
                         return digits.spell(others | field.write(static_cast<uint32_t>(value)));
                       }};
}

std::optional<ColorLiteral> colorOf(const Layout& layout, std::string_view text, const PlacedCommand& command,
                                    bool lowerCase) {
  const Command meaning = decode(layout, command.bits);
  if (meaning.kind != Kind::Pen) return std::nullopt;
  const ColorRange range{meaning.color, layout.palette, kNibbleStep};
  if (command.form == Form::Mnemonic) return mnemonicColor(layout, assembly::wordAt(text, command.span), range);

  std::optional<CommandDigits> digits = CommandDigits::find(text, command, lowerCase);
  if (!digits) return std::nullopt;
  digits->keep(text, kFirstWord);
  const Bits mask = layout.red.mask() | layout.green.mask() | layout.blue.mask() | layout.paletteIndex.mask();
  return ColorLiteral{
      range, digits->parts(), [digits = *digits, &layout, mask, bits = command.bits](Color color) {
        return digits.spell((bits & ~mask) | (encode(layout, {.kind = Kind::Pen, .color = color}) & mask));
      }};
}

}  // namespace turtle::binary
