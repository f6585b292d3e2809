// The Reference pane: tables of the language's instructions, options and other words.
#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"

namespace turtle::ui {
namespace {

constexpr float kEntryPadding = 8;
// In a narrower pane the help goes under its term.
constexpr float kNarrowestTable = 420;

struct ReferenceEntry {
  std::string_view name;
  std::string detail;
  std::string help;

  std::string term() const { return concat({name, " ", detail}); }
};

// The help starts at `column`, or with 0 under the term.
void drawReferenceEntry(Look& look, const ReferenceEntry& entry, ImU32 nameColor, float column, bool shaded) {
  const Palette& colors = look.theme.colors;
  const float width = ImGui::GetContentRegionAvail().x;
  const float helpWidth = width - column - 2 * kEntryPadding;
  const float helpHeight = textSize(entry.help, helpWidth).y;
  ImGui::PushFont(look.theme.mono);
  const float nameWidth = textSize(entry.name).x + textSize(" ").x;
  const float detailWidth = std::max((column > 0 ? column : width) - 2 * kEntryPadding - nameWidth, kEntryPadding);
  const float termHeight = textSize(entry.detail, detailWidth).y;
  const float helpTop = column > 0 ? 0 : termHeight + 1;

  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size(width, std::max(termHeight, helpTop + helpHeight) + 10);
  const ImVec2 at = corner + ImVec2(kEntryPadding, 5);
  ImGui::Dummy(size);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (shaded) list.AddRectFilled(corner, corner + size, withAlpha(colors.muted, 0.07F), 6);
  list.AddText(at, nameColor, entry.name.data(), entry.name.data() + entry.name.size());
  drawWrapped(list, at + ImVec2(nameWidth, 0), entry.detail, detailWidth, colors.muted);
  ImGui::PopFont();
  drawWrapped(list, at + ImVec2(column, helpTop), entry.help, helpWidth, colors.text);
  addScreenReaderText(look, "reference-" + entry.term(), entry.term(), entry.help, corner, corner + size);
}

void drawReferenceTable(Look& look, std::string_view title, const std::vector<ReferenceEntry>& entries,
                        TokenKind kind) {
  if (entries.empty()) return;
  heading(look, title);
  const float width = ImGui::GetContentRegionAvail().x;
  float column = 0;
  ImGui::PushFont(look.theme.mono);
  for (const ReferenceEntry& entry : entries) column = std::max(column, textSize(entry.term()).x + 3 * kEntryPadding);
  ImGui::PopFont();
  column = width < kNarrowestTable ? 0 : std::min(column, width * 0.4F);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (size_t index = 0; index < entries.size(); ++index) {
    drawReferenceEntry(look, entries[index], look.theme.colors.token(kind), column, index % 2 == 0);
  }
  ImGui::PopStyleVar();
  ImGui::Dummy({1, kEntryPadding});
}

}  // namespace

void drawReference(Look& look, const Language& language) {
  const LanguageInfo& info = language.info();
  std::vector<ReferenceEntry> entries;
  for (const InstructionInfo& instruction : info.instructions) {
    entries.push_back({instruction.name, std::string(instruction.operands), std::string(instruction.help)});
  }
  if (!info.lineComment.empty()) entries.push_back({info.lineComment, "…", "A comment, to the end of the line."});
  drawReferenceTable(look, "Instructions", entries, TokenKind::Instruction);

  entries.clear();
  for (const OptionInfo& option : info.options) {
    std::string help(option.help);
    if (!option.choices.empty()) help += concat({"\nOne of ", listChoices(option.choices), "."});
    entries.push_back({option.key, concat({"= ", option.defaultValue}), std::move(help)});
  }
  drawReferenceTable(look, "Options", entries, TokenKind::Name);

  if (info.words.empty()) return;
  std::string words;
  for (const std::string_view word : info.words) words += concat({words.empty() ? "" : ", ", word});
  heading(look, "Other words");
  ImGui::PushFont(look.theme.mono);
  wrappedText(words, look.theme.colors.muted);
  ImGui::PopFont();
}

}  // namespace turtle::ui
