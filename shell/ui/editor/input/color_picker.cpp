#include "shell/ui/editor/input/color_picker.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "shell/ui/look/modal.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kPadding = 12;
constexpr float kMenuPadding = 5;  // of a modal's window
constexpr float kScreenMargin = 8;
constexpr float kGap = 6;
constexpr float kFingerSide = 36;
constexpr int kMinColumns = 6;
constexpr int kMaxColumns = 8;

// To start from, where any colour can be mixed. They fill two rows, so a narrow picker leaves out the last ones.
constexpr std::array kCommonColors = std::to_array<NamedColor>({
    {"red", {255, 0, 0}},
    {"orange", {255, 144, 0}},
    {"yellow", {255, 255, 0}},
    {"green", {0, 255, 0}},
    {"cyan", {0, 255, 255}},
    {"blue", {0, 0, 255}},
    {"purple", {144, 48, 224}},
    {"magenta", {255, 0, 255}},
    {"white", {255, 255, 255}},
    {"grey", {128, 128, 128}},
    {"black", {0, 0, 0}},
    {"brown", {144, 80, 32}},
    {"pink", {255, 144, 176}},
    {"dark green", {16, 128, 64}},
    {"sky blue", {80, 176, 255}},
    {"gold", {224, 176, 48}},
});

struct Channel {
  std::string_view id;
  std::string_view label;
  uint8_t Color::*member;
};

constexpr std::array kChannels = std::to_array<Channel>({{"color-red", "Red", &Color::r},
                                                         {"color-green", "Green", &Color::g},
                                                         {"color-blue", "Blue", &Color::b},
                                                         {"color-alpha", "Opacity", &Color::a}});

float choiceSide(const Theme& theme) { return theme.touch ? kFingerSide : 30; }

// A colour that is not opaque shows a chequered ground.
void paintSample(const Palette& colors, const ImRect& box, Color color) {
  constexpr float kRounding = 6;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (color.a < 255) {
    list.AddRectFilled(box.Min, box.GetCenter(), colors.faint, kRounding, ImDrawFlags_RoundCornersTopLeft);
    list.AddRectFilled(box.GetCenter(), box.Max, colors.faint, kRounding, ImDrawFlags_RoundCornersBottomRight);
  }
  list.AddRectFilled(box.Min, box.Max, toImColor(color), kRounding);
  list.AddRect(box.Min, box.Max, withAlpha(colors.text, 0.22F), kRounding);
}

float overlap(ImRect a, const ImRect& b) {
  a.ClipWithFull(b);
  return a.GetArea();
}

// The top left corner for a popup of `size`: the first place around `text` that hides least of what matters.
ImVec2 placeBeside(const ImRect& text, ImVec2 size, const ImRect& picture) {
  const ImVec2 margin(kScreenMargin, kScreenMargin);
  const ImVec2 limit = ImGui::GetIO().DisplaySize - size - margin;
  ImVec2 best;
  float leastHidden = FLT_MAX;
  for (const float y : {text.Max.y + kGap, text.Min.y - kGap - size.y, picture.Max.y, picture.Min.y - size.y}) {
    for (const float x : {text.Min.x - kPadding, picture.Min.x - kGap - size.x, text.Max.x + 4 * kGap}) {
      const ImVec2 at = ImFloor(ImMax(margin, ImMin(ImVec2(x, y), limit)));
      const float hidden = overlap({at, at + size}, picture) + overlap({at, at + size}, text);
      if (hidden < leastHidden) best = at;
      leastHidden = std::min(leastHidden, hidden);
    }
  }
  return best;
}

}  // namespace

std::optional<uint32_t> addSwatchControls(const InputFrame& frame) {
  std::optional<uint32_t> pressed;
  if (frame.context.readonly) return pressed;
  size_t count = 0;
  for (const Swatch& swatch : frame.viewport.swatches) {
    const ImVec2 middle = swatch.box.GetCenter();
    if (!frame.viewport.grid.bounds.Contains(middle)) continue;
    const ImVec2 half = frame.look.theme.touch ? ImVec2(kFingerSide, kFingerSide) / 2 : swatch.box.GetSize() / 2;
    if (frame.look.controls.add(
            {.id = "swatch-" + std::to_string(++count),
             .label = "Choose the colour on line " + std::to_string(frame.document.lineOf(swatch.span.begin)),
             .min = middle - half,
             .max = middle + half,
             .tabStop = false})) {
      pressed = swatch.span.begin;
    }
  }
  return pressed;
}

