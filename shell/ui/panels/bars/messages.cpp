#include "shell/ui/panels/bars/messages.hpp"

#include <algorithm>
#include <cmath>

namespace turtle::ui {
namespace {

constexpr float kRowPadding = 5;
constexpr float kLeastTextWidth = 220;
constexpr float kLargestStripShare = 0.6F;

struct MessageRow {
  float textLeft = 0;
  float wrapWidth = 0;
  ImVec2 words;
  float textHeight = 0;
  ImVec2 offerAt;
  float height = 0;
};

MessageRow measure(const Look& look, const Message& message, float width) {
  const float control = look.theme.controlHeight();
  const auto roomFor = [&](const std::string& label) {
    return label.empty() ? 0 : buttonWidth(look, {.label = label}) + kRowPadding;
  };
  const float offerWidth = roomFor(message.offer) + roomFor(message.refusal);
  const float right = width - kRowPadding - (message.dismiss && message.refusal.empty() ? control : 0);
  MessageRow row{.textLeft = message.icon == Icon::None ? 14.0F : 38.0F};
  const bool offerBelow = offerWidth > 0 && right - row.textLeft - offerWidth < kLeastTextWidth;
  row.wrapWidth = std::max(40.0F, right - row.textLeft - kRowPadding - (offerBelow ? 0 : offerWidth));
  row.words = textSize(message.words, row.wrapWidth);
  row.textHeight = std::ceil(std::max(row.words.y + 4, control)) + 2 * kRowPadding;
  // At the right edge, so that Stop does not move while a number grows.
  row.offerAt = offerBelow ? ImVec2(row.textLeft, row.textHeight - kRowPadding)
                           : ImVec2(right - offerWidth, std::floor((row.textHeight - control) / 2));
  row.height = row.textHeight + (offerBelow ? control : 0);
  return row;
}

// Returns what the user has asked for, if anything.
const std::function<void()>* drawMessage(Look& look, const Message& message) {
  const Theme& theme = look.theme;
  const float width = ImGui::GetContentRegionAvail().x;
  const MessageRow row = measure(look, message, width);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + ImVec2(width, row.height), theme.colors.window);
  list.AddRectFilled(corner, corner + ImVec2(width, row.height), withAlpha(message.color, 0.08F));
  list.AddRectFilled(corner, corner + ImVec2(width, 1), theme.colors.border);
  const ImVec2 textAt = corner + ImVec2(row.textLeft, std::floor((row.textHeight - row.words.y) / 2));
  drawIcon(list, message.icon, {corner.x + 20, textAt.y + ImGui::GetFontSize() / 2}, 18, message.color);
  drawWrapped(list, textAt, message.words, row.wrapWidth, theme.colors.text);
  addScreenReaderText(look, message.id, {}, message.words, textAt, textAt + row.words);

  const std::function<void()>* reply = nullptr;
  ImGui::SetCursorScreenPos(corner + row.offerAt);
  if (!message.offer.empty() &&
      button(look, {.id = message.id + "-accept", .label = message.offer, .emphasis = Emphasis::Accent})) {
    reply = &message.accept;
  }
  const std::string dismissId = message.id + "-dismiss";
  if (!message.refusal.empty()) {
    ImGui::SameLine(0, kRowPadding);
    if (button(look, {.id = dismissId, .label = message.refusal, .emphasis = Emphasis::Filled}))
      reply = &message.dismiss;
  } else if (message.dismiss) {
    const float control = theme.controlHeight();
    ImGui::SetCursorScreenPos(corner +
                              ImVec2(width - kRowPadding - control, std::floor((row.textHeight - control) / 2)));
    if (iconButton(look, dismissId, Icon::Close, "Dismiss")) reply = &message.dismiss;
  }
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy({width, row.height});
  return reply;
}

}  // namespace

ImRect placeMessages(const Look& look, std::span<const Message> messages, const ImRect& area) {
  float height = 0;
  for (const Message& message : messages) height += measure(look, message, area.GetWidth()).height;
  const float oneRow = look.theme.controlHeight() + 2 * kRowPadding;
  height = std::min({height, area.GetHeight(), std::max(oneRow, std::round(area.GetHeight() * kLargestStripShare))});
  return {{area.Min.x, area.Max.y - height}, area.Max};
}

void drawMessages(Look& look, std::span<const Message> messages, const ImRect& strip) {
  if (strip.GetArea() <= 0) return;
  const std::function<void()>* reply = nullptr;
  ImGui::SetCursorScreenPos(strip.Min);
  ImGui::BeginChild("messages", strip.GetSize());
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const Message& message : messages) {
    if (const auto* wanted = drawMessage(look, message)) reply = wanted;
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
  if (reply != nullptr) (*reply)();
}

}  // namespace turtle::ui
