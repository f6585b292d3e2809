#include "core/compare/mistakes.hpp"

#include <algorithm>
#include <cassert>

#include "core/drawing/colors.hpp"
#include "core/source/text.hpp"

namespace turtle {
namespace {

// Each variant is compiled and drawn afresh, which is only quick enough at the size of an exercise.
constexpr size_t kMaxVariantSource = size_t{128} << 10;
constexpr int64_t kMaxVariantPixels = 2'000'000;
// Two correct rasterisers can disagree by this much on an edge pixel.
constexpr int kEdgeContrast = 160;

}  // namespace

void readOpaqueRow(const TheirPicture& picture, int y, Color background, std::vector<Color>& row) {
  row.resize(static_cast<size_t>(picture.width));
  picture.readRow(y, row.data());
  for (Color& color : row) {
    if (color.a != 255) color = colorOver(color, background);
  }
}

MistakeSearch::MistakeSearch(std::shared_ptr<const Compilation> compilation, RunLimits limits, const Canvas& correct,
                             const TheirPicture& theirs)
    : compilation_(std::move(compilation)),
      limits_(limits),
      correct_(correct),
      theirs_(theirs),
      options_(compilation_->options) {
  assert(correct.world().width == theirs.width && correct.world().height == theirs.height);
  const std::span<const ColorMistake> colorMistakes = compilation_->language->info().colorMistakes;
  for (size_t i = 0; i <= colorMistakes.size(); ++i) {
    const ColorMistake* color = i == 0 ? nullptr : &colorMistakes[i - 1];
    for (const bool swapped : {false, true}) {
      for (const bool flipped : {false, true}) tallies_.push_back({{flipped, swapped, color}});
    }
  }
}

Color MistakeSearch::Mistakes::applyTo(Color correct) const {
  if (redBlueSwapped) std::swap(correct.r, correct.b);
  if (color == nullptr) return correct;
  return {color->wrongChannel(correct.r), color->wrongChannel(correct.g), color->wrongChannel(correct.b)};
}

bool MistakeSearch::work(const HasTime& hasTime) {
  while (!done_) {
    if (variant_ && row_ == 0 && !variant_->work(hasTime)) return false;
    tallyRow(variant_ ? variant_->canvas() : correct_);
    if (++row_ == theirs_.height) {
      weighTallies();
      startNextVariant();
    }
    if (!done_ && !hasTime()) return false;
  }
  return true;
}

void MistakeSearch::tallyRow(const Canvas& canvas) {
  const Color background = shownBackground(canvas.background());
  const int tolerance = canvas.world().smooth ? kEdgeContrast : 0;
  std::vector<Color> ours(static_cast<size_t>(theirs_.width));
  canvas.compose({0, row_, theirs_.width, row_ + 1}, ours.data());
  std::vector<Color> upright;
  std::vector<Color> flipped;
  readOpaqueRow(theirs_, row_, background, upright);
  readOpaqueRow(theirs_, theirs_.height - 1 - row_, background, flipped);
  // Runs of pixels that are alike in all three rows are judged once.
  for (size_t x = 0, end = 0; x < ours.size(); x = end) {
    while (end < ours.size() && ours[end] == ours[x] && upright[end] == upright[x] && flipped[end] == flipped[x]) ++end;
    if (!variant_ && upright[x] != background) theirInk_ += end - x;
    for (Tally& tally : tallies_) {
      const Color expected = ours[x] == background ? background : tally.mistakes.applyTo(ours[x]);
      const int difference = contrast(expected, tally.mistakes.flipped ? flipped[x] : upright[x]);
      if (difference > 0) tally.different += end - x;
      if (difference > tolerance) tally.clearlyDifferent += end - x;
    }
  }
}

// A guess that explains everything beats any other. Otherwise each mistake in it must more than halve the difference,
// and it must account for most of what they drew: a blank picture is close to any guess that draws nothing.
void MistakeSearch::weighTallies() {
  constexpr uint64_t kInexactCost = 64;
  for (Tally& tally : tallies_) {
    const unsigned mistakes = tally.mistakes.count() + changedOptions_;
    const bool plausible = mistakes == 0 || tally.clearlyDifferent * 4 < theirInk_;
    const uint64_t cost = tally.different == 0 ? mistakes : kInexactCost + ((tally.clearlyDifferent + 1) << mistakes);
    if (plausible && cost < best_.cost) best_ = {options_, tally, cost};
    tally = {tally.mistakes};
  }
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
    if (other->runnable()) variant_ = std::make_unique<Render>(std::move(other), correct_.world(), limits_);
  }
}

void MistakeSearch::explain(Verdict& verdict) const {
  std::vector<std::string>& findings = verdict.findings;
  const size_t before = findings.size();
  if (theirInk_ == 0) {
    findings.emplace_back("Your picture is blank: nothing was drawn on the background.");
    verdict.details = findings.size();
    return;
  }
  const Mistakes& mistakes = best_.tally.mistakes;
  if (mistakes.flipped) {
    findings.push_back(
        concat({"Your picture is flipped vertically. Here y runs ", correct_.world().scale.y < 0 ? "up" : "down",
                ", and a BMP with a positive height stores its bottom row first."}));
  }
  if (mistakes.redBlueSwapped) {
    findings.emplace_back("Red and blue are swapped in your picture. A BMP stores each pixel as blue, green, red.");
  }
  if (mistakes.color != nullptr) findings.emplace_back(mistakes.color->finding);
  Remedy remedy{.kind = Remedy::Kind::SetOptions};
  std::string theirRule;
  for (const OptionInfo& option : compilation_->language->info().options) {
    const std::string_view own = compilation_->options.get(option.key, option.defaultValue);
    const std::string_view other = best_.options.get(option.key, option.defaultValue);
    if (other == own) continue;
    const std::string change = concat({option.key, " ", other, ", not ", own});
    theirRule += theirRule.empty() ? "" : "; and ";
    theirRule += option.meanings.empty()
                     ? change
                     : concat({option.meanings[*findName(other, option.choices)], " (", change, ")"});
    remedy.options.push_back({std::string(option.key), std::string(other)});
  }
  if (!remedy.options.empty()) {
    findings.push_back(
        concat({"Your picture follows another rule: ", theirRule, ". Your course may ask for that one."}));
    verdict.remedy = std::move(remedy);
  }
  verdict.details = findings.size();
  if (findings.size() == before) return;
  const uint64_t left = best_.tally.different;
  findings.push_back(
      left == 0 ? "That explains every difference."
                : concat({"Apart from that, ", formatCount(left), left == 1 ? " pixel differs." : " pixels differ."}));
}

}  // namespace turtle
