// A StrokeLayer shows the strokes that a part of the text has drawn: as a halo in their own colours, or as thin
// white lines.
#pragma once

#include <memory>

#include "shell/ui/picture/pixel_layer.hpp"
#include "shell/ui/session/runner.hpp"

namespace turtle::ui {

class StrokeLayer {
 public:
  enum class Style : uint8_t { Halo, Trace };

  StrokeLayer(Window& window, const Clock& clock, Style style);
  ~StrokeLayer();

  // Draws it once the view, the step and the range have stopped changing and the work is done. `color` tints it.
  void show(const View& view, const Runner& runner, Span range, ImU32 color);
  void hide();
  double secondsUntilNextFrame() const;

 private:
  struct Subject {
    View view;
    uint64_t generation = 0;
    uint64_t step = 0;
    Span range;

    bool operator==(const Subject&) const = default;
  };
  class Mask;
  enum class Stage : uint8_t { Hidden, Waiting, Working, Blank, Ready };

  void work();

  const Clock& clock_;
  Texture texture_;
  Style style_;
  Stage stage_ = Stage::Hidden;
  Subject subject_;
  double waitsUntil_ = 0;
  float opacity_ = 1;
  std::unique_ptr<Mask> mask_;
  std::unique_ptr<StrokesOfText> job_;
};

}  // namespace turtle::ui
