#include <array>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/ui/look/sheet.hpp"
#include "shell/ui/panels/actions.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/saving.hpp"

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

bool drawConvertDialog(Screen& screen) {
  Look& look = screen.look;
  paragraph(look, "convert-about", "The same drawing in another language, as a new draft.", look.theme.colors.muted);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const Language* target = nullptr;
  for (const Language* language : languages()) {
    if (language == &screen.session.language()) continue;
    const std::string name(language->info().name);
    const std::string label = name + ": " + std::string(language->info().summary);
    if (menuItem(look, {"convert-" + name, label, Icon::Convert})) target = language;
  }
  ImGui::PopStyleVar();
  if (target != nullptr) convertTo(screen.session, *target);
  return target != nullptr;
}

bool drawShortcutsDialog(Screen& screen) {
  Look& look = screen.look;
  const Theme& theme = look.theme;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  std::string spoken;
  for (const Action& row : actions()) {
    if (row.shortcut == 0 && row.plainKey == 0) continue;
    std::string keys = row.shortcut == 0 ? "" : shortcutName(theme, buttonFor(screen, row.id).shortcut);
    if (row.plainKey != 0) keys += (keys.empty() ? "" : "  or  ") + shortcutName(theme, row.plainKey) + " *";
    drawKeyRow(look, row.label, keys, spoken);
  }
  drawKeyRow(look, "Move the picture", shortcutName(theme, ImGuiMod_Shift | ImGuiKey_LeftArrow) + " ↑ → ↓ *", spoken);
  drawKeyRow(look, "Choose a language",
             shortcutName(theme, languageShortcut(theme, 0)) + " to " + formatCount(languages().size()), spoken);
  drawKeyRow(look, "Find", shortcutName(theme, ImGuiMod_Shortcut | ImGuiKey_F), spoken);
  drawKeyRow(look, "Comment lines", shortcutName(theme, ImGuiMod_Shortcut | ImGuiKey_Slash), spoken);
  drawKeyRow(look, "Leave the editor", shortcutName(theme, ImGuiKey_Escape), spoken);
  describe(look, "shortcut-list", {}, std::move(spoken), start, ImGui::GetItemRectMax());
  ImGui::Dummy({0, 2});
  paragraph(look, "shortcut-note", "* outside the editor", theme.colors.muted);
  return false;
}

bool drawClosingDialog(Screen& screen) {
  Look& look = screen.look;
  Session& session = screen.session;
  const Page* page = session.workspace.unsavedPage();
  if (page == nullptr) {
    screen.closing = true;
    return true;
  }
  if (page != &session.workspace.page()) session.switchTo(*page->draft.language);
  const std::string name = page->draft.name.empty() ? "This program" : quote(page->draft.name);
  paragraph(look, "closing-about",
            name + " has changes that are in no file. " +
                (session.workspace.storageFailing() ? "They cannot be kept as a draft either, so closing loses them."
                                                    : "They are kept as a draft, and will be here next time."),
            look.theme.colors.text);
  ImGui::Dummy({0, 2});
  if (button(look, {"closing-save", "Save…", Icon::None, true, ImGuiKey_Enter, Emphasis::Accent}) ||
      (look.controls.focused.empty() && pressed(ImGuiKey_Enter))) {
    saveSource(session, page->draft.raw);
  }
  ImGui::SameLine();
  constexpr ImGuiKeyChord kDiscardKey = ImGuiMod_Shortcut | ImGuiKey_D;
  if (button(look, {"closing-discard", "Close without saving", Icon::None, true, kDiscardKey, Emphasis::Filled}) ||
      pressed(kDiscardKey)) {
    screen.closing = true;
  }
  ImGui::SameLine();
  return button(look, {"closing-cancel", "Cancel", Icon::None, true, ImGuiKey_Escape, Emphasis::Filled});
}

}  // namespace turtle::ui
