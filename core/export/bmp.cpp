// This encoder writes a 24-bit, bottom-up BMP with the 54-byte header.
#include <cassert>
#include <cstring>

#include "core/export/picture_job.hpp"

namespace turtle {
namespace {

constexpr uint32_t kBmpHeaderBytes = 54;

class BmpEncoder final : public RowEncoder {
 public:
  BmpEncoder(int width, int height, int zoom)
      : width_(width), zoom_(zoom), stride_((static_cast<uint32_t>(width * zoom) * 3 + 3) & ~3U) {
    const auto rows = static_cast<uint32_t>(height * zoom);
    const uint32_t imageBytes = stride_ * rows;
    end_ = kBmpHeaderBytes + imageBytes;
    file_.resize(end_);
    file_[0] = 'B';
    file_[1] = 'M';
    const uint32_t infoBytes = 40;
    const uint32_t planesAndDepth = 1U | 24U << 16;
    const uint32_t fields[] = {end_,           0, kBmpHeaderBytes, infoBytes, static_cast<uint32_t>(width * zoom), rows,
                               planesAndDepth, 0, imageBytes};
    size_t at = 2;
    for (const uint32_t field : fields) {
      for (int shift = 0; shift < 32; shift += 8) file_[at++] = static_cast<char>(field >> shift);
    }
  }

  void addRow(const Color* pixels) override {
    assert(end_ > kBmpHeaderBytes);
    end_ -= stride_;
    char* const row = &file_[end_];
    char* out = row;
    const Color* const last = pixels + width_;
    const auto put = [&out](Color color) {
      out[0] = static_cast<char>(color.b);
      out[1] = static_cast<char>(color.g);
      out[2] = static_cast<char>(color.r);
      out += 3;
    };
    if (zoom_ == 1) {
      while (pixels != last) put(*pixels++);
      return;
    }
    for (; pixels != last; ++pixels) {
      for (int i = 0; i < zoom_; ++i) put(*pixels);
    }
    for (int i = 1; i < zoom_; ++i) {
      end_ -= stride_;
      std::memcpy(&file_[end_], row, stride_);
    }
  }

  Result<std::string> finish() override {
    assert(end_ == kBmpHeaderBytes);
    return std::move(file_);
  }

 private:
  int width_;
  int zoom_;
  uint32_t stride_;
  uint32_t end_ = 0;  // of the rows still to come
  std::string file_;
};

}  // namespace

std::unique_ptr<RowEncoder> bmpEncoder(int width, int height, int zoom) {
  return std::make_unique<BmpEncoder>(width, height, zoom);
}

}  // namespace turtle
