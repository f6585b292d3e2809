#include "shell/ui/picture/stroke_layer.hpp"

#include <algorithm>
#include <optional>

#include "core/drawing/raster/canvas.hpp"

namespace turtle::ui {
namespace {

// The work waits this long, so that it does not slow down typing, scrubbing or panning.
constexpr double kDelaySeconds = 0.18;
constexpr double kMaskSecondsPerFrame = 0.006;
constexpr double kHaloPoints = 3.5;
constexpr double kTracePoints = 1.25;

}  // namespace

// Coverage, as white on black.
class StrokeLayer::Mask final : public Sink {
 public:
  Mask(const View& view, Style style) : world_(view.world), style_(style) {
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
  }

  void clear() override {
    if (outer_) outer_->clear();
    if (inner_) inner_->clear();
  }

  bool blank() const { return !outer_; }

  void read(PixelRect area, Color* out) {
    hole_.assign(static_cast<size_t>(area.width()) * area.height(), Color{});
    if (inner_) inner_->compose(area, hole_.data());
    outer_->compose(area, out);
    for (size_t i = 0; i < hole_.size(); ++i) {
      out[i] = {255, 255, 255, static_cast<uint8_t>(std::max(0, out[i].r - hole_[i].r))};
    }
  }

 private:
  World world_;
  Style style_;
  double pixelsPerPoint_ = 1;
  double penScale_ = 1;
  std::optional<Canvas> outer_;
  std::optional<Canvas> inner_;
  std::vector<Color> hole_;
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
    ImGui::GetWindowDrawList()->AddImage(texture_.id(), view.screen.Min, view.screen.Max, {0, 0}, {1, 1}, color);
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
  }
  hide();
  stage_ = blank || texture_.id() == nullptr ? Stage::Blank : Stage::Ready;
}

}  // namespace turtle::ui
