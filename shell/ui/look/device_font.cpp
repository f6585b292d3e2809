#include "shell/ui/look/device_font.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace turtle::ui {
namespace {

constexpr double kDrawingSecondsPerFrame = 0.008;
// A slow device also draws its frames slowly, and must still fill a page soon.
constexpr int kFewestPiecesPerFrame = 32;
constexpr size_t kMaxEntries = 8192;
// ImGui sizes a font by its line.
constexpr float kEmPerLine = 0.8F;
// A word is widened to fill its cells, so that the caret meets its letters, but not so much that it looks wrong.
constexpr float kMaxStretch = 1.25F;

int wholePixels(float pixels) { return static_cast<int>(std::lround(pixels)); }

// Each new pixel is the mean of the part of the row that it covers.
void resizeRows(TextImage& image, int width) {
  const float step = static_cast<float>(image.width) / static_cast<float>(width);
  std::string resized;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < width; ++x) {
      const float left = static_cast<float>(x) * step;
      const float right = std::min(left + step, static_cast<float>(image.width));
      for (int channel = 0; channel < 4; ++channel) {
        float sum = 0;
        for (auto from = static_cast<int>(left); static_cast<float>(from) < right; ++from) {
          const float share = std::min(right, static_cast<float>(from + 1)) - std::max(left, static_cast<float>(from));
          sum += share * static_cast<uint8_t>(image.pixels[(y * image.width + from) * 4 + channel]);
        }
        resized += static_cast<char>(std::min(255, wholePixels(sum / step)));
      }
    }
  }
  image.width = width;
  image.pixels = std::move(resized);
}

}  // namespace

DeviceFont::DeviceFont(Host& host, Window& window) : host_(host), window_(window), texture_(window) {
  ImGui::GetIO().Fonts->UserData = this;
}

DeviceFont::~DeviceFont() {
  if (current() == this) ImGui::GetIO().Fonts->UserData = nullptr;
}

DeviceFont* DeviceFont::current() { return static_cast<DeviceFont*>(ImGui::GetIO().Fonts->UserData); }

void DeviceFont::beginFrame() {
  side_ = std::min(window_.maxTextureSide(), window_.scale() > 1 ? 2048 : 1024);
  const bool lost = texture_.ensureSize(side_, side_);
  // If all of a full texture is on screen, emptying it would only start the same work again.
  const auto unused = [&](const Entry& entry) { return entry.usedInFrame != frame_; };
  if (lost || (full_ && std::any_of(entries_.begin(), entries_.end(), unused))) {
    entries_.clear();
    shelf_ = {};
    full_ = false;
  }
  frame_ = ImGui::GetFrameCount();
  secondsSpent_ = 0;
  piecesDrawn_ = 0;
}

const DeviceFont::Entry* DeviceFont::find(const Text& text) {
  if (frame_ != ImGui::GetFrameCount()) beginFrame();
  const Span span = text.piece.span;
  Entry wanted{.text = std::string(text.row.substr(span.begin, span.end - span.begin)),
               .size = wholePixels(text.font.FontSize * kEmPerLine),
               .room = wholePixels(text.room * window_.scale())};
  const auto key = [](const Entry& entry) { return std::tie(entry.text, entry.size, entry.room); };
  auto entry =
      std::partition_point(entries_.begin(), entries_.end(), [&](const Entry& one) { return key(one) < key(wanted); });
  if (entry == entries_.end() || key(*entry) != key(wanted)) {
    static const Entry kNoRoom;
    if (full_ && !needsFrame()) return &kNoRoom;
    if (full_ || !add(wanted, text.piece.isWord)) {
      unfinishedFrame_ = frame_;
      return nullptr;
    }
    entry = entries_.insert(entry, wanted);
  }
  entry->usedInFrame = frame_;
  return &*entry;
}

bool DeviceFont::add(Entry& entry, bool isWord) {
  if (++piecesDrawn_ > kFewestPiecesPerFrame && secondsSpent_ > kDrawingSecondsPerFrame) return false;
  const double start = host_.seconds();
  const std::optional<TextImage> image = render(entry, isWord);
  full_ = entries_.size() == kMaxEntries || (image && !store(entry, *image));
  secondsSpent_ += host_.seconds() - start;
  return !full_;
}

std::optional<TextImage> DeviceFont::render(const Entry& entry, bool isWord) {
  const auto size = static_cast<float>(entry.size);
  std::optional<TextImage> image = host_.drawText(entry.text, size);
  // An emoji keeps its shape. Letters keep their height.
  if (image && image->colored && entry.room > 0 && image->width > entry.room) {
    image = host_.drawText(entry.text, size * static_cast<float>(entry.room) / static_cast<float>(image->width));
  }
  if (!image || image->width <= 0 || image->height <= 0 || image->height > side_) return std::nullopt;
  int width = std::min(image->width, side_);
  if (entry.room > 0) {
    const int stretched = isWord ? wholePixels(static_cast<float>(width) * kMaxStretch) : width;
    width = std::min({stretched, entry.room, side_});
  }
  if (width != image->width) resizeRows(*image, width);
  return image;
}

bool DeviceFont::store(Entry& entry, const TextImage& image) {
  if (shelf_.right + image.width > side_) shelf_ = {0, shelf_.bottom, 0, shelf_.bottom};
  if (shelf_.top + image.height > side_) return false;
  entry.place = {shelf_.right, shelf_.top, shelf_.right + image.width, shelf_.top + image.height};
  entry.baseline = image.baseline;
  entry.colored = image.colored;
  shelf_ = {0, shelf_.top, entry.place.right, std::max(shelf_.bottom, entry.place.bottom)};
  std::vector<Color> pixels;
  for (size_t at = 0; at < image.pixels.size(); at += 4) {
    const auto channel = [&](size_t index) {
      return static_cast<uint8_t>(image.colored || index == 3 ? image.pixels[at + index] : '\xFF');
    };
    pixels.push_back({channel(0), channel(1), channel(2), channel(3)});
  }
  texture_.upload(entry.place, pixels.data());
  return true;
}

std::optional<float> DeviceFont::width(const Text& text) {
  const Entry* entry = find(text);
  if (entry == nullptr)
    return static_cast<float>(text.piece.cells) * text.font.FontSize * kEmPerLine / 2 / window_.scale();
  if (entry->place.empty()) return std::nullopt;
  return static_cast<float>(entry->place.width()) / window_.scale();
}

bool DeviceFont::draw(ImDrawList& list, ImVec2 corner, const Text& text, ImU32 color) {
  const Entry* entry = find(text);
  if (entry == nullptr) return true;
  const PixelRect place = entry->place;
  if (place.empty() || texture_.id() == nullptr) return false;
  const auto point = [](int x, int y) { return ImVec2(static_cast<float>(x), static_cast<float>(y)); };
  const float scale = window_.scale();
  // On whole pixels. The extra hundredth keeps a renderer that rounds down from moving it by one.
  const ImVec2 min = point(wholePixels(corner.x * scale) + std::max(0, entry->room - place.width()) / 2,
                           wholePixels(corner.y * scale + text.font.Ascent) - entry->baseline) +
                     ImVec2(0.01F, 0.01F);
  const ImVec2 max = min + point(place.width(), place.height()) + ImVec2(0.005F, 0.005F);
  const auto side = static_cast<float>(side_);
  list.AddImage(texture_.id(), min / scale, max / scale, point(place.left, place.top) / side,
                point(place.right, place.bottom) / side, entry->colored ? color | ~IM_COL32_A_MASK : color);
  return true;
}

}  // namespace turtle::ui
