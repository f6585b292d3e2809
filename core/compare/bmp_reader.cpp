// This is the reader of BMP files for their_picture.hpp.
#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdlib>

#include "core/compare/their_picture.hpp"
#include "core/drawing/geometry.hpp"
#include "core/drawing/world.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

constexpr uint32_t kFileHeaderBytes = 14;
constexpr uint32_t kCoreHeaderBytes = 12;  // the oldest form, with 16-bit sizes
constexpr uint32_t kInfoHeaderBytes = 40;
constexpr uint32_t kMasksOffset = kFileHeaderBytes + kInfoHeaderBytes;
constexpr uint32_t kBitFields = 3;
constexpr uint32_t kAlphaBitFields = 6;

// What is past the end reads as 0.
uint32_t littleEndian(std::string_view bytes, size_t offset, size_t count) {
  uint32_t value = 0;
  for (size_t i = 0; i < count && offset + i < bytes.size(); ++i) {
    value |= uint32_t{static_cast<uint8_t>(bytes[offset + i])} << 8 * i;
  }
  return value;
}

bool isKnownHeaderSize(uint32_t size) {
  constexpr uint32_t kSizes[] = {kCoreHeaderBytes, kInfoHeaderBytes, 52, 56, 64, 108, 124};
  return std::find(std::begin(kSizes), std::end(kSizes), size) != std::end(kSizes);
}

class BmpPicture final : public TheirPicture {
 public:
  explicit BmpPicture(std::string bytes) : bytes_(std::move(bytes)) {}

  std::optional<Failure> readHeader() {
    uint32_t headerBytes = field(14);
    const bool core = headerBytes == kCoreHeaderBytes;
    if (bytes_.size() < (core ? kFileHeaderBytes + kCoreHeaderBytes : kMasksOffset)) {
      return Failure{
          concat({"the BMP is cut short: it ends after ", formatCount(bytes_.size()), " bytes, inside its header"})};
    }
    if (!isKnownHeaderSize(headerBytes)) {
      if (field(16) == kInfoHeaderBytes) {
        return Failure{
            "the BMP's header has two bytes of padding after \"BM\"; write it from a packed struct, or field by field"};
      }
      remarkOn("its own size", 14, kInfoHeaderBytes);
      headerBytes = kInfoHeaderBytes;
    }
    const int64_t across = core ? int64_t{field(18, 2)} : static_cast<int32_t>(field(18));
    const int64_t down = core ? int64_t{field(20, 2)} : static_cast<int32_t>(field(22));
    if (auto failure = checkPictureSize(across, std::abs(down))) return failure;
    width = static_cast<int>(across);
    height = static_cast<int>(std::abs(down));
    topDown_ = down < 0;

    depth_ = field(core ? 24 : 28, 2);
    if (depth_ != 24 && (!std::has_single_bit(depth_) || depth_ > 32)) {
      return Failure{
          concat({"the BMP's header gives ", formatCount(depth_), " bits a pixel (at byte 28); 24 is usual"})};
    }
    const uint32_t compression = core ? 0 : field(30);
    uint32_t headerEnd = kFileHeaderBytes + headerBytes;
    if (depth_ == 16) masks_ = {0x7C00, 0x3E0, 0x1F};
    if (compression == kBitFields || compression == kAlphaBitFields) {
      const std::array<uint32_t, 3> masks{field(kMasksOffset), field(kMasksOffset + 4), field(kMasksOffset + 8)};
      if (depth_ != 24 && masks[0] != 0 && masks[1] != 0 && masks[2] != 0) masks_ = masks;
      headerEnd = std::max(headerEnd, kMasksOffset + (compression == kBitFields ? 12 : 16));
    } else if (compression != 0) {
      return Failure{concat({"the BMP is compressed (its header has ", formatCount(compression),
                             " at byte 30, not 0); save it without compression, or as a PNG"})};
    }
    if (depth_ <= 8) {
      palette_ = headerEnd;
      paletteEntryBytes_ = core ? 3 : 4;
      const uint32_t colors = core || field(46) == 0 ? 1U << depth_ : std::min(field(46), 1U << depth_);
      headerEnd += colors * paletteEntryBytes_;
    }
    return findPixels(headerEnd);
  }

