#include "core/export/export.hpp"

#include <cassert>
#include <vector>

#include "core/export/picture_job.hpp"
#include "core/playback/measure.hpp"
#include "core/playback/render.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

constexpr PictureTypeInfo kPictureTypes[] = {
    {PictureType::Bmp, "bmp", "image/bmp"},
    {PictureType::Png, "png", "image/png"},
    {PictureType::Svg, "svg", "image/svg+xml"},
    {PictureType::Gif, "gif", "image/gif"},
};

using MakeEncoder = std::unique_ptr<RowEncoder> (*)(int width, int height, int zoom);

// Draws the picture, then encodes its rows.
class StillExport final : public PictureJob {
 public:
  StillExport(const ExportPlan& plan, MakeEncoder makeEncoder)
      : render_(plan.compilation, plan.view, plan.limits), makeEncoder_(makeEncoder), zoom_(plan.zoom) {}

  bool work(const HasTime& hasTime) override {
    if (!encoder_ && !render_.work(hasTime)) return false;
    const Canvas& canvas = render_.canvas();
    const World& world = canvas.world();
    if (!encoder_) encoder_ = makeEncoder_(world.width, world.height, zoom_);
    std::vector<Color> row(static_cast<size_t>(world.width));
    while (nextRow_ < world.height) {
      canvas.compose({0, nextRow_, world.width, nextRow_ + 1}, row.data());
      encoder_->addRow(row.data());
      if (++nextRow_ < world.height && !hasTime()) return false;
    }
    return conclude(encoder_->finish());
  }

  uint64_t step() const override { return render_.step(); }
  const Diagnostics& diagnostics() const override { return render_.diagnostics(); }

 private:
  Render render_;
  MakeEncoder makeEncoder_;
  std::unique_ptr<RowEncoder> encoder_;
  int zoom_;
  int nextRow_ = 0;
};

// Chooses the canvas's size, then runs the writer for the file type.
class PlannedExport final : public Export {
 public:
  PlannedExport(std::shared_ptr<const Compilation> compilation, PictureType type, RunLimits limits) : type_(type) {
    plan_.view = compilation->program->world;
    plan_.limits = limits;
    if (plan_.view.fit) fitting_ = std::make_unique<Measure>(compilation, plan_.view, limits.maxSteps);
    plan_.compilation = std::move(compilation);
  }

  bool work(const HasTime& hasTime) override {
    if (done_) return true;
    if (fitting_) {
      if (!fitting_->work(hasTime)) return false;
      plan_.view = fitting_->fitted();
      fitting_.reset();
    }
    if (!writer_ && enlarge()) writer_ = startWriter();
    done_ = !writer_ || writer_->work(hasTime);
    return done_;
  }

  uint64_t step() const override {
    if (fitting_) return fitting_->step();
    return writer_ ? writer_->step() : 0;
  }
  const Result<std::string>& file() const override { return writer_ ? writer_->file() : failure_; }
  const Diagnostics& diagnostics() const override {
    return writer_ ? writer_->diagnostics() : plan_.compilation->diagnostics;
  }

 private:
  bool enlarge() {
    const Result<int> scale = exportScale(plan_.compilation->options);
    if (!scale) {
      failure_ = Failure{scale.error()};
      return false;
    }
    World& view = plan_.view;
    const auto fits = [&view](int64_t times) { return withinCanvasLimits(view.width * times, view.height * times); };
    if (!fits(*scale)) {
      int most = 1;
      while (fits(most + 1)) ++most;
      failure_ = Failure{"a scale of " + std::to_string(*scale) + " makes the picture " +
                         formatCount(uint64_t{1} * view.width * *scale) + " x " +
                         formatCount(uint64_t{1} * view.height * *scale) + ", and the limit is " +
                         formatCount(kMaxCanvasSide) + " a side and " + formatCount(kMaxCanvasPixels) +
                         " pixels; the largest scale for this canvas is " + std::to_string(most)};
      return false;
    }
    if (!view.smooth) {
      plan_.zoom = *scale;
      return true;
    }
    view.width *= *scale;
    view.height *= *scale;
    view.scale = {view.scale.x * *scale, view.scale.y * *scale};
    view.offset = {view.offset.x * *scale, view.offset.y * *scale};
    view.penScale *= *scale;
    return true;
  }

  std::unique_ptr<Export> startWriter() const {
    if (type_ == PictureType::Gif) return startGif(plan_);
    if (type_ == PictureType::Svg && plan_.view.smooth) return startSmoothSvg(plan_);
    if (type_ == PictureType::Svg) return std::make_unique<StillExport>(plan_, pixelSvgEncoder);
    return std::make_unique<StillExport>(plan_, type_ == PictureType::Png ? pngEncoder : bmpEncoder);
  }

  PictureType type_;
  ExportPlan plan_;
  std::unique_ptr<Measure> fitting_;
  std::unique_ptr<Export> writer_;
  Result<std::string> failure_ = Failure{};
  bool done_ = false;
};

std::string encodeImage(const Image& image, MakeEncoder makeEncoder) {
  assert(image.pixels.size() == static_cast<size_t>(image.width) * image.height);
  const auto encoder = makeEncoder(image.width, image.height, 1);
  for (int y = 0; y < image.height; ++y) encoder->addRow(image.pixels.data() + static_cast<size_t>(y) * image.width);
  Result<std::string> bytes = encoder->finish();
  return bytes ? std::move(*bytes) : std::string();
}

}  // namespace

std::span<const PictureTypeInfo> pictureTypes() { return kPictureTypes; }

const PictureTypeInfo* findPictureType(std::string_view name) {
  for (const PictureTypeInfo& info : kPictureTypes) {
    if (equalIgnoringCase(name, info.name)) return &info;
  }
  return nullptr;
}

std::unique_ptr<Export> startExport(std::shared_ptr<const Compilation> compilation, PictureType type,
                                    RunLimits limits) {
  assert(compilation->runnable());
  return std::make_unique<PlannedExport>(std::move(compilation), type, limits);
}

std::string encodeBmp(const Image& image) { return encodeImage(image, bmpEncoder); }

std::string encodePng(const Image& image) { return encodeImage(image, pngEncoder); }

}  // namespace turtle
