#include "core/compression/deflate.hpp"

#include <lodepng.h>
#include <zlib.h>

#include <cassert>

// LodePNG is built without a CRC of its own, and calls this one.
unsigned lodepng_crc32(const unsigned char* buf, size_t len) { return static_cast<unsigned>(crc32_z(0, buf, len)); }

namespace turtle {
namespace {

constexpr int kRawWindowBits = -MAX_WBITS;  // a negative number asks for no header
constexpr int kMemoryLevel = 8;             // zlib's default
constexpr size_t kFlushBytes = 16;          // deflateBound() does not count the empty block of a flush

const Bytef* zlibBytes(std::string_view bytes) { return reinterpret_cast<const Bytef*>(bytes.data()); }

}  // namespace

std::string deflatePart(std::string_view bytes, int level, StreamPart part) {
  assert(level >= Z_BEST_SPEED && level <= Z_BEST_COMPRESSION);
  z_stream stream{};
  if (deflateInit2(&stream, level, Z_DEFLATED, kRawWindowBits, kMemoryLevel, Z_DEFAULT_STRATEGY) != Z_OK) return {};
  std::string packed(deflateBound(&stream, bytes.size()) + kFlushBytes, '\0');
  stream.next_in = zlibBytes(bytes);
  stream.avail_in = static_cast<uInt>(bytes.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, part == StreamPart::Last ? Z_FINISH : Z_SYNC_FLUSH);
  assert(stream.avail_in == 0 && stream.avail_out > 0);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

uint32_t crc32Of(std::string_view bytes) { return lodepng_crc32(zlibBytes(bytes), bytes.size()); }

uint32_t adler32Of(std::string_view bytes, uint32_t before) {
  return bytes.empty() ? before : static_cast<uint32_t>(adler32_z(before, zlibBytes(bytes), bytes.size()));
}

}  // namespace turtle
