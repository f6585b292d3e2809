#include <imgui_internal.h>

#include <algorithm>

#include "shell/ui/editor/language_panes.hpp"

namespace turtle::ui {
namespace {

// A table of terms and what they mean: side by side where there is room, and else one under the other.
class ReferenceTable {
 public:
  struct Entry {
    std::string_view name;
    std::string detail;
    std::string help;
  };

  static void draw(Look& look, std::string_view title, const std::vector<Entry>& entries, TokenKind kind) {
    if (entries.empty()) return;
    ImGui::PushFont(look.theme.bold);
    text(title, look.theme.colors.text);
    ImGui::PopFont();
    const float width = ImGui::GetContentRegionAvail().x;
    float column = 0;
    ImGui::PushFont(look.theme.mono);
    for (const Entry& entry : entries) column = std::max(column, sizeOf(termOf(entry), 0).x + 2 * kPadding + 8);
    ImGui::PopFont();
    constexpr float kNarrowestTable = 420;
    column = width < kNarrowestTable ? 0 : std::min(column, width * 0.4F);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    for (const Entry& entry : entries) drawEntry(look, entry, kind, width, column, (&entry - entries.data()) % 2 == 0);
    ImGui::PopStyleVar();
    ImGui::Dummy({1, kPadding});
  }

 private:
  static constexpr float kPadding = 8;

  static std::string termOf(const Entry& entry) { return std::string(entry.name) + ' ' + entry.detail; }
  static ImVec2 sizeOf(const std::string& words, float wrap) {
    return ImGui::CalcTextSize(words.c_str(), nullptr, false, wrap);
  }

  static void drawEntry(Look& look, const Entry& entry, TokenKind kind, float width, float column, bool shaded) {
    const Palette& colors = look.theme.colors;
    const std::string term = termOf(entry);
    const std::string name(entry.name);
    const float termWidth = (column > 0 ? column : width) - 2 * kPadding;
    const float helpWidth = width - column - 2 * kPadding;
    const float helpHeight = sizeOf(entry.help, helpWidth).y;
    ImGui::PushFont(look.theme.mono);
    const float nameWidth = sizeOf(name + ' ', 0).x;
    const float detailWidth = std::max(termWidth - nameWidth, kPadding);
    const float termHeight = sizeOf(entry.detail, detailWidth).y;
    const float helpTop = column > 0 ? (ImGui::GetFontSize() - look.theme.text->FontSize * look.theme.text->Scale *
                                                                   ImGui::GetIO().FontGlobalScale) /
                                           2
                                     : termHeight + 1;

    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 size(width, std::max(termHeight, helpTop + helpHeight) + 10);
    const ImVec2 at = corner + ImVec2(kPadding, 5);
    ImGui::Dummy(size);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (shaded) list.AddRectFilled(corner, corner + size, withAlpha(colors.muted, 0.07F), 6);
    list.AddText(at, colors.token(kind), name.c_str());
    list.AddText(nullptr, 0, at + ImVec2(nameWidth, 0), colors.muted, entry.detail.c_str(), nullptr, detailWidth);
    ImGui::PopFont();
    list.AddText(nullptr, 0, at + ImVec2(column, helpTop), colors.text, entry.help.c_str(), nullptr, helpWidth);
    if (ImGui::IsItemVisible())
      look.controls.add({"reference-" + term, Role::Text, term, corner, corner + size, entry.help});
  }
};

std::string listOf(std::span<const std::string_view> words) {
  std::string all;
  for (const std::string_view word : words) all += (all.empty() ? "" : ", ") + std::string(word);
  return all;
}

}  // namespace

void drawReference(Look& look, const Language& language) {
  const LanguageInfo& info = language.info();
  std::vector<ReferenceTable::Entry> entries;
  for (const InstructionInfo& instruction : info.instructions) {
    entries.push_back({instruction.name, std::string(instruction.operands), std::string(instruction.help)});
  }
  if (!info.lineComment.empty()) {
    entries.push_back({info.lineComment, "...", "A comment, to the end of the line."});
  }
  ReferenceTable::draw(look, "Instructions", entries, TokenKind::Instruction);

  entries.clear();
  for (const OptionInfo& option : info.options) {
    std::string help(option.help);
    if (!option.choices.empty()) help += "\nOne of: " + listOf(option.choices) + '.';
    entries.push_back({option.key, "= " + std::string(option.defaultValue), std::move(help)});
  }
  ReferenceTable::draw(look, "Options", entries, TokenKind::Name);

  if (info.words.empty()) return;
  ImGui::PushFont(look.theme.bold);
  text("Other words", look.theme.colors.text);
  ImGui::PopFont();
  ImGui::PushFont(look.theme.mono);
  wrappedText(listOf(info.words), look.theme.colors.muted);
  ImGui::PopFont();
}

}  // namespace turtle::ui
