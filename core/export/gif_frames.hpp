// GifFrames writes a looping GIF from states of a canvas. A frame holds only the changed pixels, with its own palette.
//
//   frames.begin(canvas, changedArea);
//   while (frames.busy()) frames.workSome();
#pragma once

#include <cgif_raw.h>

#include <string>
#include <vector>

#include "core/drawing/raster/canvas.hpp"
#include "core/export/gif_palette.hpp"
#include "core/source/result.hpp"

namespace turtle {

class GifFrames {
 public:
  GifFrames(int width, int height, int zoom);
  GifFrames(const GifFrames&) = delete;
  GifFrames& operator=(const GifFrames&) = delete;
  ~GifFrames();

  // The canvas must stay as it is while this is busy. If nothing in `area` has changed, no frame is added.
  void begin(const Canvas& canvas, PixelRect area);
  bool busy() const { return phase_ != Phase::Idle; }
  void workSome();

  size_t bytes() const { return file_.size(); }
  // Ends with a pause on the last picture.
  Result<std::string> finish();

 private:
  enum class Phase : uint8_t { Idle, Compare, Choose, Index, Encode };

  void compareRow();
  void indexRow();
  void addFrame(PixelRect area, uint16_t delay);

  int width_;
  int zoom_;
  std::string file_;
  CGIFRaw* gif_ = nullptr;
  GifPalette palette_;
  std::vector<Color> shown_;  // the true colours of the frames so far

  Phase phase_ = Phase::Idle;
  const Canvas* canvas_ = nullptr;
  PixelRect area_;
  PixelRect changed_;
  int row_ = 0;
  std::vector<Color> currentRow_;  // one row of the canvas
  std::vector<uint8_t> indices_;
};

}  // namespace turtle
