// These writers make an SVG: of paths for a smooth language, and of the painted pixels as rectangles for an exact one.
#include <algorithm>
#include <cmath>
#include <vector>

#include "core/drawing/clip.hpp"
#include "core/drawing/colors.hpp"
#include "core/export/picture_job.hpp"
#include "core/playback/mark_reader.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Browsers and slide programs cannot open much larger files.
constexpr size_t kMaxSvgBytes = size_t{64} << 20;
// Viewers work in 32-bit floats or fixed point, and misplace a radius or a pen much larger than this.
constexpr double kLargestSvgLength = 32768;
// Viewers slow down sharply on long paths that cross themselves.
constexpr int kStrokesInPath = 200;
constexpr int kSvgDecimals = 2;

std::string svgTooLarge() {
  return "the SVG would be over " + std::to_string(kMaxSvgBytes >> 20) +
         " MiB, more than other programs can open; export a PNG, or an earlier step";
}

std::string svgNumber(double value) { return formatNumber(value, kSvgDecimals); }
std::string svgPoint(Point p) { return svgNumber(p.x) + ' ' + svgNumber(p.y); }

// `what` is "fill" or "stroke".
std::string svgPaint(const std::string& what, Color color) {
  std::string text = ' ' + what + "=\"" + cssColor({color.r, color.g, color.b}) + '"';
  if (color.a != 255) text += ' ' + what + "-opacity=\"" + formatNumber(color.a / 255.0, 3) + '"';
  return text;
}

std::string svgOpening(int width, int height, int zoom, Color background, const char* attributes) {
  const std::string across = std::to_string(width);
  const std::string down = std::to_string(height);
  return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + std::to_string(width * zoom) + "\" height=\"" +
         std::to_string(height * zoom) + "\" viewBox=\"0 0 " + across + ' ' + down + "\" " + attributes +
         ">\n<rect width=\"" + across + "\" height=\"" + down + '"' + svgPaint("fill", background) + "/>\n";
}

// Runs of one colour that repeat from row to row grow into one rectangle.
class PixelSvgEncoder final : public RowEncoder {
 public:
  PixelSvgEncoder(int width, int height, int zoom) : width_(width), height_(height), zoom_(zoom) {}

  void addRow(const Color* pixels) override {
    if (row_ == 0) background_ = mostCommon(pixels);
    std::vector<Block> blocks;
    size_t above = 0;
    for (int x = 0; x < width_;) {
      Block block{x, x, row_, pixels[x]};
      while (block.right < width_ && pixels[block.right] == block.color) ++block.right;
      x = block.right;
      if (block.color == background_) continue;
      for (; above < open_.size() && open_[above].left <= block.left; ++above) {
        const Block& old = open_[above];
        if (old.left == block.left && old.right == block.right && old.color == block.color) {
          block.top = old.top;
        } else {
          close(old);
        }
      }
      blocks.push_back(block);
    }
    for (; above < open_.size(); ++above) close(open_[above]);
    open_ = std::move(blocks);
    ++row_;
  }

  Result<std::string> finish() override {
    for (const Block& block : open_) close(block);
    if (bytes_ > kMaxSvgBytes) return Failure{svgTooLarge()};
    std::string file = svgOpening(width_, height_, zoom_, background_, "shape-rendering=\"crispEdges\"");
    for (const Ink& ink : inks_) file += "<path" + svgPaint("fill", ink.color) + " d=\"" + ink.path + "\"/>\n";
    return std::move(file) + "</svg>\n";
  }

 private:
  struct Block {
    int left;
    int right;
    int top;
    Color color;
  };
  struct Ink {
    Color color;
    std::string path;
  };

  // By majority vote. Any colour would be correct as the background; the most common makes the smallest file.
  Color mostCommon(const Color* pixels) const {
    Color leader;
    for (int x = 0, lead = 0; x < width_; ++x) {
      if (lead == 0) leader = pixels[x];
      lead += pixels[x] == leader ? 1 : -1;
    }
    return leader;
  }

  void close(const Block& block) {
    if (bytes_ > kMaxSvgBytes) return;
    auto ink = std::find_if(inks_.begin(), inks_.end(), [&](const Ink& known) { return known.color == block.color; });
    if (ink == inks_.end()) ink = inks_.insert(ink, {block.color, {}});
    const std::string across = std::to_string(block.right - block.left);
    const std::string shape = 'M' + std::to_string(block.left) + ' ' + std::to_string(block.top) + 'h' + across + 'v' +
                              std::to_string(row_ - block.top) + "h-" + across + 'z';
    ink->path += shape;
    bytes_ += shape.size();
  }

  int width_;
  int height_;
  int zoom_;
  int row_ = 0;
  Color background_;
  std::vector<Block> open_;
  std::vector<Ink> inks_;
  size_t bytes_ = 0;
};

class SmoothSvg final : public PictureJob {
 public:
  explicit SmoothSvg(const ExportPlan& plan)
      : reader_(plan.compilation, plan.limits, &plan.view), view_(plan.view), background_(plan.view.background) {}

  bool work(const HasTime& hasTime) override {
    while (const Mark* mark = reader_.next(hasTime)) {
      if (mark->kind == Mark::Kind::Background) {
        background_ = mark->stroke.color;
      } else if (mark->kind == Mark::Kind::Clear) {
        background_ = view_.background;
        body_.clear();
        strokesInPath_ = 0;
      } else if (body_.size() <= kMaxSvgBytes) {  // past the limit the export fails, unless an erasure follows
        add(strokeOnCanvas(mark->stroke, view_));
      }
    }
    if (!reader_.ended()) return false;
    if (body_.size() > kMaxSvgBytes) return conclude(Failure{svgTooLarge()});
    closePath();
    body_.insert(0, svgOpening(view_.width, view_.height, 1, shownBackground(background_),
                               R"(fill="none" stroke-linecap="round" stroke-linejoin="round")"));
    return conclude(std::move(body_) + "</svg>\n");
  }

