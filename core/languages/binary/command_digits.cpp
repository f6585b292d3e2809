#include "core/languages/binary/command_digits.hpp"

#include <algorithm>

#include "core/languages/common/numerals.hpp"

namespace turtle::binary {
namespace {

// More than the length of any line that can be read as bits.
constexpr uint32_t kLongestBitLine = 256;

}  // namespace

std::optional<CommandDigits> CommandDigits::find(std::string_view text, const PlacedCommand& command, bool lowerCase) {
  if (command.form == Form::Mnemonic || command.form == Form::Repeat) return std::nullopt;
  CommandDigits found;
  const Span span = command.span;
  if (assembly::wordAt(text, span).text.find('\n') == std::string_view::npos) {
    found.add(text, span, command.form);  // without reading its line, which may be the whole program
  } else {
    for (uint32_t offset = span.begin; offset < span.end;) {
      const assembly::Word whole = assembly::lineAround(text, offset);
      const TextLine line = classify(whole);
      if (line.hasDigits()) {
        found.add(text, {std::max(line.code.begin, span.begin), std::min(line.code.end(), span.end)}, line.form);
      }
      offset = whole.end() + 1;
    }
  }
  if (found.bitsLeft_ != 32 - 8 * command.size) return std::nullopt;
  std::string written;
  for (const Digit& digit : found.digits_) written += digit.written;
  found.lowerCase_ = hasLowerCaseHex(written, lowerCase || isDump(command.form));
  return found;
}

void CommandDigits::add(std::string_view text, Span span, Form form) {
  const uint8_t width = isInBits(form) ? 1 : 4;
  for (uint32_t at = span.begin; at < span.end; ++at) {
    if (assembly::hasHexPrefix(text.substr(at))) {
      ++at;
    } else if (!assembly::isSeparator(text[at])) {
      bitsLeft_ -= width;
      digits_.push_back({at, {static_cast<uint8_t>(bitsLeft_), width}, text[at]});
    }
  }
}

Bits CommandDigits::bitsAt(uint32_t offset) const {
  for (const Digit& digit : digits_) {
    if (digit.offset == offset) return digit.field.mask();
  }
  return 0;
}

void CommandDigits::keep(std::string_view text, Bits bits) {
  const auto holds = [bits](const Digit& digit) { return (digit.field.mask() & bits) != 0; };
  assert(std::any_of(digits_.begin(), digits_.end(), holds));
  while (!holds(digits_.back())) digits_.pop_back();
  digits_.erase(digits_.begin(), std::find_if(digits_.begin(), digits_.end(), holds));

  // Two kinds of line could be misread with other digits. Hex with 16 or 32 digits, all 0 or 1, is bits, unless it has
  // a 0x. And without a wide gap, a dump's column of characters is known only by agreeing with the digits.
  for (size_t i = 0; i < digits_.size();) {
    const TextLine line = classify(assembly::lineAround(text, digits_[i].offset, kLongestBitLine));
    const auto insert = [&](uint32_t offset, char guard) {
      digits_.insert(digits_.begin() + static_cast<ptrdiff_t>(i++), {offset, {}, guard});
    };
    if (mayBecomeBits(line)) insert(line.code.begin, 'x');
    do {
      ++i;
    } while (i < digits_.size() && digits_[i].offset < line.code.end());
    const bool endsWithColumn = line.form == Form::Xxd && line.comment && digits_[i - 1].offset < line.code.end();
    if (endsWithColumn && line.comment.begin == line.code.end() + 1) insert(line.code.end(), ' ');
  }
}

bool CommandDigits::mayBecomeBits(const TextLine& line) const {
  if (line.form != Form::Hex) return false;
  std::string zeroed(line.code.text);
  for (const Digit& digit : digits_) {
    if (line.code.span().contains(digit.offset)) zeroed[digit.offset - line.code.begin] = '0';
  }
  return classify({zeroed}).form == Form::BitLine;
}

std::vector<Span> CommandDigits::parts() const {
  std::vector<Span> parts;
  for (const Digit& digit : digits_) parts.push_back({digit.offset, digit.offset + (digit.field.width > 0 ? 1 : 0)});
  return parts;
}

Spelling CommandDigits::spell(Bits bits) const {
  Spelling spelling;
  for (const Digit& digit : digits_) {
    const uint32_t value = digit.field.read(bits);
    const std::string text = value == 0 && digit.written == '-' ? "-" : hexDigits(value, 1);
    spelling.push_back(digit.field.width > 0  ? (lowerCase_ ? lowerCase(text) : text)
                       : digit.written == 'x' ? "0x"
                                              : " ");
  }
  return spelling;
}

}  // namespace turtle::binary