  void readRow(int y, Color* out) const override {
    assert(y >= 0 && y < height);
    const size_t row = pixels_ + size_t{stride_} * (topDown_ ? y : height - 1 - y);
    for (size_t x = 0; x < static_cast<size_t>(width); ++x) {
      uint32_t value = field(row + x * depth_ / 8, (depth_ + 7) / 8);
      if (depth_ <= 8) {
        const uint32_t index = value >> (8 - depth_ - x * depth_ % 8) & ((1U << depth_) - 1);
        value = field(palette_ + index * paletteEntryBytes_, 3);
      }
      out[x] = {channel(value, 0), channel(value, 1), channel(value, 2)};
    }
  }

 private:
  uint32_t field(size_t offset, size_t count = 4) const { return littleEndian(bytes_, offset, count); }

  uint8_t channel(uint32_t value, size_t which) const {
    const uint32_t mask = masks_[which];
    if (depth_ <= 8 || depth_ == 24) return static_cast<uint8_t>(value >> (16 - 8 * which));
    return static_cast<uint8_t>((uint64_t{value & mask} * 255 + mask / 2) / mask);
  }

  void remarkOn(std::string_view what, size_t offset, uint64_t correct) {
    remarks.push_back(concat({"The BMP's header gives ", what, " as ", std::to_string(field(offset)), " (at byte ",
                              std::to_string(offset), "); it should be ", std::to_string(correct), "."}));
  }

  // Trusts the header's offset unless the file's length contradicts it.
  std::optional<Failure> findPixels(uint32_t headerEnd) {
    const auto rows = static_cast<uint32_t>(height);
    const uint32_t rowBytes = (static_cast<uint32_t>(width) * depth_ + 7) / 8;
    const uint64_t size = bytes_.size();
    stride_ = (rowBytes + 3) & ~3U;
    pixels_ = field(10);
    const uint64_t padded = uint64_t{stride_} * rows;
    const bool plausible = pixels_ >= std::min(headerEnd, kMasksOffset) && pixels_ + padded <= size;
    if (rowBytes != stride_ && pixels_ + uint64_t{rowBytes} * rows == size) {
      remarks.emplace_back(
          "The BMP's rows are not padded to a multiple of 4 bytes, so other programs show it slanted.");
      stride_ = rowBytes;
    } else if (!plausible && (headerEnd + padded <= size || kMasksOffset + padded == size)) {
      pixels_ = headerEnd + padded <= size ? headerEnd : kMasksOffset;
      remarkOn("the start of the pixels", 10, pixels_);
    } else if (!plausible) {
      return Failure{concat({"the BMP is cut short: ", sizeText(width, height), " pixels of ", formatCount(depth_),
                             " bits make a file of ", formatCount(std::max(pixels_, headerEnd) + padded),
                             " bytes, and this one has ", formatCount(size)})};
    }
    if (field(2) != size) remarkOn("the file's size", 2, size);
    return std::nullopt;
  }

  std::string bytes_;
  uint32_t depth_ = 0;
  uint32_t pixels_ = 0;  // offsets in the file
  uint32_t palette_ = 0;
  uint32_t paletteEntryBytes_ = 0;
  uint32_t stride_ = 0;
  bool topDown_ = false;
  std::array<uint32_t, 3> masks_{0xFF0000, 0xFF00, 0xFF};  // alpha is ignored: most writers leave it 0
};

}  // namespace

std::optional<Failure> checkPictureSize(int64_t width, int64_t height) {
  if (width > 0 && height > 0 && withinCanvasLimits(width, height)) return std::nullopt;
  return Failure{concat({"the picture's header gives its size as ", sizeText(width, height),
                         ", which no canvas can have; is the header written correctly?"})};
}

bool hasBmpHeader(std::string_view bytes) {
  const uint32_t onePlane24Bits = 1U | 24U << 16;
  return bytes.starts_with("BM") &&
         (isKnownHeaderSize(littleEndian(bytes, 14, 4)) || littleEndian(bytes, 26, 4) == onePlane24Bits ||
          littleEndian(bytes, 16, 4) == kInfoHeaderBytes);
}

PictureResult readBmp(std::string bytes) {
  auto picture = std::make_unique<BmpPicture>(std::move(bytes));
  if (auto failure = picture->readHeader()) return *failure;
  return {std::move(picture)};
}

}  // namespace turtle
