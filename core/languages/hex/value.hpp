// These are the numbers of `hex`. A value is two data bytes of seven bits each:
//
//   valueText(2048)      // "5000"
//   *parseValue("2000")  // -4096
#pragma once

#include <cassert>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/source/result.hpp"

namespace turtle::hex {

// Also the border of the canvas.
constexpr int kMinValue = -8192;
constexpr int kMaxValue = 8191;

constexpr bool isOpcode(uint8_t byte) { return byte >= 0x80; }

// The high byte, then the low one.
constexpr uint16_t encodeValue(int value) {
  assert(value >= kMinValue && value <= kMaxValue);
  const int raised = value - kMinValue;
  return static_cast<uint16_t>(raised / 128 * 256 + raised % 128);
}
constexpr int decodeValue(uint8_t high, uint8_t low) { return high * 128 + low + kMinValue; }

// Four upper-case digits.
std::string valueText(int value);

// For what a person typed: a whole number to its four digits, and digits to their value. A failure says what is wrong.
Result<std::string> encodeNumber(std::string_view number);
Result<int> parseValue(std::string_view digits);

}  // namespace turtle::hex
