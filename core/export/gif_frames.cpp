#include "core/export/gif_frames.hpp"

#include <algorithm>
#include <cassert>

namespace turtle {
namespace {

// In hundredths of a second.
constexpr uint16_t kFrameDelay = 5;
constexpr uint16_t kFinalPause = 300;

int appendGifBytes(void* file, const uint8_t* bytes, size_t count) {
  static_cast<std::string*>(file)->append(reinterpret_cast<const char*>(bytes), count);
  return 0;
}

}  // namespace

// No canvas pixel has an alpha of 0, so at first they all count as changed.
GifFrames::GifFrames(int width, int height, int zoom)
    : width_(width), zoom_(zoom), shown_(static_cast<size_t>(width) * height, Color{0, 0, 0, 0}), currentRow_(width) {
  CGIFRaw_Config config{};
  config.pWriteFn = appendGifBytes;
  config.pContext = &file_;
  config.attrFlags = CGIF_RAW_ATTR_IS_ANIMATED;
  config.width = static_cast<uint16_t>(width * zoom);
  config.height = static_cast<uint16_t>(height * zoom);
  gif_ = cgif_raw_newgif(&config);
}

GifFrames::~GifFrames() {
  if (gif_ != nullptr) cgif_raw_close(gif_);
}

void GifFrames::begin(const Canvas& canvas, PixelRect area) {
  assert(!busy());
  if (area.empty()) return;
  canvas_ = &canvas;
  area_ = area;
  changed_ = {};
  row_ = area.top;
  palette_.reset();
  phase_ = Phase::Compare;
}

void GifFrames::workSome() {
  switch (phase_) {
    case Phase::Compare:
      compareRow();
      if (++row_ == area_.bottom) phase_ = changed_.empty() ? Phase::Idle : Phase::Choose;
      break;
    case Phase::Choose:
      if (!palette_.choose()) break;
      row_ = changed_.top;
      indices_.clear();
      indices_.reserve(static_cast<size_t>(changed_.width() * zoom_) * (changed_.height() * zoom_));
      phase_ = Phase::Index;
      break;
    case Phase::Index:
      indexRow();
      if (++row_ == changed_.bottom) phase_ = Phase::Encode;
      break;
    case Phase::Encode:
      addFrame({changed_.left * zoom_, changed_.top * zoom_, changed_.right * zoom_, changed_.bottom * zoom_},
               kFrameDelay);
      phase_ = Phase::Idle;
      break;
    case Phase::Idle:
      break;
  }
}

void GifFrames::compareRow() {
  canvas_->compose({area_.left, row_, area_.right, row_ + 1}, &currentRow_[area_.left]);
  const Color* shown = &shown_[static_cast<size_t>(row_) * width_];
  PixelRect changed{area_.right, row_, area_.left, row_ + 1};
  for (int x = area_.left; x < area_.right; ++x) {
    if (currentRow_[x] == shown[x]) continue;
    palette_.count(currentRow_[x]);
    changed.left = std::min(changed.left, x);
    changed.right = x + 1;
  }
  changed_ = changed_.joined(changed);
}

void GifFrames::indexRow() {
  canvas_->compose({changed_.left, row_, changed_.right, row_ + 1}, &currentRow_[changed_.left]);
  Color* shown = &shown_[static_cast<size_t>(row_) * width_];
  const size_t start = indices_.size();
  const auto length = static_cast<size_t>(changed_.width()) * zoom_;
  indices_.resize(start + length * zoom_, GifPalette::kUnchanged);
  uint8_t* const row = &indices_[start];
  for (int x = changed_.left; x < changed_.right; ++x) {
    if (currentRow_[x] == shown[x]) continue;
    shown[x] = currentRow_[x];
    std::fill_n(row + static_cast<size_t>(x - changed_.left) * zoom_, zoom_, palette_.indexOf(currentRow_[x]));
  }
  for (int copy = 1; copy < zoom_; ++copy) std::copy_n(row, length, row + length * copy);
}

void GifFrames::addFrame(PixelRect area, uint16_t delay) {
  if (gif_ == nullptr) return;
  CGIFRaw_FrameConfig frame{};
  frame.pLCT = palette_.table().data();
  frame.sizeLCT = static_cast<uint16_t>(palette_.table().size() / 3);
  frame.pImageData = indices_.data();
  // Some viewers take a first frame with a transparent index to mean a transparent picture.
  frame.attrFlags = gif_->curResult == CGIF_PENDING ? 0 : CGIF_RAW_FRAME_ATTR_HAS_TRANS;
  frame.transIndex = GifPalette::kUnchanged;
  frame.left = static_cast<uint16_t>(area.left);
  frame.top = static_cast<uint16_t>(area.top);
  frame.width = static_cast<uint16_t>(area.width());
  frame.height = static_cast<uint16_t>(area.height());
  frame.delay = delay;
  frame.disposalMethod = DISPOSAL_METHOD_LEAVE;
  cgif_raw_addframe(gif_, &frame);  // an error is remembered until the file is closed
}

Result<std::string> GifFrames::finish() {
  assert(!busy());
  palette_.reset();
  indices_.assign(1, GifPalette::kUnchanged);
  addFrame({0, 0, 1, 1}, kFinalPause);
  const bool whole = gif_ != nullptr && cgif_raw_close(gif_) == CGIF_OK;
  gif_ = nullptr;
  if (!whole) return Failure{"there is not enough memory to make the GIF"};
  return std::move(file_);
}

}  // namespace turtle
