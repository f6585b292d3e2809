#include "shell/ui/session/printout.hpp"

#include <algorithm>
#include <array>

#include "shell/ui/session/exercise.hpp"

namespace turtle::ui {
namespace {

// A lesson holds one or two such pictures for each of its embeds.
constexpr int kLongestPrintedSide = 1024;

std::shared_ptr<const Compilation> goalToPrint(const Draft& program, const std::optional<std::string>& bytes) {
  if (!bytes) return nullptr;
  const auto goal = compileGoal(*bytes, program);
  return goal ? *goal : nullptr;
}

}  // namespace

PrintedPicture::PrintedPicture(const std::shared_ptr<const Compilation>& program) {
  if (program && program->runnable()) render_ = std::make_unique<Render>(program);
}

bool PrintedPicture::work(const HasTime& hasTime) {
  if (!render_) return true;
  if (image_.height == 0 && !render_->work(hasTime)) return false;
  if (!workInPieces(hasTime, [this] { return reduceRow(); })) return false;
  render_.reset();
  return true;
}

bool PrintedPicture::reduceRow() {
  const Canvas& canvas = render_->canvas();
  const int width = canvas.world().width;
  const int height = canvas.world().height;
  const int side = (std::max(width, height) + kLongestPrintedSide - 1) / kLongestPrintedSide;
  const PixelRect band{0, image_.height * side, width, std::min(height, (image_.height + 1) * side)};
  std::vector<Color> pixels(static_cast<size_t>(width) * band.height());
  canvas.compose(band, pixels.data());

  for (int left = 0; left < width; left += side) {
    const int columns = std::min(side, width - left);
    const int count = columns * band.height();
    std::array<int, 3> sum{};
    for (int index = 0; index < count; ++index) {
      const Color pixel = pixels[static_cast<size_t>(index / columns) * width + left + index % columns];
      sum = {sum[0] + pixel.r, sum[1] + pixel.g, sum[2] + pixel.b};
    }
    const auto mean = [count](int total) { return static_cast<uint8_t>(total / count); };
    image_.pixels.push_back({mean(sum[0]), mean(sum[1]), mean(sum[2])});
  }
  image_.width = (width + side - 1) / side;
  ++image_.height;
  return band.bottom == height;
}

Printout::Printout(const Draft& program, const std::optional<std::string>& goalBytes)
    : code(program.text),
      picture(compile(*program.language, program.text, program.options)),
      goal(goalToPrint(program, goalBytes)) {}

}  // namespace turtle::ui
