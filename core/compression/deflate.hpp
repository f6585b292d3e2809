// These functions give deflate (RFC 1951), the compression of PNG files and links, and its checksums. They use zlib.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace turtle {

// Each part of a stream ends on a byte boundary and refers to no other part, so parts can be joined and repeated.
enum class StreamPart : uint8_t { NotLast, Last };

// Raw deflate, without a header. `level` is zlib's, from 1 (fastest) to 9 (smallest). Empty if memory ran out.
std::string deflatePart(std::string_view bytes, int level, StreamPart part);

uint32_t crc32Of(std::string_view bytes);

constexpr uint32_t kAdler32OfNothing = 1;
// `before` is the checksum of all that came before `bytes`.
uint32_t adler32Of(std::string_view bytes, uint32_t before);

}  // namespace turtle
