// This rasteriser paints smooth lines under 32 pixels wide, which are nearly all strokes. Each is cut in three. The two
// ends are small boxes in which every pixel is shaded. In the body between them only the distance from the axis
// matters, which is followed in fixed point. Every row has the same number of vectors, so branches are predictable.
#include <cassert>

#include "core/drawing/raster/lanes.hpp"
#include "core/drawing/raster/raster.hpp"

namespace turtle {
namespace {

using lanes::Floats;
using lanes::Weights;

// A shorter line is shaded as one box.
constexpr double kShortestBody = 8;

// How a pixel's blending weight falls with the distance from the path.
struct Falloff {
  Falloff(const Capsule& capsule, Color color) {
    // A thin diagonal fades over less than a pixel, down to the distance between its neighbouring pixels. Otherwise its
    // brightness would depend on where it passes between them.
    const double pitch = std::max(std::abs(capsule.along.x), capsule.along.y);
    const double width = pitch + (1 - pitch) * std::clamp(2 * capsule.radius - 0.5, 0.0, 1.0);
    reach = capsule.radius + width / 2;
    gain = lanes::fullWeightOf(color) / width;
    maxWeight = gain * std::min(2 * capsule.radius, width);
  }

  double reach;  // where it is 0
  double gain;   // for each pixel nearer
  double maxWeight;
};

// The pixels of an area whose signed distance from a capsule's axis, growing to the right, lies between two values.
class Strip {
 public:
  Strip(const Capsule& capsule, PixelRect area, double low, double high) : left_(area.left) {
    // Keeps every position inside 32 bits, and moves no edge by a thousandth of a pixel.
    constexpr double kLeastSlant = 4e-8;
    constexpr double kSlack = 0.01;  // for rounding
    const Point& middle = capsule.middle;
    const double sideways = std::copysign(std::max(std::abs(capsule.along.x), kLeastSlant), capsule.along.x);
    const double perColumn = 1 / sideways;
    const double first = ((area.left + 0.5 - middle.x) * capsule.along.y - high - kSlack) * perColumn;
    const double last = ((area.right - 0.5 - middle.x) * capsule.along.y - low + kSlack) * perColumn;
    top_ = pixelPast(middle.y + std::min(first, last), area.top, area.bottom);
    bottom_ = pixelPast(middle.y + std::max(first, last), area.top, area.bottom);
    if (top_ == bottom_) return;

    const double perRow = 1 / std::max(capsule.along.y, kLeastSlant);
    const double breadth = (high - low) * perRow;
    run_ = lanes::roundUp(static_cast<int>(std::min<double>(breadth + 1 + kSlack, area.width())));
    lastStart_ = std::max(area.left, area.right - run_);
    breadth_ = fixed(breadth);
    slope_ = fixed(capsule.along.x * perRow);
    start_ = fixed(middle.x + ((top_ + 0.5 - middle.y) * capsule.along.x + low) * perRow + 0.5);
  }

  void open(Ink& ink) const {
    for (int top = top_; top < bottom_;) {
      const int end = std::min(bottom_, (top | (kTileSide - 1)) + 1);
      const int first = startAt(start_ + slope_ * (top - top_));
      const int last = startAt(start_ + slope_ * (end - 1 - top_));
      ink.open({std::min(first, last), top, std::max(first, last) + run_, end});
      top = end;
    }
  }

