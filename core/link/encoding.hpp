// A link holds bytes in one of two ways: percent-encoded, or packed, which is compressed and in base64url. A failure's
// message is the end of a sentence that begins with the key's name.
#pragma once

#include <string>
#include <string_view>

#include "core/source/result.hpp"

namespace turtle {

// Leaves only what no chat program, mail program or Markdown file takes for the end of an address.
std::string percentEncode(std::string_view bytes);
Result<std::string> percentDecode(std::string_view text, bool plusIsSpace);

// Raw deflate in base64url without padding. Unpacking also takes padding and plain base64, and stops at
// kMaxSourceBytes.
std::string packBytes(std::string_view bytes);
Result<std::string> unpackBytes(std::string_view text);

// CRC-32 as eight lower-case hex digits.
std::string checksumOf(std::string_view bytes);

}  // namespace turtle
