#include "core/languages/common/options.hpp"

#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"

namespace turtle {
namespace {

// Enough to make a poster of the smallest canvas; the canvas limits still apply to the result.
constexpr int kMaxExportScale = 64;

std::optional<double> parseCanvasSide(std::string_view text) {
  const std::optional<double> side = parseNumber(trim(text));
  return side && *side >= 1 && *side == std::floor(*side) ? side : std::nullopt;
}

}  // namespace

void Options::set(std::string_view key, std::string_view value) { setExactly(key, lowerCase(trim(value))); }

void Options::setExactly(std::string_view key, std::string_view value) {
  Option option{lowerCase(trim(key)), std::string(value)};
  erase(option.key);
  const auto place = std::find_if(items_.begin(), items_.end(), [&](const Option& o) { return o.key > option.key; });
  items_.insert(place, std::move(option));
}

void Options::erase(std::string_view key) {
  std::erase_if(items_, [&](const Option& option) { return equalIgnoringCase(option.key, key); });
}

std::string_view Options::get(std::string_view key, std::string_view fallback) const {
  for (const Option& option : items_) {
    if (option.key == key) return option.value;
  }
  return fallback;
}

Result<CanvasSize> parseCanvasSize(std::string_view text) {
  const std::string_view times = text.find("×") != std::string_view::npos ? "×" : "x";
  const size_t split = lowerCase(text).find(times);
  const auto width = parseCanvasSide(text.substr(0, split));
  const auto height = split == std::string::npos ? std::nullopt : parseCanvasSide(text.substr(split + times.size()));
  if (!width || !height) {
    return Failure{concat({quote(text), " is not a size; write a width and a height in pixels, such as 800x600"})};
  }
  if (std::max(*width, *height) > kMaxCanvasSide || *width * *height > kMaxCanvasPixels) {
    return Failure{
        concat({"the size ", quote(text), " is too large: the limit for a canvas is ", formatCount(kMaxCanvasSide),
                " pixels a side and ", formatCount(kMaxCanvasPixels), " in all"})};
  }
  return CanvasSize{static_cast<int>(*width), static_cast<int>(*height)};
}

std::optional<Failure> checkSize(std::string_view value) {
  const Result<CanvasSize> size = parseCanvasSize(value);
  return size ? std::nullopt : std::optional(Failure{size.error()});
}

std::optional<Failure> checkSizeOrFit(std::string_view value) {
  std::optional<Failure> failure = value == "fit" ? std::nullopt : checkSize(value);
  if (failure) failure->message += "; or use 'fit'";
  return failure;
}

void applySizeOrFit(const Options& options, World& world) {
  world.fit = options.get("size") == "fit";
  if (const Result<CanvasSize> size = parseCanvasSize(options.get("size"))) {
    world.width = size->width;
    world.height = size->height;
  }
}

Result<int> exportScale(const Options& options) {
  const std::string_view text = options.get("scale", "1");
  const std::optional<int64_t> scale = parseInteger(text);
  if (!scale || *scale < 1 || *scale > kMaxExportScale) {
    return Failure{concat({"scale is a whole number from 1 to ", formatCount(kMaxExportScale), ", not ", quote(text)})};
  }
  return static_cast<int>(*scale);
}

}  // namespace turtle