  // Blends with the weight `gain * distance + offset`, passed through `limit`.
  template <class Limit>
  void shade(Ink& ink, const Capsule& capsule, lanes::Blender blender, double gain, double offset, Limit limit) const {
    open(ink);
    // In 16.16 fixed point. The terms wrap, but their sum is in range for any pixel near the strip.
    const auto wrapped = [](double value) { return static_cast<uint32_t>(static_cast<int64_t>(value * 65536)); };
    const double across = gain * capsule.along.y;
    const double down = -gain * capsule.along.x;
    const uint32_t perColumn = wrapped(across);
    const uint32_t perRow = wrapped(down);
    uint32_t atRowStart =
        wrapped((0.5 - capsule.middle.x) * across + (top_ + 0.5 - capsule.middle.y) * down + offset + 0.5);
    const lanes::Pixels laneSteps{0, perColumn, 2 * perColumn, 3 * perColumn};
    const lanes::Pixels vectorStep = lanes::all(perColumn * lanes::kCount);

    const Strip strip = *this;  // a copy that no pixel can alias
    const size_t stride = ink.stride();
    const auto forEachRow = [&](auto paint) {
      int64_t position = strip.start_;
      uint32_t* const end = ink.row(strip.bottom_);
      for (uint32_t* row = ink.row(strip.top_); row != end; row += stride) {
        const int start = strip.startAt(position);
        paint(row + start, lanes::all(atRowStart + perColumn * start) + laneSteps);
        position += strip.slope_;
        atRowStart += perRow;
      }
    };
    if (strip.run_ == lanes::kCount) {
      // Each row is a new cache line, at a distance that the processor cannot guess.
      constexpr int kRowsAhead = 16;
      const uintptr_t ahead = (kRowsAhead * stride + wholeOf(kRowsAhead * slope_) + 1) * sizeof(uint32_t);
      forEachRow([&](uint32_t* pixels, lanes::Pixels ramp) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the address may lie outside the canvas
        __builtin_prefetch(reinterpret_cast<void*>(reinterpret_cast<uintptr_t>(pixels) + ahead), 1);
        blender.blend(pixels, limit(lanes::upperHalves(ramp)));
      });
      return;
    }
    forEachRow([&](uint32_t* pixels, lanes::Pixels ramp) {
      for (const uint32_t* end = pixels + strip.run_; pixels != end; pixels += lanes::kCount, ramp += vectorStep) {
        blender.blend(pixels, limit(lanes::upperHalves(ramp)));
      }
    });
  }

  void fill(Ink& ink, int right, uint32_t pixel) const {
    open(ink);
    const Strip strip = *this;
    const size_t stride = ink.stride();
    const lanes::Pixels solid = lanes::all(pixel);
    int64_t position = start_;
    uint32_t* const end = ink.row(bottom_);
    for (uint32_t* row = ink.row(top_); row != end; row += stride, position += strip.slope_) {
      int x = std::max(wholeOf(position), strip.left_);
      const int stop = std::min(wholeOf(position + strip.breadth_), right);
      if (x + lanes::kCount <= stop) {
        for (; x < stop - lanes::kCount; x += lanes::kCount) lanes::store(row + x, solid);
        lanes::store(row + stop - lanes::kCount, solid);
      } else if (x < stop) {
        row[x] = row[x + (stop - x) / 2] = row[stop - 1] = pixel;
      }
    }
  }

 private:
  static constexpr int kFractionBits = 24;

  static int64_t fixed(double value) { return static_cast<int64_t>(value * (1 << kFractionBits)); }
  static int wholeOf(int64_t position) { return static_cast<int>(position >> kFractionBits); }
  int startAt(int64_t position) const { return std::min(std::max(wholeOf(position), left_), lastStart_); }

