// This comparison counts the pixels that differ in a student's picture, explains them, and marks them on an overlay.
#include <cmath>

#include "core/compare/blame.hpp"
#include "core/compare/comparison.hpp"
#include "core/compare/mistakes.hpp"
#include "core/drawing/colors.hpp"
#include "core/languages/common/color_names.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// As kOverlayLegend names them. They differ in lightness too, for those who cannot tell the hues apart.
constexpr Color kMissingMark{214, 0, 40};
constexpr Color kExtraMark{0, 90, 255};
constexpr Color kRecoloredMark{255, 160, 0};

// Light greys, whatever the background, so that the marks stand out.
Color faded(Color color, Color background) {
  const auto grey = static_cast<uint8_t>(250 - contrast(color, background) / 4);
  return {grey, grey, grey};
}

std::string colorWords(Color color) { return concat({cssColor(color), " (", channelsText(color, false), ")"}); }

class PictureComparison final : public Comparison {
 public:
  PictureComparison(std::shared_ptr<const Compilation> compilation, std::string theirs, RunLimits limits)
      : compilation_(std::move(compilation)), limits_(limits), bytes_(std::move(theirs)) {}

  // Each phase, once finished, sets the next.
  bool work(const HasTime& hasTime) override {
    if (done_) return true;
    if (phase_ == Phase::Read) {
      read();
      if (!hasTime()) return done_;
    }
    if (phase_ == Phase::Draw && render_->work(hasTime)) checkSize();
    while (phase_ == Phase::Count) {
      countRow();
      if (!hasTime()) return false;
    }
    if (phase_ == Phase::Explain && mistakes_->work(hasTime)) {
      mistakes_->explain(*verdict_);
      phase_ = Phase::Blame;
    }
    if (phase_ == Phase::Blame && blame_->work(hasTime)) {
      reportFirstPixels();
      blame_.reset();
      phase_ = Phase::Overlay;
    }
    while (phase_ == Phase::Overlay && !done_) {
      overlayRow();
      if (!hasTime()) break;
    }
    return done_;
  }

  uint64_t step() const override { return render_ ? render_->step() : 0; }
  const Diagnostics& diagnostics() const override {
    return render_ ? render_->diagnostics() : compilation_->diagnostics;
  }

 private:
  enum class Phase : uint8_t { Read, Draw, Count, Explain, Blame, Overlay };

  const Canvas& canvas() const { return render_->canvas(); }
  const World& world() const { return canvas().world(); }
  Color background() const { return shownBackground(canvas().background()); }

  void read() {
    std::string bytes = std::move(bytes_);
    PictureResult picture = hasPngSignature(bytes) ? readPng(bytes) : readBmp(std::move(bytes));
    if (!picture) {
      verdict_ = Failure{picture.error()};
      done_ = true;
      return;
    }
    theirs_ = std::move(*picture);
    render_ = std::make_unique<Render>(compilation_, limits_);
    phase_ = Phase::Draw;
  }

  void checkSize() {
    const int width = theirs_->width;
    const int height = theirs_->height;
    if (width == world().width && height == world().height) {
      phase_ = Phase::Count;
      return;
    }
    addFinding({"The sizes differ: your picture is ", sizeText(width, height), ", and it should be ",
                sizeText(world().width, world().height), "."});
    const int scale = width / world().width;
    Options sized = compilation_->options;
    sized.set("size", concat({std::to_string(width), "x", std::to_string(height)}));
    if (width == world().height && height == world().width) {
      addFinding({"Its width and height are swapped."});
    } else if (width == world().width * scale && height == world().height * scale) {
      addFinding({"It is ", std::to_string(scale), " times as large; compare a picture that was not enlarged."});
    } else if (!checkOptions(*compilation_->language, sized)) {
      addFinding({"Your course may ask for that size."});
      verdict_->remedy =
          Remedy{.kind = Remedy::Kind::SetOptions, .options = {{"size", std::string(sized.get("size"))}}};
    }
    verdict_->details = verdict_->findings.size();
    conclude();
  }

  void readRows(int y) {
    ours_.resize(static_cast<size_t>(world().width));
    canvas().compose({0, y, world().width, y + 1}, ours_.data());
    readOpaqueRow(*theirs_, y, background(), theirRow_);
  }

