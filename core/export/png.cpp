// This encoder writes a 24-bit PNG. It compresses a band of rows at a time, which keeps each slice of the work short.
#include <string_view>

#include "core/compression/deflate.hpp"
#include "core/export/picture_job.hpp"

namespace turtle {
namespace {

using namespace std::string_view_literals;

// More than the longest row, and little enough that zlib never has to slide its window.
constexpr size_t kBandBytes = 65000;
constexpr int kPngLevel = 6;
constexpr char kFilterUp = 2;  // each byte is the difference from the one above

void appendBigEndian(std::string& out, uint32_t value) {
  for (int shift = 24; shift >= 0; shift -= 8) out += static_cast<char>(value >> shift);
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
    // Thin lines on a plain background compress best unfiltered. A repeated row is "no change from above".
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
    repeated[0] = kFilterUp;
    addLine(row == above_ ? repeated : row);
    for (int i = 1; i < zoom_; ++i) addLine(repeated);
    above_ = std::move(row);
  }

  Result<std::string> finish() override {
    flushBand();
    std::string end = deflatePart({}, kPngLevel, StreamPart::Last);
    if (outOfMemory_ || end.empty()) return Failure{"there is not enough memory to make the PNG"};
    appendBigEndian(end, adler_);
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
    adler_ = adler32Of(band_, adler_);
    // Most of a large picture is the same empty band.
    if (band_ != lastBand_) {
      lastPart_ = deflatePart(band_, kPngLevel, StreamPart::NotLast);
      lastBand_.swap(band_);
    }
    outOfMemory_ = outOfMemory_ || lastPart_.empty();
    addChunk("IDAT", lastPart_);
    band_.clear();
  }

  void addChunk(std::string_view type, std::string_view data) {
    appendBigEndian(file_, static_cast<uint32_t>(data.size()));
    const size_t start = file_.size();
    file_ += type;
    file_ += data;
    appendBigEndian(file_, crc32Of(std::string_view(file_).substr(start)));
  }

  int width_;
  int zoom_;
  std::string file_ = "\x89PNG\r\n\x1A\n";
  std::string above_;
  std::string band_;
  std::string lastBand_;
  std::string lastPart_;
  uint32_t adler_ = kAdler32OfNothing;
  bool outOfMemory_ = false;
};

}  // namespace

std::unique_ptr<RowEncoder> pngEncoder(int width, int height, int zoom) {
  return std::make_unique<PngEncoder>(width, height, zoom);
}

}  // namespace turtle