  int left_;
  int lastStart_ = 0;
  int top_;
  int bottom_;
  int run_ = 0;  // of pixels in each row, a multiple of lanes::kCount
  int64_t start_ = 0;
  int64_t slope_ = 0;
  int64_t breadth_ = 0;
};

// Whether a horizontal or vertical capsule has its sides on those of `area`, so that it covers every pixel wholly.
bool isCrispIn(PixelRect area, const Capsule& capsule) {
  const auto fits = [&](double middle, int low, int high) {
    constexpr double kInvisibleError = 1e-4;
    return std::abs(middle - capsule.radius - low) < kInvisibleError &&
           std::abs(middle + capsule.radius - high) < kInvisibleError;
  };
  if (capsule.along.y == 0) return fits(capsule.middle.y, area.top, area.bottom);
  return capsule.along.x == 0 && fits(capsule.middle.x, area.left, area.right);
}

void fillRectangle(Ink& ink, PixelRect area, uint32_t pixel) {
  ink.open(area);
  const size_t stride = ink.stride();
  uint32_t* row = ink.row(area.top) + area.left;
  if (area.width() == 1) {
    for (int y = area.top; y < area.bottom; ++y, row += stride) *row = pixel;
  } else {
    for (int y = area.top; y < area.bottom; ++y, row += stride) std::fill_n(row, area.width(), pixel);
  }
}

void paintBody(Ink& ink, PixelRect area, const Capsule& capsule, const Falloff& falloff, Color color) {
  if (area.empty()) return;
  if (color.a == 255 && isCrispIn(area, capsule)) {
    fillRectangle(ink, area, lanes::opaquePixel(color));
    return;
  }
  const lanes::Blender blender(color);
  const Weights maxWeight = lanes::weightsOf(lanes::all(falloff.maxWeight));
  const double offset = falloff.reach * falloff.gain;
  const double solid = capsule.radius - 0.5;

  // An opaque pen needs blending only at its edges, if a vector at one of them cannot reach the other.
  if (color.a == 255 && 2 * solid > 1.1 + lanes::kCount * capsule.along.y) {
    const auto oneSided = [&](Weights ramp) { return lanes::within(ramp, maxWeight); };
    Strip(capsule, area, -solid, solid).fill(ink, area.right, lanes::opaquePixel(color));
    Strip(capsule, area, -falloff.reach, -solid).shade(ink, capsule, blender, falloff.gain, offset, oneSided);
    Strip(capsule, area, solid, falloff.reach).shade(ink, capsule, blender, -falloff.gain, offset, oneSided);
    return;
  }
  const Weights breadth = lanes::weightsOf(lanes::all(2 * offset));
  Strip(capsule, area, -falloff.reach, falloff.reach)
      .shade(ink, capsule, blender, falloff.gain, offset,
             [&](Weights ramp) { return lanes::within(lanes::min(ramp, breadth - ramp), maxWeight); });
}

// Calls `shade` with distances along and across the capsule from its middle, times `gain`.
template <class Shade>
void shadeBox(Ink& ink, PixelRect box, const Capsule& capsule, double gain, Color color, Shade shade) {
  const int right = box.left + lanes::roundUp(box.width());
  ink.open({box.left, box.top, right, box.bottom});
  const lanes::Blender blender(color);
  const Point unit{capsule.along.x * gain, capsule.along.y * gain};
  const Point corner{box.left + 0.5 - capsule.middle.x, box.top + 0.5 - capsule.middle.y};
  const Floats unitX = lanes::all(unit.x);
  const Floats unitY = lanes::all(unit.y);
  const Floats cornerAhead = lanes::all(corner.x * unit.x + corner.y * unit.y);
  const Floats cornerAside = lanes::all(corner.x * unit.y - corner.y * unit.x);
  const size_t stride = ink.stride();
  uint32_t* const top = ink.row(box.top);
  const size_t height = stride * box.height();
  Floats column{0, 1, 2, 3};
  for (int x = box.left; x < right; x += lanes::kCount, column += lanes::kCount) {
    Floats ahead = cornerAhead + column * unitX;
    Floats aside = cornerAside + column * unitY;
    for (size_t offset = 0; offset != height; offset += stride, ahead += unitY, aside -= unitX) {
      blender.blend(top + x + offset, shade(ahead, aside));
    }
  }
}

void paintEnd(Ink& ink, PixelRect box, const Capsule& capsule, const Falloff& falloff, Color color) {
  if (box.empty()) return;
  const Floats reach = lanes::all(falloff.reach * falloff.gain);
  if (capsule.radius > kThinPenRadius) {
    const Floats halfLength = lanes::all(capsule.halfLength * falloff.gain);
    const Weights maxWeight = lanes::weightsOf(lanes::all(falloff.maxWeight));
    shadeBox(ink, box, capsule, falloff.gain, color, [=](Floats ahead, Floats aside) {
      const Floats past = lanes::max(lanes::abs(ahead) - halfLength, Floats{});
      return lanes::within(lanes::weightsOf(reach - lanes::sqrt(past * past + aside * aside)), maxWeight);
    });
    return;
  }
  const double halfLength = capsule.halfLength + capsule.radius * kThinCapPerRadius;
  const Floats end = lanes::all((halfLength + 0.5) * falloff.gain);
  const Floats longest = lanes::all(std::min(2 * halfLength, 1.0) * falloff.gain);
  const Floats maxWeight = lanes::all(falloff.maxWeight);
  const Floats perGain = lanes::all(1 / falloff.gain);
  shadeBox(ink, box, capsule, falloff.gain, color, [=](Floats ahead, Floats aside) {
    return lanes::weightsOf(lanes::within(reach - lanes::abs(aside), maxWeight) *
                            (lanes::within(end - lanes::abs(ahead), longest) * perGain));
  });
}

}  // namespace

