// The dialogs that keep no state: Show as, Recent files, Keyboard shortcuts, and the question before closing.
#include <cmath>

#include "core/languages/registry.hpp"
#include "core/source/text.hpp"
#include "shell/ui/look/modal.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {
namespace {

struct KeyRow {
  std::string_view what;
  std::string keys;
};

std::vector<KeyRow> keyRows(const Theme& theme, const Actions& actions) {
  const auto name = [&](ImGuiKeyChord chord) { return shortcutName(theme, chord); };
  std::vector<KeyRow> rows;
  for (const Action& row : actionTable()) {
    if (!actions.exists(row.id) || (row.shortcut == kNoKey && row.plainKey == kNoKey)) continue;
    std::string keys = row.shortcut == kNoKey ? "" : name(actions.buttonFor(row.id).shortcut);
    if (row.plainKey != kNoKey) keys += (keys.empty() ? "" : "  or  ") + name(row.plainKey) + " *";
    rows.push_back({row.label, std::move(keys)});
  }
  rows.push_back({"Move the picture", name(ImGuiMod_Shift | ImGuiKey_LeftArrow) + " ↑ → ↓ *"});
  rows.push_back({"Choose a language", name(languageShortcut(theme, 0)) + " to " + formatCount(languages().size())});
  rows.push_back({"Find", name(ImGuiMod_Shortcut | ImGuiKey_F)});
  rows.push_back({"Comment lines", name(ImGuiMod_Shortcut | ImGuiKey_Slash)});
  rows.push_back({"Change a number", name(increaseShortcut(theme)) + " ↓"});
  rows.push_back({"Choose a colour", name(ImGuiMod_Alt | ImGuiKey_Enter)});
  rows.push_back({"Leave the editor", name(ImGuiKey_Escape)});
  return rows;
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

const std::string* drawRecentFiles(Look& look, const std::vector<std::string>& paths) {
  constexpr float kRowHeight = 44;
  const Palette& colors = look.theme.colors;
  if (paths.empty())
    paragraph(look, "recent-about", "Nothing yet. The files that you open or save appear here.", colors.muted);
  const std::string* chosen = nullptr;
  for (size_t index = 0; index < paths.size(); ++index) {
    const std::string name = printable(baseName(paths[index]));
    std::string folder = printable(paths[index]);
    folder.resize(folder.size() - name.size());
    const Pressable row = pressable(look, {"recent-" + formatCount(index), Role::Button, name},
                                    {ImGui::GetContentRegionAvail().x, kRowHeight});
    ImGui::GetWindowDrawList()->AddRectFilled(row.min, row.max,
                                              row.hovered ? colors.accentSoft : withAlpha(colors.field, 0.6F), 8);
    // It is the end of a long path that tells it from the others.
    for (size_t slash = 0; textSize(folder).x > row.max.x - row.min.x - 20 &&
                           (slash = folder.find_first_of("/\\", sizeof "…")) != std::string::npos;) {
      folder.replace(0, slash, "…");
    }
    drawLabel(name, row.min.x + 10, row.min.y + 13, colors.text, row.max.x - 10);
    drawLabel(folder, row.min.x + 10, row.min.y + 31, colors.muted, row.max.x - 10);
    if (row.activated) chosen = &paths[index];
  }
  return chosen;
}

void drawShortcutsDialog(Look& look, const Actions& actions) {
  constexpr float kRowHeight = 25;
  constexpr float kColumnGap = 40;
  const Theme& theme = look.theme;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  const std::vector<KeyRow> rows = keyRows(theme, actions);
  const bool twoColumns = width >= 740;
  const size_t inColumn = twoColumns ? (rows.size() + 1) / 2 : rows.size();
  const float columnWidth = twoColumns ? std::floor((width - kColumnGap) / 2) : width;
  std::string spoken;
  for (size_t index = 0; index < rows.size(); ++index) {
    const auto& [what, keys] = rows[index];
    const float left = start.x + (index < inColumn ? 0 : columnWidth + kColumnGap);
    const float middle = start.y + (static_cast<float>(index % inColumn) + 0.5F) * kRowHeight;
    const float keysLeft = left + columnWidth - textSize(keys).x;
    drawLabel(what, left, middle, theme.colors.text, keysLeft - 8);
    drawLabel(keys, keysLeft, middle, theme.colors.muted);
    spoken += concat({what, ": ", keys, ".\n"});
  }
  ImGui::Dummy({width, static_cast<float>(inColumn) * kRowHeight});
  addScreenReaderText(look, "shortcut-list", {}, std::move(spoken), start, ImGui::GetItemRectMax());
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
  if (button(look, {.id = "closing-save",
                    .label = draft.file.path.empty() ? "Save…" : "Save",
                    .shortcut = ImGuiKey_Enter,
                    .emphasis = Emphasis::Accent}) ||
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
