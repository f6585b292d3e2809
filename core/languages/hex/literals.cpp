#include "core/languages/hex/literals.hpp"

#include <algorithm>

#include "core/languages/common/numerals.hpp"
#include "core/languages/hex/value.hpp"

namespace turtle::hex {
namespace {

// The units in a pixel of the usual canvas.
constexpr double kUnitsPerPixel = 16;

// The digits of some values in a row. Anything may lie between them, even between the two of a byte.
struct Digits {
  Digits(std::string_view text, const Stream& stream, uint32_t firstByte, uint32_t values) {
    std::string written;
    for (uint32_t i = firstByte; i < firstByte + 2 * values; ++i) {
      for (const uint32_t at : {stream.byteSpans[i].begin, stream.byteSpans[i].end - 1}) {
        parts.push_back({at, at + 1});
        written += text[at];
      }
    }
    lower = hasLowerCaseHex(written, stream.lowerCase);
  }

  std::vector<Span> parts;
  bool lower;
};

Spelling spell(std::initializer_list<int> values, bool lower) {
  Spelling spelling;
  for (const int value : values) {
    for (const char digit : valueText(value)) spelling.emplace_back(1, lower ? lowerCase(digit) : digit);
  }
  return spelling;
}

}  // namespace

NumberLiteral valueLiteral(std::string_view text, const Stream& stream, const Piece& piece, uint32_t index) {
  NumberRange range = piece.action == Action::Move
                          ? NumberRange{.min = kMinValue, .max = kMaxValue, .perPixel = kUnitsPerPixel}
                          : rangeUpTo(piece.action == Action::Color ? 255 : 1);
  range.value = stream.value(piece, index);
  range.name = valueName(piece, index);
  Digits digits(text, stream, piece.data + 2 * index, 1);
  return {std::move(range), std::move(digits.parts),
          [lower = digits.lower](double value) { return spell({static_cast<int>(value)}, lower); }};
}

ColorLiteral colorLiteral(std::string_view text, const Stream& stream, const Piece& piece) {
  assert(piece.action == Action::Color);
  const auto channel = [&](uint32_t i) { return static_cast<uint8_t>(std::clamp(stream.value(piece, i), 0, 255)); };
  Digits digits(text, stream, piece.data, valueCount(Action::Color));
  return {{.color = {channel(0), channel(1), channel(2), channel(3)}, .hasAlpha = true},
          std::move(digits.parts),
          [lower = digits.lower](Color color) {
            return spell({color.r, color.g, color.b, color.a}, lower);
          }};
}

std::string valueName(const Piece& piece, uint32_t index) {
  assembly::Words operands({infoOf(piece.action).operands});
  for (uint32_t i = 0; i < index; ++i) operands.next();
  return lowerCase(operands.next().text);
}

}  // namespace turtle::hex
