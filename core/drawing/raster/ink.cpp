#include "core/drawing/raster/ink.hpp"

#include <algorithm>
#include <utility>

#include "core/drawing/raster/lanes.hpp"

namespace turtle {
namespace {

// About a quarter of a millisecond.
constexpr int kTilesPackedAtOnce = 48;

// With room for a vector that begins on the last pixel.
int paddedWidth(int width) { return lanes::roundUp(width + lanes::kCount - 1); }

// An odd number of cache lines, so that the pixels of a column spread over the whole cache.
size_t strideFor(int width) {
  constexpr size_t kPixelsPerLine = 16;
  return ((paddedWidth(width) + kPixelsPerLine - 1) / kPixelsPerLine | 1) * kPixelsPerLine;
}

int tilesFor(int pixels) { return (pixels + kTileSide - 1) >> kTileShift; }

}  // namespace

Ink::Ink(int width, int height)
    : width_(width),
      height_(height),
      columns_(tilesFor(paddedWidth(width))),
      stride_(strideFor(width)),
      pixels_(new uint32_t[stride_ * height]),  // not zeroed, so that untouched pages cost nothing
      states_(static_cast<size_t>(columns_) * tilesFor(height), State::Blank),
      packed_(states_.size()),
      changed_(area()) {
  assert(width >= 0 && height >= 0);
}

Ink::Ink(const Ink& other) : Ink(other.width_, other.height_) {
  states_ = other.states_;
  packed_ = other.packed_;
  inked_ = other.inked_;
  base_ = other.base_;
  changed_ = other.changed_;
  for (const uint32_t tile : inked_) {
    if (states_[tile] == State::Packed) continue;
    const PixelRect rect = rectOf(tile);
    for (int y = rect.top; y < rect.bottom; ++y) {
      std::copy_n(other.pixels_.get() + y * stride_ + rect.left, rect.width(), row(y) + rect.left);
    }
  }
}

PixelRect Ink::takeChanged() {
  const PixelRect changed = std::exchange(changed_, {}).within(area());
  return changed.empty() ? PixelRect{} : changed;
}

PixelRect Ink::rectOf(uint32_t tile) const {
  const int left = static_cast<int>(tile) % columns_ * kTileSide;
  const int top = static_cast<int>(tile) / columns_ * kTileSide;
  return {left, top, std::min(left + kTileSide, paddedWidth(width_)), std::min(top + kTileSide, height_)};
}

PixelBlock Ink::blockOf(uint32_t tile) {
  const PixelRect rect = rectOf(tile);
  return {row(rect.top) + rect.left, rect.width(), rect.height(), stride_};
}

void Ink::fillIn(uint32_t tile) {
  ++tileOperations_;
  const PixelBlock block = blockOf(tile);
  if (states_[tile] == State::Packed) {
    packed_[tile]->unpack(block);
    return;
  }
  const lanes::Pixels blank = lanes::all(base_);
  for (int y = 0; y < block.height; ++y) {
    for (int x = 0; x < block.width; x += lanes::kCount) lanes::store(block.first + y * block.stride + x, blank);
  }
  inked_.push_back(tile);
}

void Ink::openTile(uint32_t tile) {
  if (states_[tile] == State::Blank || states_[tile] == State::Packed) fillIn(tile);
  states_[tile] = State::Open;
}

const uint32_t* Ink::read(int x, int y) {
  assert(area().contains({x, y, x + 1, y + 1}));
  const uint32_t tile = (y >> kTileShift) * columns_ + (x >> kTileShift);
  if (states_[tile] == State::Blank) return nullptr;
  if (states_[tile] == State::Packed) {
    fillIn(tile);
    states_[tile] = State::Saved;
  }
  return row(y) + x;
}

void Ink::reset(uint32_t pixel) {
  for (const uint32_t tile : inked_) {
    states_[tile] = State::Blank;
    packed_[tile].reset();
    noteChange(rectOf(tile));
  }
  inked_.clear();
  if (std::exchange(base_, pixel) != pixel) changed_ = area();
}

void Ink::blendAll(Color color, PixelRect rows) {
  assert(rows.top % kTileSide == 0 && (rows.bottom % kTileSide == 0 || rows.bottom == height_));
  const lanes::Blender blender(color);
  for (const uint32_t tile : inked_) {
    if (rectOf(tile).within(rows).empty()) continue;
    openTile(tile);
    const PixelBlock block = blockOf(tile);
    for (int y = 0; y < block.height; ++y) blender.cover(block.first + y * block.stride, block.width);
  }
  if (rows.bottom == height_) base_ = blender.over(base_);
  changed_ = area();
}

bool Ink::packSome() {
  int left = kTilesPackedAtOnce;
  for (const uint32_t tile : inked_) {
    if (states_[tile] != State::Open) continue;
    if (left-- == 0) return false;
    ++tileOperations_;
    PackedTile::pack(blockOf(tile), packingSpace_);
    // Drawing over a finished pattern often changes nothing.
    if (!packed_[tile] || packed_[tile]->words() != packingSpace_) {
      packed_[tile] = std::make_shared<const PackedTile>(packingSpace_, packedBytes_);
    }
    states_[tile] = State::Saved;
  }
  return true;
}

InkSnapshot Ink::snapshot() {
  while (!packSome()) {
  }
  InkSnapshot snapshot{{}, base_};
  snapshot.tiles.reserve(inked_.size());
  for (const uint32_t tile : inked_) snapshot.tiles.push_back({tile, packed_[tile]});
  return snapshot;
}

void Ink::restore(const InkSnapshot& snapshot) {
  std::vector<uint8_t> kept(states_.size());
  for (const auto& [tile, pixels] : snapshot.tiles) kept[tile] = 1;
  std::erase_if(inked_, [&](uint32_t tile) { return kept[tile] != 0; });
  reset(snapshot.base);

  for (const auto& [tile, pixels] : snapshot.tiles) {
    inked_.push_back(tile);
    if (states_[tile] != State::Open && packed_[tile] == pixels) continue;
    states_[tile] = State::Packed;
    packed_[tile] = pixels;
    noteChange(rectOf(tile));
  }
}

}  // namespace turtle
