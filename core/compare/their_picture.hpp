// TheirPicture is a student's BMP or PNG, read a row at a time. BMP headers written by hand are often wrong in ways
// that leave no doubt about the pixels; those are read anyway, with a remark.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/drawing/stroke.hpp"
#include "core/source/result.hpp"

namespace turtle {

class TheirPicture {
 public:
  virtual ~TheirPicture() = default;
  // `y` counts from the top. Only a PNG has pixels that are not opaque.
  virtual void readRow(int y, Color* out) const = 0;

  int width = 0;
  int height = 0;
  std::vector<std::string> remarks;  // sentences on faults in the file itself
};

using PictureResult = Result<std::unique_ptr<TheirPicture>>;

bool hasPngSignature(std::string_view bytes);
// More than the letters "BM", with which a raw program may begin.
bool hasBmpHeader(std::string_view bytes);

PictureResult readBmp(std::string bytes);
PictureResult readPng(std::string_view bytes);

// The failure for a picture of this size, if no canvas can be so large or so small.
std::optional<Failure> checkPictureSize(int64_t width, int64_t height);

}  // namespace turtle
