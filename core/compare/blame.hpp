// Blame finds which differing pixel comes first in drawing order, and the stroke that should have painted it.
//
//   Blame blame(compilation, world, limits);
//   blame.add(x, y);  // each differing pixel
//   while (!blame.work(hasTime)) ...
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/drawing/image.hpp"
#include "core/playback/mark_reader.hpp"

namespace turtle {

struct BlamedPixel {
  int x = 0;
  int y = 0;
  std::optional<Stroke> stroke;
};

class Blame {
 public:
  Blame(std::shared_ptr<const Compilation> compilation, const World& world, RunLimits limits);

  void add(int x, int y);
  bool work(const HasTime& hasTime);
  // The drawing was too heavy to follow, and there are no pixels to report.
  bool gaveUp() const;

  // Of the pixels that a stroke paints, with the topmost such stroke.
  const std::optional<BlamedPixel>& firstPainted() const { return painted_.pixel; }
  // Of those that none paints, with the earliest stroke that passes next to it, if any does.
  const std::optional<BlamedPixel>& firstStray() const { return stray_.pixel; }
  uint64_t strayCount() const { return strayCount_; }

 private:
  // The mark (a stroke, by its number in the run) that a pixel is blamed on. There is one for each pixel, so it is
  // packed.
  struct Claim {
    uint32_t stray : 1 = 0;  // the stroke only passes next to the pixel
    uint32_t mark : 31 = 0;  // 0 for a pixel that does not differ
  };
  struct First {
    std::optional<BlamedPixel> pixel;
    uint32_t mark = 0;
    double fraction = 2;  // of the way along its stroke
  };
  enum class Phase : uint8_t { ClaimPixels, FindFirstMarks, FetchStrokes, FindFirstPixels, Done };

  bool readMarks(const HasTime& hasTime);
  void claim(const Stroke& stroke);
  void claimNear(Point from, Point to, const Stroke& whole);
  void scanRow();
  Claim visibleClaim(Claim claim) const;

  std::shared_ptr<const Compilation> compilation_;
  World world_;
  RunLimits limits_;
  Phase phase_ = Phase::ClaimPixels;
  std::unique_ptr<MarkReader> reader_;
  uint32_t marks_ = 0;
  uint32_t erased_ = 0;  // marks up to here no longer show
  int row_ = 0;
  uint64_t effort_ = 0;

  std::vector<Claim> claims_;
  std::vector<PixelRect> columns_;  // of each row's differing pixels
  Bounds extent_;
  std::vector<Point> pieces_;

  First painted_;
  First stray_;
  uint64_t strayCount_ = 0;
};

}  // namespace turtle
