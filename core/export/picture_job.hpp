// These are the parts that the writers of the picture types share. Only core/export uses them.
#pragma once

#include <memory>
#include <string>
#include <utility>

#include "core/export/export.hpp"

namespace turtle {

struct ExportPlan {
  std::shared_ptr<const Compilation> compilation;
  RunLimits limits;
  World view;    // the canvas to draw on
  int zoom = 1;  // how many times each of its pixels is repeated, across and down
};

class PictureJob : public Export {
 public:
  const Result<std::string>& file() const final { return file_; }

 protected:
  // Returns true, as work() does when it is done.
  bool conclude(Result<std::string> file) {
    file_ = std::move(file);
    return true;
  }

 private:
  Result<std::string> file_ = Failure{};
};

// Turns a finished picture into a file, a row at a time from the top.
class RowEncoder {
 public:
  virtual ~RowEncoder() = default;
  virtual void addRow(const Color* pixels) = 0;
  virtual Result<std::string> finish() = 0;
};

// The sizes are those of the rows that will be added; the file is `zoom` times as large.
std::unique_ptr<RowEncoder> bmpEncoder(int width, int height, int zoom);
std::unique_ptr<RowEncoder> pngEncoder(int width, int height, int zoom);
std::unique_ptr<RowEncoder> pixelSvgEncoder(int width, int height, int zoom);

std::unique_ptr<Export> startSmoothSvg(const ExportPlan& plan);
std::unique_ptr<Export> startGif(const ExportPlan& plan);

}  // namespace turtle
