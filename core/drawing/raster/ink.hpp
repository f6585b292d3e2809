// Ink holds the premultiplied pixels of a Canvas. They are stored in plain rows, but managed in square tiles, which
// are filled in only when first used. So making, erasing and restoring a canvas cost little at any size.
//
//   ink.open(area);  // before writing there
//   ink.row(y)[x] = pixel;
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "core/drawing/image.hpp"
#include "core/drawing/raster/packed_tile.hpp"

namespace turtle {

constexpr int kTileShift = 6;
constexpr int kTileSide = 1 << kTileShift;

// Snapshots share the tiles that they have in common.
struct InkSnapshot {
  struct Tile {
    uint32_t index;
    std::shared_ptr<const PackedTile> pixels;
  };

  std::vector<Tile> tiles;
  uint32_t base = 0;  // the pixel everywhere else
};

class Ink {
 public:
  Ink(int width, int height);
  Ink(const Ink& other);
  Ink(Ink&&) = default;
  Ink& operator=(const Ink& other) { return *this = Ink(other); }
  Ink& operator=(Ink&&) = default;

  PixelRect area() const { return {0, 0, width_, height_}; }
  size_t stride() const { return stride_; }
  uint32_t* row(int y) { return pixels_.get() + y * stride_; }

  // Makes an area ready for writing. It may pass the right edge by three pixels, as a vector may.
  void open(PixelRect area) {
    assert(!area.empty() && PixelRect({0, 0, width_ + 3, height_}).contains(area));
    const int lastColumn = (area.right - 1) >> kTileShift;
    for (int y = area.top >> kTileShift; y <= (area.bottom - 1) >> kTileShift; ++y) {
      for (int x = area.left >> kTileShift; x <= lastColumn; ++x) {
        const uint32_t tile = y * columns_ + x;
        if (states_[tile] != State::Open) openTile(tile);
      }
    }
  }
  uint32_t* openRow(int y, int left, int right) {
    open({left, y, right, y + 1});
    return row(y);
  }

  void noteChange(PixelRect area) { changed_ = changed_.joined(area); }
  PixelRect takeChanged();

  // Sets every pixel.
  void reset(uint32_t pixel);
  // Blends a colour over every pixel of some rows of tiles. The caller must continue down to the last row.
  void blendAll(Color color, PixelRect rows);

  // The pixels from (x, y) to the right edge of their tile; null if all of them are base().
  const uint32_t* read(int x, int y);
  uint32_t base() const { return base_; }

  // Does a small part of the work of snapshot(). True when none is left.
  bool packSome();
  InkSnapshot snapshot();
  void restore(const InkSnapshot& snapshot);

  // The size of the tiles of all snapshots that still exist.
  size_t packedBytes() const { return *packedBytes_; }
  size_t pixelBytes() const { return stride_ * height_ * sizeof(uint32_t); }
  // How often a tile has been filled in or packed, each of which takes some microseconds.
  uint64_t tileOperations() const { return tileOperations_; }

 private:
  enum class State : uint8_t {
    Blank,   // every pixel is base_; the memory holds nothing
    Packed,  // the pixels are those of packed_; the memory holds nothing
    Saved,   // the memory and packed_ agree
    Open,    // the memory holds the pixels
  };

  PixelRect rectOf(uint32_t tile) const;
  PixelBlock blockOf(uint32_t tile);
  void openTile(uint32_t tile);
  void fillIn(uint32_t tile);

  int width_;
  int height_;
  int columns_;
  size_t stride_;
  std::unique_ptr<uint32_t[]> pixels_;
  std::vector<State> states_;
  std::vector<std::shared_ptr<const PackedTile>> packed_;
  std::vector<uint32_t> inked_;  // the tiles that are not Blank
  std::vector<uint32_t> packingSpace_;
  std::shared_ptr<size_t> packedBytes_ = std::make_shared<size_t>(0);
  uint32_t base_ = 0;
  PixelRect changed_;
  uint64_t tileOperations_ = 0;
};

}  // namespace turtle
