#include "shell/ui/editor/input/find_bar.hpp"

#include <algorithm>
#include <utility>

#include "core/source/text.hpp"

namespace turtle::ui::editing {
namespace {

constexpr float kBarPadding = 6;
constexpr float kBarGap = 2;
constexpr float kStatusWidth = 84;
constexpr float kNarrowestField = 56;
constexpr float kWidestField = 280;
// A longer selection was not made to be searched for.
constexpr size_t kMaxPrefillBytes = 200;

// It shows "Aa", but gives screen readers a label in words.
bool toggleCase(Look& look, bool& on) {
  const Palette& colors = look.theme.colors;
  const float side = look.theme.controlHeight();
  const Pressable area = pressable(
      look, {.id = "find-case", .role = Role::Toggle, .label = "Match case", .value = on ? "1" : "0"}, {side, side});
  tooltip(look, "Match case");
  if (area.activated) on = !on;
  if (on || area.hovered)
    ImGui::GetWindowDrawList()->AddRectFilled(area.min, area.max, on ? colors.accentSoft : colors.hover, 6);
  const ImVec2 middle = (area.min + area.max) / 2;
  drawLabel("Aa", middle.x - textSize("Aa").x / 2, middle.y, on ? colors.accent : colors.text);
  return area.activated;
}

}  // namespace

void FindBar::open(const Document& document, bool withReplace) {
  const std::string_view selected = document.selectedText();
  if (!selected.empty() && selected.size() <= kMaxPrefillBytes && selected.find('\n') == std::string_view::npos &&
      !hasFocus()) {
    search_.query = selected;
  }
  const bool hadQuery = focusedField_ == Field::Query && !search_.query.empty();
  releaseFocus();
  replacing_ = withReplace || (open_ && replacing_);
  open_ = true;
  requestedField_ = withReplace && hadQuery ? Field::Replacement : Field::Query;
}

void FindBar::close() {
  releaseFocus();
  open_ = justReplaced_ = false;
}

void FindBar::releaseFocus() {
  if (focusedField_ != Field::None && ImGui::GetActiveID() == fieldId_) {
    ImGui::ClearActiveID();
    // Or else ImGui would write the field's last text back.
    GImGui->InputTextDeactivatedState.ID = 0;
  }
  focusedField_ = requestedField_ = Field::None;
}

float FindBar::height(const Theme& theme, bool readonly) const {
  if (!open_) return 0;
  return (replacing_ && !readonly ? 2.0F : 1.0F) * (theme.controlHeight() + kBarPadding) + kBarPadding;
}

void FindBar::selectMatch(Document& document, bool forwards) const {
  const auto match = forwards ? search_.next(document.text(), document.selection().end())
                              : search_.previous(document.text(), document.selection().begin());
  if (match) document.select({match->begin, match->end});
}

void FindBar::replaceOne(Document& document) {
  if (search_.isSelected(document)) {
    const Selection match = document.selection();
    const uint32_t caret = match.begin() + static_cast<uint32_t>(replacement_.size());
    document.replace(match.begin(), match.end(), replacement_, {caret, caret});
    justReplaced_ = true;
  }
  selectMatch(document, /*forwards=*/true);
}

void FindBar::submit(const InputFrame& frame, bool backwards) {
  if (focusedField_ == Field::Replacement && !frame.context.readonly) {
    replaceOne(frame.document);
  } else {
    selectMatch(frame.document, !backwards);
  }
}

std::string FindBar::status(const Document& document) {
  if (countedSearch_ != search_ || countedRevision_ != document.revision() ||
      countedSelection_ != document.selection()) {
    countedSearch_ = search_;
    countedRevision_ = document.revision();
    countedSelection_ = document.selection();
    count_ = search_.count(document);
    notice_.clear();
  }
  if (!notice_.empty() || search_.query.empty()) return notice_;
  if (count_.total == 0) return "No matches";
  if (count_.total == kMaxCountedMatches) return formatCount(count_.total) + "+";
  if (count_.current == 0) return formatCount(count_.total) + " found";
  return formatCount(count_.current) + " of " + formatCount(count_.total);
}

bool FindBar::updateField(Look& look, Field field, float width) {
  if (requestedField_ == field) ImGui::SetKeyboardFocusHere();
  ImGuiIO& io = ImGui::GetIO();
  const bool keptActive = std::exchange(io.ConfigInputTextEnterKeepActive, true);
  const ImGuiInputTextFlags flags = justReplaced_ ? ImGuiInputTextFlags_NoUndoRedo : ImGuiInputTextFlags_None;
  const bool changed =
      field == Field::Query
          ? textField(look, "find", "Find", search_.query, width, flags | ImGuiInputTextFlags_AutoSelectAll)
          : textField(look, "find-replacement", "Replace with", replacement_, width, flags);
  if (changed) justReplaced_ = false;
  io.ConfigInputTextEnterKeepActive = keptActive;
  if (ImGui::IsItemActive()) {
    focusedField_ = field;
    fieldId_ = ImGui::GetItemID();
    if (requestedField_ == field) requestedField_ = Field::None;
  } else if (focusedField_ == field) {
    focusedField_ = Field::None;
  }
  return changed;
}

void FindBar::updateFindRow(const InputFrame& frame, float width) {
  Look& look = frame.look;
  const Palette& colors = look.theme.colors;
  const float side = look.theme.controlHeight();
  const float right = ImGui::GetCursorScreenPos().x + width;

  const float spare = width - kStatusWidth - 3 * side - 5 * kBarGap;
  // In a narrow pane the button for the previous match is left out, to make room for the field.
  const bool wide = spare - side >= 2 * kNarrowestField;
  fieldWidth_ = std::clamp(spare - (wide ? side : 0), kNarrowestField, kWidestField);

  bool changed = updateField(look, Field::Query, fieldWidth_);
  ImGui::SameLine(0, kBarGap);
  changed = toggleCase(look, search_.matchCase) || changed;
  if (changed) {
    const uint32_t from = frame.document.selection().begin();
    const Span match = search_.next(frame.document.text(), from).value_or(Span{from, from});
    frame.document.select({match.begin, match.end});
  }
  const bool any = count_.total > 0 || countedSearch_ != search_;
  if (wide) {
    ImGui::SameLine(0, kBarGap);
    if (iconButton(look, "find-previous", Icon::Up, "Previous match", ImGuiMod_Shift | ImGuiKey_Enter, any)) {
      selectMatch(frame.document, /*forwards=*/false);
    }
  }
  ImGui::SameLine(0, kBarGap);
  if (iconButton(look, "find-next", Icon::Down, "Next match", ImGuiKey_Enter, any))
    selectMatch(frame.document, /*forwards=*/true);

  ImGui::SameLine(0, kBarGap);
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const std::string words = status(frame.document);
  drawLabel(words, at.x + 4, at.y + side / 2, count_.total == 0 && notice_.empty() ? colors.error : colors.muted,
            right - side);
  addScreenReaderText(look, "find-count", "Matches", words, at, at + ImVec2(kStatusWidth, side));
  ImGui::SetCursorScreenPos({right - side, at.y});
  if (iconButton(look, "find-close", Icon::Close, "Close find", ImGuiKey_Escape)) close();
}

void FindBar::updateReplaceRow(const InputFrame& frame, float width) {
  Look& look = frame.look;
  const bool any = count_.total > 0;
  const Button one{.id = "find-replace", .label = "Replace", .enabled = any};
  const Button all{.id = "find-replace-all", .label = "Replace all", .enabled = any};
  const float spare = width - buttonWidth(look, one) - buttonWidth(look, all) - 2 * kBarGap;
  updateField(look, Field::Replacement, std::clamp(spare, kNarrowestField, std::max(fieldWidth_, 2 * kNarrowestField)));
  ImGui::SameLine(0, kBarGap);
  if (button(look, one)) replaceOne(frame.document);
  ImGui::SameLine(0, kBarGap);
  if (button(look, all)) {
    const auto replaced = search_.replaceAll(frame.document, replacement_);
    justReplaced_ = true;
    status(frame.document);
    notice_ = replaced ? formatCount(*replaced) + " replaced" : "Too long";
  }
}

void FindBar::update(const InputFrame& frame, ImVec2 corner, float width) {
  if (!open_) return;
  const Theme& theme = frame.look.theme;
  const bool twoRows = replacing_ && !frame.context.readonly;
  if (!twoRows && focusedField_ == Field::Replacement) releaseFocus();
  if (!twoRows && requestedField_ == Field::Replacement) requestedField_ = Field::Query;
  // A field that cannot get the focus, behind a dialog or out of sight, must not be waited for.
  if (!frame.context.keyboardEnabled || ImGui::IsMouseClicked(ImGuiMouseButton_Left)) requestedField_ = Field::None;

  const ImVec2 end = corner + ImVec2(width, height(theme, frame.context.readonly));
  ImGui::GetWindowDrawList()->AddRectFilled({corner.x, end.y - 1}, end, theme.colors.border);
  ImGui::SetCursorScreenPos(corner + ImVec2(kBarPadding, kBarPadding));
  updateFindRow(frame, width - 2 * kBarPadding);
  if (twoRows && open_) {
    ImGui::SetCursorScreenPos(corner + ImVec2(kBarPadding, 2 * kBarPadding + theme.controlHeight()));
    updateReplaceRow(frame, width - 2 * kBarPadding);
  }
}

}  // namespace turtle::ui::editing
