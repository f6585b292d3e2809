#include "core/export/gif_palette.hpp"

#include <algorithm>
#include <bit>

#include "core/drawing/colors.hpp"

namespace turtle {
namespace {

// Further colours are counted at five bits a channel, so there are never more entries than three quarters of the slots.
constexpr size_t kExactColors = 16384;
constexpr uint32_t kPaletteSlots = 65536;
constexpr size_t kGifColors = 256;
constexpr int kInfiniteColorDistance = 1 << 20;

uint8_t fiveBits(uint8_t channel) { return static_cast<uint8_t>((channel & 0xF8) | channel >> 5); }

}  // namespace

GifPalette::GifPalette() : slots_(kPaletteSlots) {}

void GifPalette::reset() {
  std::fill(slots_.begin(), slots_.end(), 0);
  entries_.clear();
  table_.assign(3, 0);
}

// The slot that holds `color`, or the free one for it. It coarsens a colour that there is no more room for.
uint16_t& GifPalette::slotOf(Color& color) {
  for (bool coarse = false;; coarse = true) {
    uint32_t at = (uint32_t{color.r} << 16 | uint32_t{color.g} << 8 | color.b) * 2654435761U >> 16;
    while (slots_[at] != 0 && entries_[slots_[at] - 1].color != color) at = (at + 1) % kPaletteSlots;
    if (slots_[at] != 0 || entries_.size() < kExactColors || coarse) return slots_[at];
    color = {fiveBits(color.r), fiveBits(color.g), fiveBits(color.b)};
  }
}

void GifPalette::count(Color color) {
  uint16_t& slot = slotOf(color);
  if (slot == 0) {
    entries_.push_back({.color = color, .pixels = 0, .distance = kInfiniteColorDistance, .index = kUnchanged});
    slot = static_cast<uint16_t>(entries_.size());
  }
  ++entries_[slot - 1].pixels;
}

bool GifPalette::choose() {
  const size_t index = table_.size() / 3;
  Color chosen;
  uint64_t worstError = 0;
  for (const Entry& entry : entries_) {
    // By the root of the count: large areas come out exact, and rare colours are still not far off.
    const uint64_t error = static_cast<uint64_t>(entry.distance) << std::bit_width(entry.pixels) / 2;
    if (error <= worstError) continue;
    worstError = error;
    chosen = entry.color;
  }
  if (worstError == 0 || index == kGifColors) return true;
  for (const uint8_t channel : {chosen.r, chosen.g, chosen.b}) table_.push_back(channel);
  for (Entry& entry : entries_) {
    const int distance = colorDistance(entry.color, chosen);
    if (distance >= entry.distance) continue;
    entry.distance = distance;
    entry.index = static_cast<uint8_t>(index);
  }
  return false;
}

}  // namespace turtle
