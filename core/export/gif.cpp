// This export writes the playback as a GIF. A dry run adds up how long each mark should take. A second pass draws, and
// takes frames at even intervals of that time, so steps that change nothing take no time and a long stroke grows.
#include <algorithm>
#include <cmath>

#include "core/drawing/clip.hpp"
#include "core/drawing/trig.hpp"
#include "core/export/gif_frames.hpp"
#include "core/export/picture_job.hpp"
#include "core/playback/mark_reader.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// At 20 frames a second, a drawing takes from 1 to 7.5 seconds.
constexpr double kMinFrames = 20;
constexpr double kMaxFrames = 150;
// Large canvases get fewer frames, which bounds the time and the file's size.
constexpr double kPixelsInAllFrames = 300e6;
// Twice a 4K screen. A frame is compressed in one piece, and players hold several in memory.
constexpr int64_t kMaxGifPixels = int64_t{4096} * 4096;
constexpr size_t kMaxGifBytes = size_t{128} << 20;
// Showing part of a stroke takes a copy of the canvas.
constexpr int64_t kMaxPartialStrokePixels = 4'200'000;
// In frames, for an erasure or a new background.
constexpr double kRepaintTime = 4;

class GifExport final : public PictureJob {
 public:
  explicit GifExport(const ExportPlan& plan) : plan_(plan), dryRun_(plan.compilation, plan.limits, &plan.view) {}

  bool work(const HasTime& hasTime) override {
    if (!playback_) {
      if (pixels() > kMaxGifPixels) {
        return conclude(Failure{"a GIF can have " + formatCount(kMaxGifPixels) + " pixels, and this one would have " +
                                formatCount(static_cast<uint64_t>(pixels())) + "; choose a smaller size or scale"});
      }
      while (const Mark* mark = dryRun_.next(hasTime)) totalTime_ += timeOf(*mark, totalTime_);
      if (!dryRun_.ended()) return false;
      startPlayback();
    }
    for (;;) {
      while (frames_->busy()) {
        frames_->workSome();
        if (!hasTime()) return false;
      }
      if (frames_->bytes() > kMaxGifBytes) {
        return conclude(Failure{"the GIF would be over " + std::to_string(kMaxGifBytes >> 20) +
                                " MiB; choose a smaller size or scale"});
      }
      if (lastFrameTaken_) break;
      if (mark_ == nullptr) mark_ = playback_->next(hasTime);
      if (mark_ != nullptr) {
        play();
      } else if (playback_->ended()) {
        takeFrame(*canvas_);
        lastFrameTaken_ = true;
      } else {
        return false;
      }
    }
    return conclude(frames_->finish());
  }

  uint64_t step() const override { return (playback_ ? *playback_ : dryRun_).run().step(); }
  const Diagnostics& diagnostics() const override { return dryRun_.run().diagnostics(); }

 private:
  int64_t pixels() const { return int64_t{plan_.view.width} * plan_.view.height * plan_.zoom * plan_.zoom; }

  // About the number of frames that the mark would get in a short drawing. A repaint at the start gets none.
  double timeOf(const Mark& mark, double now) const {
    if (mark.kind != Mark::Kind::Stroke) return now > 0 ? kRepaintTime : 0;
    Stroke stroke = strokeOnCanvas(mark.stroke, plan_.view);
    double length = 0;
    if (stroke.sweep != 0) {
      length = std::min(distanceBetween(stroke.from, stroke.centre) * std::abs(stroke.sweep) * kRadiansPerDegree, 1e4);
    } else if (clipLine(stroke.from, stroke.to, canvasBounds(plan_.view, stroke.width))) {
      length = std::min(distanceBetween(stroke.from, stroke.to), 1e4);
    } else {
      return 0;
    }
    return 1 + std::sqrt(length / plan_.view.penScale);
  }

  void startPlayback() {
    const double affordable = std::min(kMaxFrames, kPixelsInAllFrames / static_cast<double>(pixels()));
    frameTime_ = totalTime_ / std::floor(std::clamp(totalTime_, kMinFrames, std::max(kMinFrames, affordable)));
    playback_ = std::make_unique<MarkReader>(plan_.compilation, plan_.limits, &plan_.view);
    canvas_ = std::make_unique<Canvas>(plan_.view);
    frames_ = std::make_unique<GifFrames>(plan_.view.width, plan_.view.height, plan_.zoom);
  }

  // Takes the next frame that falls within the mark, or else draws it.
  void play() {
    const double duration = timeOf(*mark_, time_);
    const double due = frameTime_ * framesTaken_;
    if (due < time_ + duration) {
      ++framesTaken_;
      const bool showsPart = mark_->kind == Mark::Kind::Stroke && due > time_ && pixels() <= kMaxPartialStrokePixels;
      if (showsPart) {
        takeFrameWithin((due - time_) / duration);
      } else {
        takeFrame(*canvas_);
      }
      return;
    }
    if (mark_->kind == Mark::Kind::Stroke) canvas_->draw(mark_->stroke);
    if (mark_->kind == Mark::Kind::Clear) canvas_->clear();
    if (mark_->kind == Mark::Kind::Background) canvas_->setBackground(mark_->stroke.color);
    time_ += duration;
    mark_ = nullptr;
  }

  void takeFrame(const Canvas& canvas, PixelRect unfinished = {}) {
    frames_->begin(canvas, canvas_->takeChanged().joined(unfinished_).joined(unfinished));
    unfinished_ = unfinished;
  }

  void takeFrameWithin(double share) {
    Stroke part = mark_->stroke;
    part.sweep = std::clamp(part.sweep, -360.0, 360.0);
    part.to = pointAlong(part, share);
    part.sweep *= share;
    if (!plan_.view.smooth) part.to = {std::round(part.to.x), std::round(part.to.y)};
    preview_ = std::make_unique<Canvas>(*canvas_);
    preview_->takeChanged();
    preview_->draw(part);
    takeFrame(*preview_, preview_->takeChanged());
  }

  ExportPlan plan_;
  MarkReader dryRun_;
  double totalTime_ = 0;
  double frameTime_ = 0;

  std::unique_ptr<MarkReader> playback_;
  std::unique_ptr<Canvas> canvas_;
  std::unique_ptr<Canvas> preview_;  // the canvas with part of the next stroke
  std::unique_ptr<GifFrames> frames_;
  const Mark* mark_ = nullptr;  // read, but not yet drawn
  double time_ = 0;
  int framesTaken_ = 0;
  PixelRect unfinished_;  // where the last frame showed part of a stroke
  bool lastFrameTaken_ = false;
};

}  // namespace

std::unique_ptr<Export> startGif(const ExportPlan& plan) { return std::make_unique<GifExport>(plan); }

}  // namespace turtle
