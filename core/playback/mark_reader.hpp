// A MarkReader gives a run one mark at a time. A mark is anything that changes the picture.
//
//   while (const Mark* mark = reader.next(hasTime)) use(*mark);
//   return reader.ended();
#pragma once

#include <memory>
#include <vector>

#include "core/playback/run.hpp"

namespace turtle {

struct Mark {
  enum class Kind : uint8_t { Stroke, Clear, Background };

  Kind kind = Kind::Stroke;
  Stroke stroke;  // of a Background, only the colour
};

class MarkReader final : private Sink {
 public:
  // With a canvas, the run has the drawing limit and the warnings of a Render on it.
  MarkReader(std::shared_ptr<const Compilation> compilation, RunLimits limits, const World* canvas = nullptr);

  // Null at the end, and when told to stop. The mark lasts until the next call.
  const Mark* next(const HasTime& hasTime);
  bool ended() const { return runEnded_ && read_ == marks_.size(); }
  const Run& run() const { return run_; }

 private:
  void stroke(const Stroke& stroke) override;
  void clear() override;
  void background(Color color) override;
  void add(const Mark& mark);

  std::vector<Mark> marks_;
  size_t read_ = 0;
  bool runEnded_ = false;
  bool progressed_ = false;  // since the last pause: each slice gets at least one mark
  Run run_;
};

}  // namespace turtle
