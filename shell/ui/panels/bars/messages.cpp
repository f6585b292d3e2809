#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/panels/actions.hpp"
#include "shell/ui/panels/bars/bars.hpp"
#include "shell/ui/session/narrator.hpp"
#include "shell/ui/session/opening.hpp"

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

// A card in a window of its own, with `pivot` of it at `at`, which moves on past it.
Reply drawMessage(Look& look, const Message& message, float maxWidth, ImVec2& at, ImVec2 pivot) {
  constexpr float kPadding = 6;
  constexpr float kLeastTextWidth = 170;
  const Theme& theme = look.theme;
  const float row = theme.controlHeight();
  const std::string offerId = message.id + "-accept";
  const Button offer{offerId, message.offer, Icon::None, true, 0, Emphasis::Filled};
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
  list.AddText(nullptr, 0, textAt, theme.colors.text, message.words.data(), message.words.data() + message.words.size(),
               wrapWidth);
  describe(look, message.id, {}, message.words, textAt, textAt + words);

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

void drawError(Screen& screen, float maxWidth, ImVec2& at) {
  Session& session = screen.session;
  Message message{"error", describeFirstError(session), Icon::Error, screen.look.theme.colors.error};
  if (message.words.empty() || session.typing()) return;
  if (screen.mode() != UiMode::Canvas && maxWidth > 340) message.offer = "Show";
  const Language* likelier = screen.editable() ? session.compilation()->likelier : nullptr;
  const bool hitLimit = session.runs() && session.player.timeline().hitStepLimit();
  if (hitLimit) message.offer = "Keep going";
  if (likelier != nullptr) message.offer = "Switch to " + std::string(likelier->info().name);
  if (drawMessage(screen.look, message, maxWidth, at, {0.5F, 0}) != Reply::Accept) return;
  if (likelier != nullptr) {
    openDraft(session, {likelier, session.document().text(), {}, {}, false, true});
  } else if (hitLimit) {
    session.player.raiseStepLimit();
  } else {
    screen.goTo(session.firstError()->span);
    screen.editor().setFocused(true);
  }
}

void drawNotices(Screen& screen, const ImRect& picture) {
  const Palette& colors = screen.look.theme.colors;
  Notices& notices = screen.session.notices;
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  const bool roomy = picture.GetWidth() >= 520 && picture.GetHeight() >= 260;
  const ImRect area = roomy ? picture : ImRect({0, 0}, display - ImVec2(0, screen.look.theme.controlHeight() + 4));
  ImVec2 at(area.GetCenter().x, area.Max.y - 10);
  for (size_t index = notices.items().size(); index-- > 0;) {
    const Notice& notice = notices.items()[index];
    const Message message{"notice-" + formatCount(index),
                          notice.message,
                          notice.isError ? Icon::Error : Icon::None,
                          colors.error,
                          notice.offer,
                          true};
    const Reply reply = drawMessage(screen.look, message, std::min(620.0F, area.GetWidth() - 20), at, {0.5F, 1});
    if (reply == Reply::None) continue;
    notices.answer(index, reply == Reply::Accept);
    return;
  }
}

}  // namespace

void drawPictureMessages(Screen& screen, const ImRect& picture, bool hasBar) {
  Session& session = screen.session;
  Look& look = screen.look;
  const float maxWidth = std::min(620.0F, picture.GetWidth() - 20);
  ImVec2 at(picture.GetCenter().x, picture.Min.y + 10);
  if (const std::string progress = session.progress(); !progress.empty()) {
    const Message message{"progress", progress, Icon::History, look.theme.colors.accent, "Stop"};
    // Held by its right edge, so that Stop stays put while the number grows.
    ImVec2 edge(at.x + std::min(maxWidth, 320.0F) / 2, at.y);
    if (drawMessage(look, message, maxWidth, edge, {1, 0}) == Reply::Accept) session.stopWork();
    at.y = edge.y;
  }
  drawError(screen, maxWidth, at);

  if (!hasBar && !screen.picture.camera().fitted()) {
    Button fit = buttonFor(screen, "fit");
    fit.emphasis = Emphasis::Filled;
    ImGui::SetCursorScreenPos(picture.Max - ImVec2(8, 8) - ImVec2(1, 1) * look.theme.controlHeight());
    actionButton(screen, fit);
  }
  drawNotices(screen, picture);
}

}  // namespace turtle::ui
