// An Export is the job that makes a file of a runnable program's picture:
//
//   auto job = startExport(compilation, PictureType::Png);
//   job->finish();
//   if (job->file()) write(*job->file());
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "core/drawing/image.hpp"
#include "core/playback/run.hpp"

namespace turtle {

enum class PictureType : uint8_t { Bmp, Png, Svg, Gif };

struct PictureTypeInfo {
  PictureType type;
  std::string_view name;  // "bmp": the extension without its dot
  std::string_view mediaType;
};

std::span<const PictureTypeInfo> pictureTypes();
const PictureTypeInfo* findPictureType(std::string_view name);  // in any case; null if unknown

class Export : public Job {
 public:
  // Once done. It fails when the enlarged canvas or the file would pass a limit.
  virtual const Result<std::string>& file() const = 0;
  virtual const Diagnostics& diagnostics() const = 0;
};

// The picture after limits.untilStep, enlarged by the option `scale`. A GIF plays the run up to that step.
std::unique_ptr<Export> startExport(std::shared_ptr<const Compilation> compilation, PictureType type,
                                    RunLimits limits = {});

std::string encodeBmp(const Image& image);
std::string encodePng(const Image& image);

}  // namespace turtle
