// 24-bit PNG. LodePNG compresses only whole buffers, which for a large picture takes seconds and several copies of it,
// so it gets a band of rows at a time and the bands are joined into one stream.
#include <lodepng.h>

#include <cstdlib>
#include <string_view>

#include "core/export/picture_job.hpp"

namespace turtle {
namespace {

using namespace std::string_view_literals;

// The most that LodePNG puts in a single deflate block, and more than the longest row.
constexpr size_t kBandBytes = 65536;
constexpr std::string_view kEmptyLastBlock = "\x03\0"sv;

const unsigned char* unsignedBytes(std::string_view bytes) {
  return reinterpret_cast<const unsigned char*>(bytes.data());
}

void appendBigEndian(std::string& out, uint32_t value) {
  for (int shift = 24; shift >= 0; shift -= 8) out += static_cast<char>(value >> shift);
}

bool inflates(std::string_view stream) {
  unsigned char* out = nullptr;
  size_t size = 0;
  const unsigned error =
      lodepng_inflate(&out, &size, unsignedBytes(stream), stream.size(), &lodepng_default_decompress_settings);
  std::free(out);
  return error == 0;
}

// A deflate block that is not the last, then an empty stored block, which ends on a byte. Empty if memory ran out.
std::string deflateBand(std::string_view band) {
  unsigned char* out = nullptr;
  size_t size = 0;
  const unsigned error =
      lodepng_deflate(&out, &size, unsignedBytes(band), band.size(), &lodepng_default_compress_settings);
  std::string block = error == 0 ? std::string(reinterpret_cast<const char*>(out), size) : std::string();
  std::free(out);
  if (block.empty()) return block;
  block[0] = static_cast<char>(block[0] & ~1);
  // The stored block's header is three zero bits. Only reading the stream tells if the padding has room for them.
  block += "\0\0\xFF\xFF"sv;
  if (!inflates(block + std::string(kEmptyLastBlock))) block.insert(size, 1, '\0');
  return block;
}

class PngEncoder final : public RowEncoder {
 public:
  PngEncoder(int width, int height, int zoom) : width_(width), zoom_(zoom) {
    std::string header;
    appendBigEndian(header, static_cast<uint32_t>(width * zoom));
    appendBigEndian(header, static_cast<uint32_t>(height * zoom));
    header += "\x08\x02\0\0\0"sv;  // 8 bits a channel, RGB, not interlaced
    addChunk("IHDR", header);
    addChunk("IDAT", "\x78\x9C");  // the zlib header
  }

  void addRow(const Color* pixels) override {
    // Thin lines on a plain ground compress best unfiltered. A repeated row is "no change from above".
    std::string row(1 + static_cast<size_t>(width_ * zoom_) * 3, '\0');
    char* out = &row[1];
    for (int x = 0; x < width_; ++x) {
      for (int i = 0; i < zoom_; ++i) {
        *out++ = static_cast<char>(pixels[x].r);
        *out++ = static_cast<char>(pixels[x].g);
        *out++ = static_cast<char>(pixels[x].b);
      }
    }
    std::string repeated(row.size(), '\0');
    repeated[0] = 2;
    addLine(row == above_ ? repeated : row);
    for (int i = 1; i < zoom_; ++i) addLine(repeated);
    above_ = std::move(row);
  }

  Result<std::string> finish() override {
    flushBand();
    if (outOfMemory_) return Failure{"there is not enough memory to make the PNG"};
    std::string end(kEmptyLastBlock);
    appendBigEndian(end, static_cast<uint32_t>(adlerHigh_ << 16 | adlerLow_));
    addChunk("IDAT", end);
    addChunk("IEND", "");
    return std::move(file_);
  }

 private:
  void addLine(std::string_view line) {
    if (band_.size() + line.size() > kBandBytes) flushBand();
    band_ += line;
  }

  void flushBand() {
    constexpr uint64_t kAdlerModulus = 65521;
    uint64_t low = adlerLow_;
    uint64_t high = adlerHigh_;
    for (const char byte : band_) {
      low += static_cast<uint8_t>(byte);
      high += low;
    }
    adlerLow_ = low % kAdlerModulus;
    adlerHigh_ = high % kAdlerModulus;
    // Most of a large picture is the same empty band.
    if (band_ != lastBand_) {
      lastBlock_ = deflateBand(band_);
      lastBand_.swap(band_);
    }
    outOfMemory_ = outOfMemory_ || lastBlock_.empty();
    addChunk("IDAT", lastBlock_);
    band_.clear();
  }

  void addChunk(std::string_view type, std::string_view data) {
    appendBigEndian(file_, static_cast<uint32_t>(data.size()));
    const size_t start = file_.size();
    file_ += type;
    file_ += data;
    appendBigEndian(file_, lodepng_crc32(unsignedBytes(file_) + start, file_.size() - start));
  }

  int width_;
  int zoom_;
  std::string file_ = "\x89PNG\r\n\x1A\n";
  std::string above_;
  std::string band_;
  std::string lastBand_;
  std::string lastBlock_;
  uint64_t adlerLow_ = 1;
  uint64_t adlerHigh_ = 0;
  bool outOfMemory_ = false;
};

}  // namespace

std::unique_ptr<RowEncoder> pngEncoder(int width, int height, int zoom) {
  return std::make_unique<PngEncoder>(width, height, zoom);
}

}  // namespace turtle
