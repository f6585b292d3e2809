// A Drawing is what can be seen of a program: its picture, and the figure of the visible paths. An exercise has one
// for its goal, which is the teacher's program, and one for each attempt, which is the learner's.
#pragma once

#include <cassert>
#include <memory>

#include "core/exercise/figure.hpp"
#include "core/playback/render.hpp"

namespace turtle {

// Past either limit, only the pictures are compared. Effort is counted by Figure::gaps(); this much takes seconds.
constexpr size_t kMaxSegments = 200'000;
constexpr uint64_t kMaxEffort = 400'000'000;

// Whether two segments have the same colour and width.
bool samePen(const Segment& a, const Segment& b);

class Drawing final : public Job, Sink {
 public:
  explicit Drawing(std::shared_ptr<const Compilation> compilation, uint64_t maxSteps = kDefaultStepLimit);

  bool work(const HasTime& hasTime) override;
  uint64_t step() const override { return render_.step(); }
  const Compilation& compilation() const { return *compilation_; }

  // The rest is valid once work() has returned true.
  const Diagnostics& diagnostics() const { return render_.diagnostics(); }
  const Canvas& canvas() const { return render_.canvas(); }
  // Without what was erased, what a later stroke runs along and hides, and strokes of the background's colour on empty
  // background. Null after an error, or when the drawing is too large.
  const Figure* figure() const {
    assert(stage_ == Stage::Done || tooLarge_);
    return tooLarge_ || diagnostics().hasErrors() ? nullptr : &figure_;
  }
  // Cuts off the part of a path that would leave no ink on this canvas. False if nothing is left.
  bool clipToCanvas(Segment& segment) const;

 private:
  enum class Stage : uint8_t { Painting, Recording, DroppingHidden, DroppingBlank, Done };

  void stroke(const Stroke& stroke) override;
  void clear() override;
  bool filterSome();
  void keepUnhidden(size_t index);
  void keepIfVisible(size_t index);

  std::shared_ptr<const Compilation> compilation_;
  Render render_;
  Run recording_;
  Stage stage_ = Stage::Painting;
  Figure figure_;
  std::vector<Segment> kept_;  // the figure of the next stage
  size_t next_ = 0;
  double widestPen_ = 0;
  bool severalPens_ = false;
  bool tooLarge_ = false;
  uint64_t effort_ = 0;
};

}  // namespace turtle