void ColorPicker::open(const InputFrame& frame, uint32_t offset) {
  close();
  const Compilation* compilation = frame.viewport.compilation();
  if (compilation == nullptr || frame.context.readonly) return;
  Document& document = frame.document;
  constexpr uint32_t kReach = 256;  // a line may be megabytes long
  const uint32_t line = document.lineOf(offset);
  const Span range{std::max(document.lineStart(line), offset - std::min(offset, kReach)),
                   std::min(document.lineEnd(line), offset + kReach)};
  const auto distance = [&](Span span) {
    return offset < span.begin ? span.begin - offset : offset - std::min(offset, span.end - 1);
  };
  for (EditableColor& color : colorsIn(*compilation, range)) {
    if (!color_ || distance(color.span) < distance(color_->span)) color_ = std::move(color);
  }
  if (!color_) return;
  chosen_ = color_->color;
  const Span span = color_->span;
  if (!span.contains(document.selection().caret)) document.select({span.end, span.end});
  document.beginAdjusting(span.begin, span.end);
}

std::span<const NamedColor> ColorPicker::choices(int columns) const {
  return color_->palette.empty() ? std::span(kCommonColors).first(2 * static_cast<size_t>(columns)) : color_->palette;
}

int ColorPicker::channelCount() const { return !color_->palette.empty() ? 0 : color_->hasAlpha ? 4 : 3; }

void ColorPicker::draw(const InputFrame& frame, const ImRect& picture) {
  Document& document = frame.document;
  if (!document.adjusting()) close();
  if (!isOpen()) return;
  Look& look = frame.look;
  const Theme& theme = look.theme;
  const float side = choiceSide(theme);
  const float room = frame.viewport.grid.bounds.GetWidth() - 2 * (kScreenMargin + kPadding);
  const int columns = std::clamp(static_cast<int>(room / side), kMinColumns, kMaxColumns);
  const float rows = std::ceil(static_cast<float>(choices(columns).size()) / static_cast<float>(columns));
  const ImVec2 size(static_cast<float>(columns) * side + 2 * kPadding,
                    2 * kMenuPadding + theme.controlHeight() + rows * side + 2 * kGap +
                        static_cast<float>(channelCount()) * sliderHeight(theme));
  // It stays where it is while the colour's text grows and shrinks.
  const Viewport& viewport = frame.viewport;
  const ImVec2 start = viewport.pointOf({color_->span.begin});
  const auto cells = static_cast<float>(color_->span.end - color_->span.begin);
  const ImRect text(start, start + ImVec2(cells * viewport.grid.cell, viewport.grid.rowHeight));
  const ImVec2 corner = placeBeside(text, size, picture) + ImVec2(size.x, 0);

  bool stays = beginModal(look, {.id = "color", .title = "Colour", .width = size.x, .menuCorner = corner});
  const Color before = chosen_;
  ImGui::Indent(kPadding - kMenuPadding);
  const ImVec2 top = ImGui::GetCursorScreenPos();
  ImGui::Dummy({0, theme.controlHeight()});
  drawChoices(look, columns);
  if (channelCount() > 0) ImGui::Dummy({0, kGap});
  for (int index = 0; index < channelCount(); ++index) drawChannel(look, index);
  ImGui::Dummy({0, kGap});
  if (chosen_ != before && chosen_ == color_->color) {
    document.revertAdjustment();
  } else if (chosen_ != before) {
    document.adjust(color_->textFor(chosen_));
  }
  // Last, so that the keyboard starts at the colours.
  ImGui::SetCursorScreenPos(top);
  stays = drawHeading(frame) && stays;
  ImGui::Unindent(kPadding - kMenuPadding);
  endModal();
  if (!stays) close();
}

