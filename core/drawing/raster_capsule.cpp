#include "core/drawing/lanes.hpp"
#include "core/drawing/raster.hpp"

namespace turtle {
namespace {

// From this radius on, it pays to find each row's wholly covered pixels and fill them without working out coverage.
constexpr double kWidePenRadius = 16;

// Across how many pixels an edge fades. A thin diagonal line has a shorter fade, down to the distance between its
// neighbouring pixels, or its brightness would depend on where it passes between them.
double fadeWidth(const Capsule& capsule) {
  if (capsule.radius > kThinPenRadius) return 1;
  const double pitch = std::max(std::abs(capsule.along.x), capsule.along.y);
  return pitch + (1 - pitch) * capsule.radius;
}

// The weights of pixels at (x, y) from a capsule's middle.
class CapsuleShader {
 public:
  using Floats = lanes::Floats;

  CapsuleShader(const Capsule& capsule, Floats strength)
      : alongX_(lanes::all(capsule.along.x)),
        alongY_(lanes::all(capsule.along.y)),
        reach_(lanes::all(capsule.radius + fadeWidth(capsule) / 2)),
        fullest_(lanes::all(std::min(2 * capsule.radius, fadeWidth(capsule)))),
        halfLength_(lanes::all(capsule.halfLength)),
        thinHalfLength_(lanes::all(capsule.halfLength + capsule.radius * kThinCapPerRadius)),
        strength_(strength / lanes::all(fadeWidth(capsule))) {}

  // Where neither cap matters.
  Floats body(Floats x, Floats y) const { return fade(lanes::abs(aside(x, y))); }

  Floats thin(Floats x, Floats y) const {
    const Floats longest = lanes::min(thinHalfLength_ + thinHalfLength_, lanes::all(1));
    return body(x, y) * lanes::within((thinHalfLength_ + 0.5F) - lanes::abs(ahead(x, y)), longest);
  }

  Floats round(Floats x, Floats y) const {
    const Floats past = lanes::max(lanes::abs(ahead(x, y)) - halfLength_, Floats{});
    const Floats side = aside(x, y);
    return fade(lanes::sqrt(past * past + side * side));
  }

 private:
  Floats ahead(Floats x, Floats y) const { return x * alongX_ + y * alongY_; }
  Floats aside(Floats x, Floats y) const { return x * alongY_ - y * alongX_; }
  Floats fade(Floats gap) const { return lanes::within(reach_ - gap, fullest_) * strength_; }

  Floats alongX_;
  Floats alongY_;
  Floats reach_;
  Floats fullest_;
  Floats halfLength_;
  Floats thinHalfLength_;
  Floats strength_;
};

lanes::Floats laneCentres(double origin) { return lanes::Floats{0.5F, 1.5F, 2.5F, 3.5F} - lanes::all(origin); }

// The slanted band that holds a capsule, as a run of the same length in every row: a loop with no surprises for the
// branch predictor, and no square roots.
class Band {
 public:
  Band(const Capsule& capsule, PixelRect box) : middle_(capsule.middle), left_(box.left), lastStart_(box.left) {
    const double breadth = 2 * capsule.radius + 1;
    run_ = lanes::roundUp(box.width());
    if (breadth >= capsule.along.y * (run_ - lanes::kCount)) return;  // the whole box is no wider

    const double perRow = 1 / capsule.along.y;
    const double slope = capsule.along.x * perRow;
    run_ = lanes::roundUp(static_cast<int>(breadth * perRow) + 1);
    lastStart_ = std::max(box.left, box.right - run_);
    slope_ = static_cast<int64_t>(slope * kOne);
    origin_ = static_cast<int64_t>((middle_.x + (0.5 - middle_.y) * slope - breadth * perRow / 2 + 0.5) * kOne);
  }

  void open(Ink& ink, int top, int bottom) const {
    while (top < bottom) {
      const int end = std::min(bottom, (top | (kTileSide - 1)) + 1);
      const int first = startOf(top);
      const int last = startOf(end - 1);
      ink.open({std::min(first, last), top, std::max(first, last) + run_, end});
      top = end;
    }
  }

  template <class Shade>
  void paint(Ink& ink, int top, int bottom, const lanes::Blender& blender, Shade shade) const {
    const lanes::Floats centres = laneCentres(middle_.x);
    const lanes::Floats rowCentre = lanes::all(0.5 - middle_.y);
    const size_t stride = ink.stride();
    uint32_t* row = ink.row(top);
    lanes::Floats rowNumber = lanes::all(top);
    for (int y = top; y < bottom; ++y, row += stride, rowNumber += 1) {
      const int start = startOf(y);
      const lanes::Floats down = rowNumber + rowCentre;
      lanes::Floats across = lanes::all(start) + centres;
      uint32_t* pixels = row + start;
      const uint32_t* const end = pixels + run_;
      do {
        blender.blend(pixels, shade(across, down));
        across += lanes::kCount;
        pixels += lanes::kCount;
      } while (pixels != end);
    }
  }

 private:
  static constexpr int kFractionBits = 28;
  static constexpr double kOne = 1 << kFractionBits;

