// The reference, in its pane and in its dialog: tables of the language's instructions, options and other words.
#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"

namespace turtle::ui {
namespace {

constexpr float kEntryPadding = 8;
// In a narrower pane the help goes under its term.
constexpr float kNarrowestTable = 420;
constexpr float kTermShare = 0.29F;
constexpr float kWidestTermShare = 0.45F;

struct ReferenceEntry {
  std::string_view name;
  std::string detail;
  std::string help;

  std::string term() const { return concat({name, " ", detail}); }
};

// The help starts at `column` or after a longer term. With 0 it is under the term.
void drawReferenceEntry(Look& look, std::string_view id, const ReferenceEntry& entry, ImU32 nameColor, float column,
                        bool shaded) {
  const Palette& colors = look.theme.colors;
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushFont(look.theme.mono);
  if (column > 0) column = std::clamp(textSize(entry.term()).x + 2 * kEntryPadding, column, width * kWidestTermShare);
  const float nameWidth = textSize(entry.name).x + textSize(" ").x;
  const float detailWidth = std::max((column > 0 ? column : width) - kEntryPadding - nameWidth, kEntryPadding);
  const float termHeight = textSize(entry.detail, detailWidth).y;
  ImGui::PopFont();
  const float helpWidth = width - column - 2 * kEntryPadding;
  const float helpHeight = textSize(entry.help, helpWidth).y;
  const float helpTop = column > 0 ? 0 : termHeight + 1;

  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size(width, std::max(termHeight, helpTop + helpHeight) + 6);
  const ImVec2 at = corner + ImVec2(kEntryPadding, 3);
  ImGui::Dummy(size);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (shaded) list.AddRectFilled(corner, corner + size, withAlpha(colors.muted, 0.07F), 6);
  ImGui::PushFont(look.theme.mono);
  list.AddText(at, nameColor, entry.name.data(), entry.name.data() + entry.name.size());
  drawWrapped(list, at + ImVec2(nameWidth, 0), entry.detail, detailWidth, colors.muted);
  ImGui::PopFont();
  drawWrapped(list, at + ImVec2(column, helpTop), entry.help, helpWidth, colors.text);
  addScreenReaderText(look, concat({id, "-", entry.term()}), entry.term(), entry.help, corner, corner + size);
}

void drawReferenceTable(Look& look, std::string_view id, std::string_view title,
                        const std::vector<ReferenceEntry>& entries, TokenKind kind) {
  if (entries.empty()) return;
  if (!title.empty()) heading(look, title);
  const float width = ImGui::GetContentRegionAvail().x;
  float column = 0;
  ImGui::PushFont(look.theme.mono);
  for (const ReferenceEntry& entry : entries) {
    // A term that nearly fits widens the column, since help that is a little out of line looks like a fault.
    const float term = textSize(entry.term()).x + 2 * kEntryPadding;
    column = std::max(column, term < width * kTermShare + 2 * kEntryPadding ? term : width * kTermShare);
  }
  ImGui::PopFont();
  if (width < kNarrowestTable) column = 0;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (size_t index = 0; index < entries.size(); ++index) {
    drawReferenceEntry(look, id, entries[index], look.theme.colors.token(kind), column, index % 2 == 0);
  }
  ImGui::PopStyleVar();
  ImGui::Dummy({1, kEntryPadding});
}

}  // namespace

void drawReference(Look& look, std::string_view id, const Language& language) {
  const LanguageInfo& info = language.info();
  std::vector<ReferenceEntry> entries;
  for (const InstructionInfo& instruction : info.instructions) {
    entries.push_back({instruction.name, std::string(instruction.operands), std::string(instruction.help)});
  }
  if (!info.lineComment.empty()) entries.push_back({info.lineComment, "…", "A comment, to the end of the line."});
  drawReferenceTable(look, id, {}, entries, TokenKind::Instruction);

  entries.clear();
  for (const OptionInfo& option : info.options) {
    std::string help(option.help);
    if (!option.choices.empty()) help += concat({"\nOne of ", listChoices(option.choices), "."});
    entries.push_back({option.key, concat({"= ", option.defaultValue}), std::move(help)});
  }
  drawReferenceTable(look, id, "Options", entries, TokenKind::Name);

  if (info.words.empty()) return;
  std::string words;
  for (const std::string_view word : info.words) words += concat({words.empty() ? "" : ", ", word});
  heading(look, "Other words");
  ImGui::PushFont(look.theme.mono);
  wrappedText(words, look.theme.colors.muted);
  ImGui::PopFont();
}

}  // namespace turtle::ui