// False when its button has closed the picker.
bool ColorPicker::drawHeading(const InputFrame& frame) const {
  Look& look = frame.look;
  const float height = look.theme.controlHeight();
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float middle = start.y + height / 2;
  const float right = start.x + ImGui::GetContentRegionAvail().x - height;
  paintSample(look.theme.colors, {start.x + 3, middle - 10, start.x + 43, middle + 10}, chosen_);
  const Selection span = frame.document.adjusted();
  std::string words(frame.document.slice(span.begin(), span.end()));
  std::replace(words.begin(), words.end(), '\n', ' ');
  ImGui::PushFont(look.theme.mono);
  drawLabel(words, start.x + 52, middle, look.theme.colors.text, right);
  ImGui::PopFont();
  addScreenReaderText(look, "color-text", "Colour", std::move(words), start, {right, start.y + height});
  ImGui::SetCursorScreenPos({right, start.y});
  return !iconButton(look, "color-close", Icon::Close, "Close", ImGuiKey_Escape);
}

void ColorPicker::drawChoices(Look& look, int columns) {
  const Palette& colors = look.theme.colors;
  const float side = choiceSide(look.theme);
  int index = 0;
  for (const NamedColor& choice : choices(columns)) {
    if (index++ % columns != 0) ImGui::SameLine(0, 0);
    Color color = choice.color;
    if (color_->palette.empty())
      color = color_->nearest({color.r, color.g, color.b, chosen_.a == 0 ? color.a : chosen_.a});
    const Pressable area = pressable(look,
                                     {.id = "color-" + std::to_string(index),
                                      .role = Role::Toggle,
                                      .label = std::string(choice.name),
                                      .value = color == chosen_ ? "1" : "0"},
                                     {side, side});
    tooltip(look, choice.name);
    if (area.activated) chosen_ = color;
    if (color == chosen_ || area.hovered) {
      ImGui::GetWindowDrawList()->AddRect(area.min, area.max, color == chosen_ ? colors.text : colors.faint, 8, 0,
                                          1.5F);
    }
    if (color_->palette.empty()) color.a = 255;
    paintSample(colors, {area.min + ImVec2(3, 3), area.max - ImVec2(3, 3)}, color);
  }
}

void ColorPicker::drawChannel(Look& look, int index) {
  constexpr float kLabelWidth = 64;
  constexpr float kValueWidth = 34;
  constexpr int kMaxBands = 64;
  const Channel& channel = kChannels[static_cast<size_t>(index)];
  const int step = color_->channelStep;
  const int highest = 255 / step;
  const auto atLevel = [&](int level) {
    Color color = chosen_;
    color.*channel.member = static_cast<uint8_t>(level * step);
    return color;
  };
  const auto shown = [&](Color color) {
    return toImColor(color) | (channel.member == &Color::a ? 0 : IM_COL32_A_MASK);
  };
  std::vector<ImU32> track;
  const int bands = std::min(highest, kMaxBands);
  for (int band = 0; band <= bands; ++band) track.push_back(shown(atLevel(band * highest / bands)));

  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x - (kPadding - kMenuPadding) - 3;
  const float middle = start.y + sliderHeight(look.theme) / 2;
  drawLabel(channel.label, start.x + 3, middle, look.theme.colors.muted);
  ImGui::SetCursorScreenPos(start + ImVec2(kLabelWidth, 0));
  const int current = chosen_.*channel.member / step;
  double level = current;
  if (slider(look,
             {.id = channel.id,
              .label = channel.label,
              .maximum = static_cast<double>(highest),
              .width = width - kLabelWidth - kValueWidth,
              .track = track,
              .knob = shown(chosen_)},
             level)) {
    chosen_ = color_->nearest(atLevel(static_cast<int>(level)));
  }
  const std::string value = std::to_string(chosen_.*channel.member / step);
  drawLabel(value, start.x + width - textSize(value).x, middle, look.theme.colors.text);
}

}  // namespace turtle::ui::editing
