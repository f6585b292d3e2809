// A Comparison is a job that compares a student's picture or log ("theirs") with the correct one ("ours").
#pragma once

#include <cassert>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/drawing/image.hpp"
#include "core/playback/run.hpp"

namespace turtle {

struct Verdict {
  bool same = false;
  // Sentences for a student. The first is the verdict, in one line. Up to `details` come the mistakes that explain it.
  std::vector<std::string> findings;
  size_t details = 1;
  std::optional<Remedy> remedy;  // belongs to the finding just before `details`
  std::optional<uint64_t> step;  // where the first difference arises

  // For pictures of the canvas's size: the correct picture, faded, with the differing pixels marked.
  std::optional<Image> overlay;
  std::optional<Point> firstPixel;  // its centre, on the canvas
};

constexpr std::string_view kOverlayLegend =
    "Red pixels are missing, blue ones are extra, and orange ones have the wrong colour.";

class Comparison : public Job {
 public:
  // It fails when their file cannot be read.
  const Result<Verdict>& verdict() const { return assert(done_), verdict_; }
  virtual const Diagnostics& diagnostics() const = 0;

 protected:
  void addFinding(std::initializer_list<std::string_view> pieces);

  Result<Verdict> verdict_ = Verdict{};
  bool done_ = false;
};

// `theirs` is a BMP, a PNG or a log, told apart by content.
std::unique_ptr<Comparison> startComparison(std::shared_ptr<const Compilation> compilation, std::string theirs,
                                            RunLimits limits = {});

// Whether a dropped file is something to compare with, rather than a program to open.
bool isPictureOrLog(std::string_view bytes, std::string_view fileName, const Compilation& compilation);

}  // namespace turtle
