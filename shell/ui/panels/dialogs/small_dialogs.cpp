// The dialogs that keep no state: Show as, Keyboard shortcuts, and the question before closing.
#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/ui/look/modal.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"

namespace turtle::ui {
namespace {

void drawKeyRow(const Look& look, std::string_view what, const std::string& keys, std::string& spoken) {
  constexpr float kRowHeight = 23;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float keysLeft = start.x + ImGui::GetContentRegionAvail().x - textSize(keys).x;
  drawLabel(what, start.x, start.y + kRowHeight / 2, look.theme.colors.text, keysLeft - 8);
  drawLabel(keys, keysLeft, start.y + kRowHeight / 2, look.theme.colors.muted);
  ImGui::Dummy({1, kRowHeight - ImGui::GetStyle().ItemSpacing.y});
  spoken += std::string(what) + ": " + keys + ".\n";
}

}  // namespace

const Language* drawConvertDialog(Look& look, const Language& current) {
  paragraph(look, "convert-about", "The same drawing in another language, as a new draft.", look.theme.colors.muted);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const Language* target = nullptr;
  for (const Language* language : languages()) {
    if (language == &current) continue;
    const std::string name(language->info().name);
    const std::string label = name + ": " + std::string(language->info().summary);
    if (menuItem(look, {"convert-" + name, label, Icon::Convert})) target = language;
  }
  ImGui::PopStyleVar();
  return target;
}

void drawShortcutsDialog(Look& look, const Actions& actions) {
  const Theme& theme = look.theme;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  std::string spoken;
  for (const Action& row : actionTable()) {
    if (row.shortcut == kNoKey && row.plainKey == kNoKey) continue;
    std::string keys = row.shortcut == kNoKey ? "" : shortcutName(theme, actions.buttonFor(row.id).shortcut);
    if (row.plainKey != kNoKey) keys += (keys.empty() ? "" : "  or  ") + shortcutName(theme, row.plainKey) + " *";
    drawKeyRow(look, row.label, keys, spoken);
  }
  drawKeyRow(look, "Move the picture", shortcutName(theme, ImGuiMod_Shift | ImGuiKey_LeftArrow) + " ↑ → ↓ *", spoken);
  drawKeyRow(look, "Choose a language",
             shortcutName(theme, languageShortcut(theme, 0)) + " to " + formatCount(languages().size()), spoken);
  drawKeyRow(look, "Find", shortcutName(theme, ImGuiMod_Shortcut | ImGuiKey_F), spoken);
  drawKeyRow(look, "Comment lines", shortcutName(theme, ImGuiMod_Shortcut | ImGuiKey_Slash), spoken);
  drawKeyRow(look, "Leave the editor", shortcutName(theme, ImGuiKey_Escape), spoken);
  addScreenReaderText(look, "shortcut-list", {}, std::move(spoken), start, ImGui::GetItemRectMax());
  ImGui::Dummy({0, 2});
  paragraph(look, "shortcut-note", "* outside the editor", theme.colors.muted);
}

ClosingReply drawClosingDialog(Look& look, const Workspace& workspace) {
  const Draft& draft = workspace.current().draft;
  const std::string name = draft.name.empty() ? "This program" : quote(draft.name);
  ClosingReply reply = ClosingReply::None;
  paragraph(look, "closing-about",
            name + " has changes that are in no file. " +
                (workspace.storageFailing() ? "They cannot be kept as a draft either, so closing loses them."
                                            : "They are kept as a draft, and will be here next time."),
            look.theme.colors.text);
  ImGui::Dummy({0, 2});
  if (button(look,
             {.id = "closing-save", .label = "Save…", .shortcut = ImGuiKey_Enter, .emphasis = Emphasis::Accent}) ||
      (look.controls.focused.empty() && pressed(ImGuiKey_Enter))) {
    reply = ClosingReply::Save;
  }
  ImGui::SameLine();
  constexpr ImGuiKeyChord kDiscardKey = ImGuiMod_Shortcut | ImGuiKey_D;
  if (button(look, {.id = "closing-discard",
                    .label = "Close without saving",
                    .shortcut = kDiscardKey,
                    .emphasis = Emphasis::Filled}) ||
      pressed(kDiscardKey)) {
    reply = ClosingReply::Discard;
  }
  ImGui::SameLine();
  return button(look,
                {.id = "closing-cancel", .label = "Cancel", .shortcut = ImGuiKey_Escape, .emphasis = Emphasis::Filled})
             ? ClosingReply::Cancel
             : reply;
}

}  // namespace turtle::ui