void paintNarrowCapsule(Ink& ink, PixelRect box, const Capsule& capsule, Color color) {
  assert(!box.empty() && ink.area().contains(box));
  const Falloff falloff(capsule, color);
  const Point& middle = capsule.middle;
  const bool steep = capsule.along.y >= std::abs(capsule.along.x);
  const double major = steep ? capsule.along.y : std::abs(capsule.along.x);
  const double minor = steep ? std::abs(capsule.along.x) : capsule.along.y;
  const double halfBody = (capsule.halfLength - 0.5) * major - falloff.reach * minor;
  if (2 * halfBody < kShortestBody) {
    paintEnd(ink, box, capsule, falloff, color);
    return;
  }

  // Cut across the longer axis. Along the other, an end lies where the axis does at the cut, or further out.
  const double slope = (steep ? capsule.along.x : std::copysign(minor, capsule.along.x)) / major;
  const double halfBreadth = falloff.reach / major;
  PixelRect body = box;
  PixelRect first = box;
  PixelRect last = box;
  if (steep) {
    first.bottom = body.top = pixelPast(middle.y - halfBody, box.top, box.bottom);
    last.top = body.bottom = pixelPast(middle.y + halfBody, box.top, box.bottom);
    const double firstCut = middle.x + (body.top - middle.y) * slope;
    const double lastCut = middle.x + (body.bottom - middle.y) * slope;
    (slope < 0 ? last : first).right = pixelPast((slope < 0 ? lastCut : firstCut) + halfBreadth, box.left, box.right);
    (slope < 0 ? first : last).left = pixelPast((slope < 0 ? firstCut : lastCut) - halfBreadth, box.left, box.right);
  } else {
    // Whole vectors, so that none is painted twice.
    body.left = box.left + lanes::roundUp(pixelPast(middle.x - halfBody, box.left, box.right) - box.left);
    body.left = std::min(body.left, box.right);
    body.right = body.left + ((pixelPast(middle.x + halfBody, body.left, box.right) - body.left) & -lanes::kCount);
    first.right = body.left;
    last.left = body.right;
    const double firstCut = middle.y + (body.left - middle.x) * slope;
    const double lastCut = middle.y + (body.right - middle.x) * slope;
    (slope < 0 ? last : first).bottom = pixelPast((slope < 0 ? lastCut : firstCut) + halfBreadth, box.top, box.bottom);
    (slope < 0 ? first : last).top = pixelPast((slope < 0 ? firstCut : lastCut) - halfBreadth, box.top, box.bottom);
  }
  paintEnd(ink, first, capsule, falloff, color);
  paintBody(ink, body, capsule, falloff, color);
  paintEnd(ink, last, capsule, falloff, color);
}

}  // namespace turtle
