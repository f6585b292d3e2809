#include "shell/ui/panels/bars/messages.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/session/narrator.hpp"

namespace turtle::ui {
namespace {

struct Message {
  std::string id;
  std::string words;
  Icon icon = Icon::None;
  ImU32 iconColor = 0;
  std::string offer;
  bool dismissable = false;
};

enum class Reply : uint8_t { None, Accept, Dismiss };

// Draws a card in a window of its own, with its `pivot` at `at`. Moves `at` to where the next card goes.
Reply drawMessage(Look& look, const Message& message, float maxWidth, ImVec2& at, ImVec2 pivot) {
  constexpr float kPadding = 6;
  constexpr float kLeastTextWidth = 170;
  const Theme& theme = look.theme;
  const float row = theme.controlHeight();
  const std::string offerId = message.id + "-accept";
  const Button offer{.id = offerId, .label = message.offer, .emphasis = Emphasis::Filled};
  const float offerWidth = message.offer.empty() ? 0 : buttonWidth(look, offer) + kPadding;
  const float left = message.icon == Icon::None ? 14 : 38;
  const float right = message.dismissable ? row + 2 * kPadding : kPadding + 8;

  const bool offerBelow = offerWidth > 0 && maxWidth - left - right - offerWidth < kLeastTextWidth;
  const float beside = offerBelow ? 0 : offerWidth;
  const float wrapWidth = std::max(40.0F, maxWidth - left - right - beside);
  const ImVec2 words = textSize(message.words, wrapWidth);
  const bool hasButtons = message.dismissable || offerWidth > 0;
  const float textHeight = std::max(words.y + 16, hasButtons ? row + 2 * kPadding : 0);
  const ImVec2 size = ImFloor(ImVec2(left + std::max(words.x, offerWidth - beside) + beside + right,
                                     textHeight + (offerBelow ? row + kPadding : 0)));
  const ImVec2 corner = ImFloor(ImMax(at - size * pivot, ImVec2(4, 4)));
  at.y += (size.y + kPadding) * (1 - 2 * pivot.y);

  ImGui::SetNextWindowPos(corner);
  ImGui::SetNextWindowSize(size);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin(message.id.c_str(), nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoScrollWithMouse | (hasButtons ? 0 : ImGuiWindowFlags_NoInputs));
  ImGui::PopStyleVar();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 textAt = corner + ImVec2(left, std::floor((textHeight - words.y) / 2));
  drawIcon(list, message.icon, {corner.x + 20, textAt.y + ImGui::GetFontSize() / 2}, 18, message.iconColor);
  drawWrapped(list, textAt, message.words, wrapWidth, theme.colors.text);
  addScreenReaderText(look, message.id, {}, message.words, textAt, textAt + words);

  Reply reply = Reply::None;
  const float buttonTop = corner.y + std::floor((textHeight - row) / 2);
  ImGui::SetCursorScreenPos(offerBelow ? corner + ImVec2(left, textHeight)
                                       : ImVec2(textAt.x + words.x + 12, buttonTop));
  if (offerWidth > 0 && button(look, offer)) reply = Reply::Accept;
  ImGui::SetCursorScreenPos({corner.x + size.x - row - kPadding, buttonTop});
  if (message.dismissable && iconButton(look, message.id + "-dismiss", Icon::Close, "Dismiss")) reply = Reply::Dismiss;
  ImGui::SetCursorScreenPos(corner);
  ImGui::End();
  return reply;
}

float messageWidth(const ImRect& area) { return std::min(620.0F, area.GetWidth() - 20); }

}  // namespace

PictureMessages::PictureMessages(Look& look, const ImRect& picture)
    : look_(look), picture_(picture), next_(picture.GetCenter().x, picture.Min.y + 10) {}

bool PictureMessages::drawProgress(const std::string& progress) {
  if (progress.empty()) return false;
  const Message message{"progress", progress, Icon::History, look_.theme.colors.accent, "Stop"};
  // Placed by its right edge, so that Stop does not move while the number grows.
  ImVec2 edge(next_.x + std::min(messageWidth(picture_), 320.0F) / 2, next_.y);
  const Reply reply = drawMessage(look_, message, messageWidth(picture_), edge, {1, 0});
  next_.y = edge.y;
  return reply == Reply::Accept;
}

Remedy PictureMessages::drawError(const Runner& runner, const Launch& launch) {
  Message message{"error", describeFirstError(runner), Icon::Error, look_.theme.colors.error};
  if (message.words.empty() || runner.typing()) return Remedy::None;
  Remedy remedy = Remedy::Show;
  if (const Language* likelier = launch.editable() ? runner.compilation()->likelier : nullptr) {
    remedy = Remedy::SwitchLanguage;
    message.offer = "Switch to " + std::string(likelier->info().name);
  } else if (runner.textIsRunnable() && runner.player.timeline().hitStepLimit()) {
    remedy = Remedy::RaiseStepLimit;
    message.offer = "Keep going";
  } else if (launch.mode() != UiMode::Canvas && messageWidth(picture_) > 340) {
    message.offer = "Show";
  }
  return drawMessage(look_, message, messageWidth(picture_), next_, {0.5F, 0}) == Reply::Accept ? remedy : Remedy::None;
}

void PictureMessages::drawNotices(Notices& notices) {
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  const bool spacious = picture_.GetWidth() >= 520 && picture_.GetHeight() >= 260;
  const ImRect area = spacious ? picture_ : ImRect({0, 0}, display - ImVec2(0, look_.theme.controlHeight() + 4));
  ImVec2 at(area.GetCenter().x, area.Max.y - 10);
  for (size_t index = notices.items().size(); index-- > 0;) {
    const Notice& notice = notices.items()[index];
    const Message message{.id = "notice-" + formatCount(index),
                          .words = notice.message,
                          .icon = notice.isError ? Icon::Error : Icon::None,
                          .iconColor = look_.theme.colors.error,
                          .offer = notice.offer,
                          .dismissable = true};
    const Reply reply = drawMessage(look_, message, messageWidth(area), at, {0.5F, 1});
    if (reply != Reply::None) return notices.answer(index, reply == Reply::Accept);
  }
}

}  // namespace turtle::ui
