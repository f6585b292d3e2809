// A PackedTile is an immutable, run-length coded copy of a block of pixels. Snapshots of a canvas are made of them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace turtle {

// Pixels in rows `stride` apart.
struct PixelBlock {
  uint32_t* first;
  int width;
  int height;
  size_t stride;
};

class PackedTile {
 public:
  // `liveBytes` counts the bytes of all existing tiles that were made with it.
  PackedTile(std::vector<uint32_t> words, std::shared_ptr<size_t> liveBytes);
  PackedTile(const PackedTile&) = delete;
  PackedTile& operator=(const PackedTile&) = delete;
  ~PackedTile();

  // Equal pixels give equal words.
  static void pack(PixelBlock block, std::vector<uint32_t>& words);
  void unpack(PixelBlock block) const;
  const std::vector<uint32_t>& words() const { return words_; }

 private:
  size_t bytes() const;

  std::vector<uint32_t> words_;
  std::shared_ptr<size_t> liveBytes_;
};

}  // namespace turtle