  int startOf(int y) const {
    return std::min(std::max(static_cast<int>((origin_ + slope_ * y) >> kFractionBits), left_), lastStart_);
  }

  Point middle_;
  int left_;
  int lastStart_;
  int run_;
  int64_t origin_ = 0;
  int64_t slope_ = 0;
};

void paintNarrowCapsule(Ink& ink, PixelRect box, const Capsule& capsule, Color color) {
  const Band band(capsule, box);
  band.open(ink, box.top, box.bottom);
  const lanes::Blender blender(color);
  const CapsuleShader shader(capsule, blender.strength());
  const auto paintWithCaps = [&](int top, int bottom) {
    if (capsule.radius <= kThinPenRadius) {
      band.paint(ink, top, bottom, blender, [&](auto x, auto y) { return shader.thin(x, y); });
    } else {
      band.paint(ink, top, bottom, blender, [&](auto x, auto y) { return shader.round(x, y); });
    }
  };

  constexpr double kFewestBodyRows = 8;  // worth two more loops
  const double halfBody =
      (capsule.halfLength - 0.5) * capsule.along.y - (capsule.radius + 0.5) * std::abs(capsule.along.x);
  int top = box.top;
  if (2 * halfBody >= kFewestBodyRows) {
    const int bodyTop = pixelPast(capsule.middle.y - halfBody, box.top, box.bottom);
    top = pixelPast(capsule.middle.y + halfBody, box.top, box.bottom);
    paintWithCaps(box.top, bodyTop);
    band.paint(ink, bodyTop, top, blender, [&](auto x, auto y) { return shader.body(x, y); });
  }
  paintWithCaps(top, box.bottom);
}

// How far right of its middle a capsule of some radius reaches, `down` below its middle. By symmetry, it reaches as far
// left at -down. Far to the left if the row misses it.
double rightEdge(const Capsule& capsule, double radius, double down) {
  const Point end{capsule.along.x * capsule.halfLength, capsule.along.y * capsule.halfLength};
  const double alongSide = down + radius * capsule.along.x;
  if (std::abs(alongSide) < end.y) return alongSide / end.y * end.x + radius * capsule.along.y;
  const double sign = alongSide < 0 ? -1 : 1;
  const double belowEnd = down - sign * end.y;
  const double squared = radius * radius - belowEnd * belowEnd;
  return squared > 0 ? sign * end.x + std::sqrt(squared) : -kFarthest;
}

void paintWideCapsule(Ink& ink, PixelRect box, const Capsule& capsule, Color color) {
  const lanes::Blender blender(color);
  const CapsuleShader shader(capsule, blender.strength());
  const lanes::Floats centres = laneCentres(capsule.middle.x);
  for (int y = box.top; y < box.bottom; ++y) {
    const double down = y + 0.5 - capsule.middle.y;
    const auto edge = [&](double radius, double side) {
      return pixelPast(capsule.middle.x + side * rightEdge(capsule, radius, side * down), box.left, box.right);
    };
    int x = edge(capsule.radius + 0.5, -1);
    const int end = edge(capsule.radius + 0.5, 1);
    if (x >= end) continue;
    uint32_t* const row = ink.openRow(y, x, end + lanes::kCount - 1);
    const auto shadeUpTo = [&](int limit) {
      for (; x < limit; x += lanes::kCount) {
        blender.blend(row + x, shader.round(lanes::all(x) + centres, lanes::all(down)));
      }
    };
    shadeUpTo(std::min(end, edge(capsule.radius - 0.5, -1)));
    const int solid = std::max(0, std::min(end, edge(capsule.radius - 0.5, 1)) - x) & -lanes::kCount;
    blender.cover(row + x, solid);
    x += solid;
    shadeUpTo(end);
  }
}

}  // namespace

void paintCapsule(Ink& ink, PixelRect rows, Capsule capsule, Color color) {
  const auto extent = [&] {
    // The corners of a thin pen's ends stick out further than a round cap.
    const double reach =
        (capsule.radius + 0.5) * (capsule.radius <= kThinPenRadius ? std::abs(capsule.along.x) + capsule.along.y : 1);
    return Point{std::abs(capsule.along.x) * capsule.halfLength + reach, capsule.along.y * capsule.halfLength + reach};
  };
  Point half = extent();
  const PixelRect canvas = ink.area();
  if (capsule.middle.x < half.x || capsule.middle.y < half.y || capsule.middle.x + half.x > canvas.right ||
      capsule.middle.y + half.y > canvas.bottom) {
    if (!capsule.clipTo(canvas, capsule.radius + 2)) return;
    half = extent();
  }
  const Point& middle = capsule.middle;
  const PixelRect box =
      pixelsBetween({middle.x - half.x, middle.y - half.y}, {middle.x + half.x, middle.y + half.y}, rows);
  if (box.empty()) return;
  ink.noteChange(box);
  if (capsule.radius < kWidePenRadius) {
    paintNarrowCapsule(ink, box, capsule, color);
  } else {
    paintWideCapsule(ink, box, capsule, color);
  }
}

}  // namespace turtle
