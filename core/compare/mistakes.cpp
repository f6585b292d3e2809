#include "core/compare/mistakes.hpp"

#include <algorithm>

#include "core/drawing/colors.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

constexpr unsigned kFlipped = 1;
constexpr unsigned kSwapped = 2;
constexpr unsigned kFirstWidening = 4;

// Each variant is compiled and drawn afresh, which is only quick enough at the size of an exercise.
constexpr size_t kMaxVariantSource = size_t{128} << 10;
constexpr int64_t kMaxVariantPixels = 2'000'000;
// Two correct rasterisers can disagree by this much on an edge pixel.
constexpr int kEdgeContrast = 160;

constexpr std::string_view kWideningFindings[] = {
    "Your colours widen F to 255. A nibble is the high half of its channel, so F gives 240.",
    "Your colours widen F to 255 by repeating each nibble. A nibble is the high half of its channel, so F gives 240.",
    "Your colours widen F to 255 by filling the low half with ones. It stays 0, so F gives 240.",
    "Your colours are too dark: a nibble is the high half of its channel, so F gives 240, not 15.",
};

uint8_t widen(uint8_t channel, unsigned way) {
  if (way == 0 || channel % 16 != 0) return channel;
  const int ways[] = {channel == 240 ? 255 : channel, channel | channel >> 4, channel | 15, channel >> 4};
  return static_cast<uint8_t>(ways[way - 1]);
}

Color slipped(Color color, unsigned slips) {
  const unsigned way = slips / kFirstWidening;
  if ((slips & kSwapped) != 0) std::swap(color.r, color.b);
  return {widen(color.r, way), widen(color.g, way), widen(color.b, way)};
}

unsigned countSlips(unsigned slips) {
  return (slips & kFlipped) + (slips & kSwapped) / 2 + (slips >= kFirstWidening ? 1 : 0);
}

}  // namespace

void readOpaqueRow(const TheirPicture& picture, int y, Color ground, std::vector<Color>& row) {
  row.resize(static_cast<size_t>(picture.width));
  picture.readRow(y, row.data());
  for (Color& color : row) {
    if (color.a != 255) color = colorOver(color, ground);
  }
}

MistakeSearch::MistakeSearch(std::shared_ptr<const Compilation> compilation, RunLimits limits, const Canvas& right,
                             const TheirPicture& theirs)
    : compilation_(std::move(compilation)),
      limits_(limits),
      right_(right),
      theirs_(theirs),
      slipCount_(right.world().smooth ? kFirstWidening : kSlips),
      options_(compilation_->options) {}

bool MistakeSearch::work(const HasTime& hasTime) {
  while (!done_) {
    if (variant_ && row_ == 0 && !variant_->work(hasTime)) return false;
    tallyRow(variant_ ? variant_->canvas() : right_);
    if (++row_ == theirs_.height) {
      weighTallies();
      startNextVariant();
    }
    if (!done_ && !hasTime()) return false;
  }
  return true;
}

void MistakeSearch::tallyRow(const Canvas& canvas) {
  const Color ground = shownBackground(canvas.background());
  const int tolerance = canvas.world().smooth ? kEdgeContrast : 0;
  std::vector<Color> ours(static_cast<size_t>(theirs_.width));
  canvas.compose({0, row_, theirs_.width, row_ + 1}, ours.data());
  std::vector<Color> theirs[2];
  readOpaqueRow(theirs_, row_, ground, theirs[0]);
  readOpaqueRow(theirs_, theirs_.height - 1 - row_, ground, theirs[kFlipped]);
  // Runs of pixels that are alike in all three rows are judged once.
  for (size_t x = 0, end = 0; x < ours.size(); x = end) {
    while (end < ours.size() && ours[end] == ours[x] && theirs[0][end] == theirs[0][x] &&
           theirs[1][end] == theirs[1][x])
      ++end;
    if (!variant_ && theirs[0][x] != ground) theirInk_ += end - x;
    for (unsigned slips = 0; slips < slipCount_; ++slips) {
      const int difference =
          contrast(ours[x] == ground ? ground : slipped(ours[x], slips), theirs[slips & kFlipped][x]);
      if (difference > 0) tallies_[slips].different += end - x;
      if (difference > tolerance) tallies_[slips].plainly += end - x;
    }
  }
}

