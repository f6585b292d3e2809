// Each row is one word, then some pixels. Bit i of the word says that the row's i-th group of four pixels is stored;
// a group that is not stored repeats the one before it, which at the start of a tile is transparent.
#include "core/drawing/raster/packed_tile.hpp"

#include <cassert>
#include <utility>

#include "core/drawing/raster/lanes.hpp"

namespace turtle {

PackedTile::PackedTile(std::vector<uint32_t> words, std::shared_ptr<size_t> liveBytes)
    : words_(std::move(words)), liveBytes_(std::move(liveBytes)) {
  *liveBytes_ += bytes();
}

PackedTile::~PackedTile() { *liveBytes_ -= bytes(); }

size_t PackedTile::bytes() const {
  constexpr size_t kAllocatorOverhead = 64;
  return sizeof(PackedTile) + kAllocatorOverhead + words_.capacity() * sizeof(uint32_t);
}

void PackedTile::pack(PixelBlock block, std::vector<uint32_t>& words) {
  assert(block.width % lanes::kCount == 0 && block.width <= 32 * lanes::kCount);
  using Pair = uint64_t __attribute__((vector_size(16)));
  words.resize(static_cast<size_t>(block.width + 1) * block.height);
  uint32_t* out = words.data();
  lanes::Pixels previous{};
  for (int y = 0; y < block.height; ++y) {
    const uint32_t* row = block.first + y * block.stride;
    uint32_t* const header = out++;
    uint32_t stored = 0;
    for (int x = 0; x < block.width; x += lanes::kCount) {
      const lanes::Pixels group = lanes::load(row + x);
      const auto difference = Pair(group ^ previous);
      const uint32_t isNew = (difference[0] | difference[1]) != 0 ? 1 : 0;
      lanes::store(out, group);  // kept or not without a branch, which a drawing would make unpredictable
      out += size_t{isNew} * lanes::kCount;
      stored |= isNew << (x / lanes::kCount);
      previous = group;
    }
    *header = stored;
  }
  words.resize(out - words.data());
}

void PackedTile::unpack(PixelBlock block) const {
  static constexpr uint32_t kTransparent[lanes::kCount] = {};
  const uint32_t* in = words_.data();
  const uint32_t* group = kTransparent;
  for (int y = 0; y < block.height; ++y) {
    uint32_t* row = block.first + y * block.stride;
    uint32_t stored = *in++;
    for (int x = 0; x < block.width; x += lanes::kCount, stored >>= 1) {
      group = (stored & 1) != 0 ? in : group;
      in += size_t{stored & 1} * lanes::kCount;
      lanes::store(row + x, lanes::load(group));
    }
  }
}

}  // namespace turtle
