#include "shell/ui/panels/dialogs/gallery.hpp"

#include <algorithm>
#include <cmath>

#include "core/languages/registry.hpp"

namespace turtle::ui {
namespace {

constexpr float kLeastCardWidth = 200;
constexpr float kCardGap = 8;
constexpr float kCardInset = 6;
constexpr float kThumbnailAspect = 0.6F;
constexpr double kThumbnailSecondsPerFrame = 0.008;

ImVec2 thumbnailSize(float cardWidth) {
  const float width = cardWidth - 2 * kCardInset;
  return {width, std::round(width * kThumbnailAspect)};
}

}  // namespace

const Example* Gallery::draw(Look& look, const Clock& clock) {
  drawLanguages(look);
  const float room = ImGui::GetContentRegionAvail().x;
  const float columns = std::max(1.0F, std::floor((room + kCardGap) / (kLeastCardWidth + kCardGap)));
  const float width = std::floor((room + kCardGap) / columns - kCardGap);
  if (examples_.empty() || examples_.front().language != language_ || width != cardWidth_) {
    examples_ = examplesOf(*language_);
    thumbnails_.clear();
    cardWidth_ = width;
  }

  // One at a time, and only as far as the frame allows.
  const HasTime hasTime = clock.slice(kThumbnailSecondsPerFrame);
  const auto lastIsDrawn = [&] { return thumbnails_.empty() || thumbnails_.back()->work(hasTime); };
  while (lastIsDrawn() && thumbnails_.size() < examples_.size() && hasTime()) {
    const ImVec2 pixels = thumbnailSize(width) * look.theme.scale;
    thumbnails_.push_back(
        std::make_unique<Thumbnail>(window_, compile(*language_, std::string(examples_[thumbnails_.size()].text)),
                                    std::max(1, static_cast<int>(pixels.x)), std::max(1, static_cast<int>(pixels.y))));
  }
  busy_ = thumbnails_.size() < examples_.size() || !lastIsDrawn();

  float textHeight = 0;
  for (const Example& example : examples_) {
    textHeight = std::max(textHeight, textSize(example.description, thumbnailSize(width).x).y);
  }
  const Example* chosen = nullptr;
  for (size_t index = 0; index < examples_.size(); ++index) {
    if (index % static_cast<size_t>(columns) != 0) ImGui::SameLine(0, kCardGap);
    if (drawCard(look, index, width, textHeight)) chosen = &examples_[index];
  }
  return chosen;
}

void Gallery::drawLanguages(Look& look) {
  for (const Language* language : languages()) {
    const std::string id = "examples-" + std::string(language->info().name);
    bool on = language == language_;
    if (language != languages().front()) ImGui::SameLine(0, 2);
    if (toggle(look, {id, language->info().name}, on)) language_ = language;
  }
  wrappedText(language_->info().summary, look.theme.colors.muted);
}

bool Gallery::drawCard(Look& look, size_t index, float width, float textHeight) {
  const Theme& theme = look.theme;
  const Example& example = examples_[index];
  const ImVec2 picture = thumbnailSize(width);
  const float titleHeight = ImGui::GetFontSize() + 10;
  const Pressable card = pressable(look,
                                   {"example-" + std::string(example.stem()), Role::Button,
                                    std::string(example.title) + ": " + std::string(example.description)},
                                   {width, picture.y + titleHeight + textHeight + 2 * kCardInset + 2});

  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (card.hovered) list.AddRectFilled(card.min, card.max, theme.colors.accentSoft, 10);
  const ImVec2 corner = card.min + ImVec2(kCardInset, kCardInset);
  list.AddRectFilled(corner - ImVec2(1, 1), corner + picture + ImVec2(1, 1), theme.colors.border, 7);
  if (index < thumbnails_.size()) thumbnails_[index]->draw(corner, corner + picture, 6);
  drawTitle(theme, example.title, corner.x, corner.y + picture.y + titleHeight / 2 + 2, card.max.x);
  drawWrapped(list, corner + ImVec2(0, picture.y + titleHeight), example.description, picture.x, theme.colors.muted);
  return card.activated;
}

}  // namespace turtle::ui