// A guess that explains everything beats any other. Otherwise each mistake in it must more than halve the difference,
// and it must account for most of what they drew: a blank picture is close to any guess that draws nothing.
void MistakeSearch::weighTallies() {
  constexpr uint64_t kPartly = 64;
  for (unsigned slips = 0; slips < slipCount_; ++slips) {
    const Tally& tally = tallies_[slips];
    const unsigned mistakes = countSlips(slips) + changedOptions_;
    if (mistakes > 0 && tally.plainly * 4 >= theirInk_) continue;
    const uint64_t cost = tally.different == 0 ? mistakes : kPartly + ((tally.plainly + 1) << mistakes);
    if (cost < best_.cost) best_ = {options_, slips, tally, cost};
  }
  tallies_ = {};
  row_ = 0;
}

void MistakeSearch::startNextVariant() {
  variant_.reset();
  done_ = compilation_->source.original().size() > kMaxVariantSource ||
          int64_t{theirs_.width} * theirs_.height > kMaxVariantPixels;
  while (!done_ && !variant_) {
    size_t digits = ++variantNumber_;
    changedOptions_ = 0;
    for (const OptionInfo& option : compilation_->language->info().options) {
      const auto choices = option.choices;
      if (choices.empty()) continue;
      const std::string_view own = compilation_->options.get(option.key, option.defaultValue);
      const auto ownIndex = static_cast<size_t>(std::find(choices.begin(), choices.end(), own) - choices.begin());
      const size_t shift = digits % choices.size();
      options_.set(option.key, choices[(ownIndex + shift) % choices.size()]);
      changedOptions_ += shift != 0 ? 1 : 0;
      digits /= choices.size();
    }
    done_ = digits != 0;
    if (done_) break;
    auto other = compile(*compilation_->language, std::string(compilation_->source.original()), options_);
    if (other->runnable()) variant_ = std::make_unique<Render>(std::move(other), right_.world(), limits_);
  }
}

void MistakeSearch::appendFindings(std::vector<std::string>& findings) const {
  const size_t before = findings.size();
  if (theirInk_ == 0) {
    findings.emplace_back("Your picture is blank: nothing was drawn on the background.");
    return;
  }
  if ((best_.slips & kFlipped) != 0) {
    findings.push_back(
        concat({"Your picture is flipped vertically. Here y runs ", right_.world().scale.y < 0 ? "up" : "down",
                ", and a BMP with a positive height stores its bottom row first."}));
  }
  if ((best_.slips & kSwapped) != 0) {
    findings.emplace_back("Red and blue are swapped in your picture. A BMP stores each pixel as blue, green, red.");
  }
  if (best_.slips >= kFirstWidening) findings.emplace_back(kWideningFindings[best_.slips / kFirstWidening - 1]);
  for (const OptionInfo& option : compilation_->language->info().options) {
    const std::string_view own = compilation_->options.get(option.key, option.defaultValue);
    const std::string_view other = best_.options.get(option.key, option.defaultValue);
    if (other == own) continue;
    findings.push_back(
        concat({"Your picture follows another rule: ", option.key, "=", other, ", not ", option.key, "=", own,
                ". If your course asks for that one, set the option ", option.key, "=", other, "."}));
  }
  if (findings.size() == before) return;
  const uint64_t left = best_.tally.different;
  findings.push_back(
      left == 0 ? "That explains every difference."
                : concat({"Apart from that, ", formatCount(left), left == 1 ? " pixel differs." : " pixels differ."}));
}

}  // namespace turtle
