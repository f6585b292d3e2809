#include "core/link/encoding.hpp"

#include <lodepng.h>

#include <cstdint>
#include <cstdlib>

#include "core/compression/deflate.hpp"
#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

constexpr std::string_view kBase64Url = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr unsigned kInflateOutputTooLarge = 109;  // LodePNG's error code
constexpr int kLinkLevel = 9;

std::string toBase64Url(std::string_view bytes) {
  std::string text;
  uint32_t bits = 0;
  int count = 0;
  for (const char byte : bytes) {
    bits = bits << 8 | static_cast<uint8_t>(byte);
    for (count += 8; count >= 6; count -= 6) text += kBase64Url[bits >> (count - 6) & 63];
  }
  if (count > 0) text += kBase64Url[bits << (6 - count) & 63];
  return text;
}

Result<std::string> fromBase64Url(std::string_view text) {
  while (text.ends_with('=')) text.remove_suffix(1);
  std::string bytes;
  uint32_t bits = 0;
  int count = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t digit = kBase64Url.find(text[at] == '+' ? '-' : text[at] == '/' ? '_' : text[at]);
    if (digit == std::string_view::npos) return Failure{"is damaged at " + quote(text.substr(at))};
    bits = bits << 6 | static_cast<uint32_t>(digit);
    count += 6;
    if (count >= 8) {
      count -= 8;
      bytes += static_cast<char>(bits >> count);
    }
  }
  return bytes;
}

}  // namespace

std::string percentEncode(std::string_view bytes) {
  std::string text;
  for (size_t at = 0; at < bytes.size(); ++at) {
    const char c = bytes[at];
    const bool inside = at + 1 < bytes.size();
    if (isLetter(c) || isDigit(c) || (inside && (c == '-' || c == '.' || c == '/'))) {
      text += c;
    } else {
      appendHex(text += '%', static_cast<uint8_t>(c), 2);
    }
  }
  return text;
}

Result<std::string> percentDecode(std::string_view text, bool plusIsSpace) {
  std::string bytes;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '%') {
      bytes += plusIsSpace && text[at] == '+' ? ' ' : text[at];
      continue;
    }
    if (text.size() - at < 3) return Failure{"is cut off: it ends in " + quote(text.substr(at))};
    const int high = hexDigitValue(text[at + 1]);
    const int low = hexDigitValue(text[at + 2]);
    if (high < 0 || low < 0) {
      return Failure{concat({"is damaged at ", quote(text.substr(at, 3)), " (a percent sign is written %25)"})};
    }
    bytes += static_cast<char>(high << 4 | low);
    at += 2;
  }
  return bytes;
}

std::string packBytes(std::string_view bytes) { return toBase64Url(deflatePart(bytes, kLinkLevel, StreamPart::Last)); }

Result<std::string> unpackBytes(std::string_view text) {
  Result<std::string> packed = fromBase64Url(text);
  if (!packed) return packed;

  LodePNGDecompressSettings settings = lodepng_default_decompress_settings;
  settings.max_output_size = kMaxSourceBytes;
  unsigned char* buffer = nullptr;
  size_t size = 0;
  const auto* input = reinterpret_cast<const unsigned char*>(packed->data());
  const unsigned error = lodepng_inflate(&buffer, &size, input, packed->size(), &settings);
  std::string bytes(reinterpret_cast<const char*>(buffer), error == 0 ? size : 0);
  std::free(buffer);
  if (error == kInflateOutputTooLarge) return Failure{"unpacks to more than the limit of 16 MiB"};
  if (error != 0) return Failure{"is cut off or damaged"};
  return bytes;
}

std::string checksumOf(std::string_view bytes) { return lowerCase(hexDigits(crc32Of(bytes), 8)); }

}  // namespace turtle