  uint64_t step() const override { return reader_.run().step(); }
  const Diagnostics& diagnostics() const override { return reader_.run().diagnostics(); }

 private:
  void add(const Stroke& stroke) {
    if (stroke.width <= 0 || stroke.color.a == 0) return;
    if (stroke.width > kLargestSvgLength) {
      addAsArea(stroke);
      return;
    }
    const Bounds box = canvasBounds(view_, stroke.width / 2 + 1);
    const double radius = stroke.sweep == 0 ? 0 : distanceBetween(stroke.from, stroke.centre);
    if (radius > 0 && radius <= kLargestSvgLength) {
      const Point middle = view_.centre();
      if (distanceBetween(nearestOnPath(stroke, middle), middle) <= distanceBetween(box.min, middle))
        addArc(stroke, radius);
      return;
    }
    pieces_.clear();
    appendPieces(stroke, box, 0.02, pieces_);
    if (pieces_.empty()) return;
    openPath(stroke);
    for (size_t i = 0; i < pieces_.size(); i += 2) {
      moveTo(pieces_[i]);
      pathEnd_ = pieces_[i + 1];
      body_ += 'L' + svgPoint(pathEnd_);
    }
  }

  // In parts of up to a quarter turn: rounding the ends of a longer one moves its centre a long way.
  void addArc(const Stroke& stroke, double radius) {
    openPath(stroke);
    moveTo(stroke.from);
    const int parts = std::max(1, static_cast<int>(std::ceil(std::abs(stroke.sweep) / 90)));
    for (int part = 1; part <= parts; ++part) {
      pathEnd_ = part == parts ? stroke.to : pointAlong(stroke, static_cast<double>(part) / parts);
      body_ += 'A' + svgPoint({radius, radius}) + (stroke.sweep > 0 ? " 0 0 1 " : " 0 0 0 ") + svgPoint(pathEnd_);
    }
    // An arc whose ends round to one point is left out by viewers, with its caps.
    if (parts == 1 && distanceBetween(stroke.from, stroke.to) < 0.1) body_ += "h0";
  }

  // A pen far wider than the canvas covers all that lies on one side of a gentle curve, which is found by bisection.
  void addAsArea(const Stroke& stroke) {
    constexpr int kSamples = 32;
    constexpr int kBisections = 24;
    const Point middle = view_.centre();
    const double reach = distanceBetween({}, middle) + 1;
    const Point nearest = nearestOnPath(stroke, middle);
    const double away = distanceBetween(nearest, middle);
    const double half = stroke.width / 2;
    if (away - reach > half) return;
    closePath();
    body_ += "<path" + svgPaint("fill", stroke.color) + " d=\"M";
    if (away + reach <= half || away == 0) {
      body_ += "0 0H" + std::to_string(view_.width) + 'V' + std::to_string(view_.height) + "H0z\"/>\n";
      return;
    }
    const Point out{(middle.x - nearest.x) / away, (middle.y - nearest.y) / away};
    const auto at = [&](double side, double depth) {
      return Point{middle.x + out.x * depth - out.y * side, middle.y + out.y * depth + out.x * side};
    };
    body_ += svgPoint(at(reach, -reach)) + 'L' + svgPoint(at(-reach, -reach));
    for (int sample = -kSamples; sample <= kSamples; ++sample) {
      const double side = reach * sample / kSamples;
      double depth = 0;
      double stride = reach;
      for (int i = 0; i < kBisections; ++i) {
        const Point p = at(side, depth);
        stride /= 2;
        depth += distanceBetween(nearestOnPath(stroke, p), p) <= half ? stride : -stride;
      }
      body_ += 'L' + svgPoint(at(side, depth));
    }
    body_ += "z\"/>\n";
  }

  // Translucent strokes each get a path: within one path they would not darken where they cross.
  void openPath(const Stroke& stroke) {
    const bool alike = stroke.color == pathColor_ && stroke.width == pathWidth_ && stroke.color.a == 255;
    if (!alike || strokesInPath_ == kStrokesInPath) closePath();
    if (strokesInPath_++ > 0) return;
    pathColor_ = stroke.color;
    pathWidth_ = stroke.width;
    body_ += "<path" + svgPaint("stroke", stroke.color);
    if (stroke.width != 1) body_ += " stroke-width=\"" + formatNumber(stroke.width, 3) + '"';
    body_ += " d=\"";
  }

  void moveTo(Point p) {
    if (body_.back() == '"' || p != pathEnd_) body_ += 'M' + svgPoint(p);
  }

  void closePath() {
    if (strokesInPath_ > 0) body_ += "\"/>\n";
    strokesInPath_ = 0;
  }

  MarkReader reader_;
  World view_;
  Color background_;
  std::string body_;
  std::vector<Point> pieces_;
  int strokesInPath_ = 0;  // 0 when no path is open
  Color pathColor_;
  double pathWidth_ = 0;
  Point pathEnd_;
};

}  // namespace

std::unique_ptr<RowEncoder> pixelSvgEncoder(int width, int height, int zoom) {
  return std::make_unique<PixelSvgEncoder>(width, height, zoom);
}

std::unique_ptr<Export> startSmoothSvg(const ExportPlan& plan) { return std::make_unique<SmoothSvg>(plan); }

}  // namespace turtle
