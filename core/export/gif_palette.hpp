// A GifPalette is the colour table of one frame. Call count() for every pixel, choose() until it returns true, and then
// indexOf(). Up to 255 colours are kept exactly. Of more, it keeps those that cover most pixels and lie furthest apart.
#pragma once

#include <cassert>
#include <cstdint>
#include <vector>

#include "core/drawing/stroke.hpp"

namespace turtle {

class GifPalette {
 public:
  // Index 0 is no colour: it lets the frame before show through.
  static constexpr uint8_t kUnchanged = 0;

  GifPalette();

  void reset();
  void count(Color color);
  // Adds one colour to the table, or returns true when it is complete.
  bool choose();
  uint8_t indexOf(Color color) {
    const uint16_t slot = slotOf(color);
    assert(slot != 0 && "the colour was counted");
    return entries_[slot - 1].index;
  }
  // Red, green and blue for each index.
  std::vector<uint8_t>& table() { return table_; }

 private:
  struct Entry {
    Color color;
    uint32_t pixels;
    int distance;  // from the nearest colour in the table
    uint8_t index;
  };

  uint16_t& slotOf(Color& color);

  std::vector<uint16_t> slots_;  // a hash table of positions in entries_, from 1
  std::vector<Entry> entries_;
  std::vector<uint8_t> table_;
};

}  // namespace turtle
