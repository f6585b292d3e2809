#include "shell/ui/picture/stroke_layer.hpp"

#include <algorithm>
#include <optional>

#include "core/drawing/raster/canvas.hpp"
#include "shell/ui/look/theme.hpp"

namespace turtle::ui {
namespace {

// The work waits this long, so that it does not slow down typing, scrubbing or panning.
constexpr double kDelaySeconds = 0.18;
constexpr double kMaskSecondsPerFrame = 0.006;
constexpr double kHaloPoints = 3;
constexpr double kTracePoints = 1.25;
// A halo that covers more than this share of the view fades, or it would flood the gaps of a dense drawing.
constexpr double kFullHaloShare = 0.07;
constexpr double kFaintestHalo = 0.4;

// A little towards `contrast`, so that a halo shows between strokes of the same colour too.
Color haloColor(Color pen, uint8_t contrast) {
  const auto mix = [contrast](uint8_t channel) { return static_cast<uint8_t>((4 * channel + contrast) / 5); };
  return {mix(pen.r), mix(pen.g), mix(pen.b)};
}

}  // namespace

// The strokes' coverage, as white on black. A halo is the wide strokes less the real ones, and has colours too.
class StrokeLayer::Mask final : public Sink {
 public:
  Mask(const View& view, Style style) : world_(view.world), style_(style) {
    const Color ground = view.world.background;
    contrast_ = ground.r + ground.g + ground.b < 3 * 128 ? 255 : 0;
    pixelsPerPoint_ = view.world.width / static_cast<double>(view.screen.GetWidth());
    penScale_ = std::exchange(world_.penScale, 1);
    world_.smooth = true;
    world_.background = {};
  }

  void stroke(const Stroke& drawn) override {
    Stroke mark = drawn;
    mark.color = {255, 255, 255};
    if (!outer_) outer_.emplace(world_);
    if (style_ == Style::Trace) {
      mark.width = kTracePoints * pixelsPerPoint_;
      return outer_->draw(mark);
    }
    if (!inner_) inner_.emplace(world_);
    mark.width = std::clamp(drawn.width * penScale_, pixelsPerPoint_, 1e100);
    inner_->draw(mark);
    mark.width += 2 * kHaloPoints * pixelsPerPoint_;
    outer_->draw(mark);
    if (!colors_) colors_.emplace(world_);
    mark.width += 2;  // past the soft edge
    mark.color = haloColor(drawn.color, contrast_);
    colors_->draw(mark);
  }

  void clear() override {
    if (outer_) outer_->clear();
    if (inner_) inner_->clear();
    if (colors_) colors_->clear();
  }

  bool blank() const { return !outer_; }

  void read(PixelRect area, Color* out) {
    const size_t count = static_cast<size_t>(area.width()) * area.height();
    wide_.resize(count);
    hole_.assign(count, Color{});
    outer_->compose(area, wide_.data());
    if (inner_) inner_->compose(area, hole_.data());
    std::fill_n(out, count, Color{255, 255, 255});
    if (colors_) colors_->compose(area, out);
    for (size_t i = 0; i < count; ++i) {
      out[i].a = static_cast<uint8_t>(std::max(0, wide_[i].r - hole_[i].r));
      covered_ += out[i].a;
    }
  }

  // Once all of it has been read.
  float opacity() const {
    if (style_ == Style::Trace || covered_ == 0) return 1;
    const double share = static_cast<double>(covered_) / 255 / world_.width / world_.height;
    return static_cast<float>(std::clamp(kFullHaloShare / share, kFaintestHalo, 1.0));
  }

 private:
  World world_;
  Style style_;
  double pixelsPerPoint_ = 1;
  double penScale_ = 1;
  std::optional<Canvas> outer_;
  std::optional<Canvas> inner_;
  std::optional<Canvas> colors_;
  std::vector<Color> wide_;
  std::vector<Color> hole_;
  uint64_t covered_ = 0;
  uint8_t contrast_ = 0;
};

StrokeLayer::StrokeLayer(Window& window, const Clock& clock, Style style)
    : clock_(clock), texture_(window), style_(style) {}
StrokeLayer::~StrokeLayer() = default;

void StrokeLayer::show(const View& view, const Runner& runner, Span range, ImU32 color) {
  if (view.empty()) return hide();
  const Subject subject{view, runner.player.generation(), runner.player.step(), range};
  const bool lost = stage_ == Stage::Ready && texture_.id() == nullptr;
  if (stage_ == Stage::Hidden || subject != subject_ || lost) {
    hide();
    subject_ = subject;
    stage_ = Stage::Waiting;
    waitsUntil_ = clock_.seconds() + kDelaySeconds;
  }
  if (stage_ == Stage::Waiting && clock_.seconds() >= waitsUntil_) {
    mask_ = std::make_unique<Mask>(view, style_);
    job_ = std::make_unique<StrokesOfText>(runner.player.timeline(), subject.step, range, *mask_);
    stage_ = Stage::Working;
  }
  if (stage_ == Stage::Working) work();
  if (stage_ == Stage::Ready) {
    ImGui::GetWindowDrawList()->AddImage(texture_.id(), view.screen.Min, view.screen.Max, {0, 0}, {1, 1},
                                         withAlpha(color, opacity_));
  }
}

void StrokeLayer::hide() {
  stage_ = Stage::Hidden;
  job_.reset();
  mask_.reset();
}

double StrokeLayer::secondsUntilNextFrame() const {
  if (stage_ == Stage::Working) return 0;
  return stage_ == Stage::Waiting ? std::max(0.0, waitsUntil_ - clock_.seconds())
                                  : std::numeric_limits<double>::infinity();
}

void StrokeLayer::work() {
  if (!job_->work(clock_.slice(kMaskSecondsPerFrame))) return;
  const bool blank = mask_->blank();
  if (!blank) {
    const World& world = subject_.view.world;
    texture_.ensureSize(world.width, world.height);
    texture_.setNearestSampling(true);
    uploadArea(texture_, {0, 0, world.width, world.height},
               [&](PixelRect area, Color* out) { mask_->read(area, out); });
    opacity_ = mask_->opacity();
  }
  hide();
  stage_ = blank || texture_.id() == nullptr ? Stage::Blank : Stage::Ready;
}

}  // namespace turtle::ui
