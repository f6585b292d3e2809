#include "core/languages/hex/value.hpp"

#include "core/languages/common/assembly.hpp"
#include "core/source/text.hpp"

namespace turtle::hex {

std::string valueText(int value) { return hexDigits(encodeValue(value), 4); }

Result<std::string> encodeNumber(std::string_view number) {
  const std::optional<int64_t> value = parseInteger(trim(number));
  if (!value || *value < kMinValue || *value > kMaxValue) {
    return Failure{concat({quote(number), " is not a whole number from -8192 to 8191"})};
  }
  return valueText(static_cast<int>(*value));
}

Result<int> parseValue(std::string_view digits) {
  std::string joined;
  for (assembly::Words words({digits}); const assembly::Word word = words.next();) {
    joined += assembly::withoutHexPrefix(word).text;
  }
  if (joined.size() != 4 || !allHexDigits(joined)) {
    return Failure{concat({quote(digits), " is not a value: a value is four hex digits, such as 4000"})};
  }
  const uint8_t high = hexByte(joined[0], joined[1]);
  const uint8_t low = hexByte(joined[2], joined[3]);
  if (isOpcode(high) || isOpcode(low)) {
    return Failure{concat({quote(digits), " is not a value: each of its two bytes must be from 00 to 7F"})};
  }
  return decodeValue(high, low);
}

}  // namespace turtle::hex