  void countRow() {
    readRows(row_);
    for (int x = 0; x < theirs_->width; ++x) {
      if (ours_[x] == theirRow_[x]) continue;
      if (!blame_) blame_ = std::make_unique<Blame>(compilation_, world(), limits_);
      blame_->add(x, row_);
      ++different_;
    }
    if (++row_ < theirs_->height) return;
    row_ = 0;
    const std::string all = formatCount(uint64_t{ours_.size()} * theirs_->height);
    verdict_->same = different_ == 0;
    if (verdict_->same) {
      addFinding({"The pictures are the same, in all ", all, " pixels."});
      phase_ = Phase::Overlay;
      return;
    }
    addFinding({formatCount(different_), different_ == 1 ? " pixel differs" : " pixels differ", ", out of ", all, "."});
    mistakes_ = std::make_unique<MistakeSearch>(compilation_, limits_, canvas(), *theirs_);
    phase_ = Phase::Explain;
  }

  // "(10, 12): it should be ..., but yours is ..."
  std::string describe(const BlamedPixel& pixel) {
    readRows(pixel.y);
    const Point place = world().fromCanvas({pixel.x + 0.5, pixel.y + 0.5});
    const int decimals = std::abs(world().scale.x) > 1 ? 2 : 0;
    return concat({"(", formatNumber(place.x, decimals), ", ", formatNumber(place.y, decimals), "): it should be ",
                   colorWords(ours_[pixel.x]), ", but yours is ", colorWords(theirRow_[pixel.x]), "."});
  }

  void reportFirstPixels() {
    if (blame_->gaveUp())
      addFinding({"The program paints too much, so the step that painted these pixels cannot be found."});
    const auto& painted = blame_->firstPainted();
    const auto& stray = blame_->firstStray();
    if (const auto& first = painted ? painted : stray) verdict_->firstPixel = Point{first->x + 0.5, first->y + 0.5};
    if (painted && painted->stroke) {
      verdict_->step = painted->stroke->step;
      addFinding({"The first in drawing order is at ", describe(*painted)});
      addFinding({"It should have been painted by ",
                  stepText(painted->stroke->step, painted->stroke->span, *compilation_), "."});
    }
    if (!stray) return;
    if (painted) {
      const uint64_t count = blame_->strayCount();
      addFinding({"Nothing should have painted ", formatCount(count), " of them. ", count == 1 ? "That" : "The first",
                  " is at ", describe(*stray)});
    } else {
      addFinding({"The first is at ", describe(*stray)});
      addFinding({"Nothing should have painted it."});
    }
    if (!stray->stroke) return;
    if (!painted) verdict_->step = stray->stroke->step;
    verdict_->findings.back() += concat(
        {" It is next to the stroke of ", stepText(stray->stroke->step, stray->stroke->span, *compilation_), "."});
  }

  void overlayRow() {
    if (row_ == 0) verdict_->overlay = Image{theirs_->width, theirs_->height, {}};
    std::vector<Color>& pixels = verdict_->overlay->pixels;
    pixels.reserve(ours_.size() * theirs_->height);
    readRows(row_);
    const Color unpainted = background();
    for (size_t x = 0; x < ours_.size(); ++x) {
      Color mark = theirRow_[x] == unpainted ? kMissingMark : kRecoloredMark;
      if (ours_[x] == unpainted) mark = kExtraMark;
      pixels.push_back(ours_[x] == theirRow_[x] ? faded(ours_[x], unpainted) : mark);
    }
    if (++row_ == theirs_->height) conclude();
  }

  void conclude() {
    for (const std::string& remark : theirs_->remarks) addFinding({remark});
    done_ = true;
  }

  std::shared_ptr<const Compilation> compilation_;
  RunLimits limits_;
  std::string bytes_;
  Phase phase_ = Phase::Read;
  std::unique_ptr<TheirPicture> theirs_;
  std::unique_ptr<Render> render_;
  std::unique_ptr<MistakeSearch> mistakes_;
  std::unique_ptr<Blame> blame_;
  int row_ = 0;
  std::vector<Color> ours_;
  std::vector<Color> theirRow_;
  uint64_t different_ = 0;
};

}  // namespace

std::unique_ptr<Comparison> startPictureComparison(std::shared_ptr<const Compilation> compilation, std::string theirs,
                                                   RunLimits limits) {
  return std::make_unique<PictureComparison>(std::move(compilation), std::move(theirs), limits);
}

}  // namespace turtle
