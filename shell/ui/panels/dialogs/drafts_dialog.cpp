// The Drafts dialog lists the user's work, to open, rename or delete.
#include <algorithm>
#include <array>

#include "core/languages/load.hpp"
#include "core/source/text.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/storage/draft_names.hpp"

namespace turtle::ui {
namespace {

constexpr float kDraftRowHeight = 50;
constexpr float kDraftRowGap = 4;
constexpr std::string_view kNameFieldId = "draft-name";

std::string ageInWords(double seconds) {
  constexpr std::array<std::pair<double, std::string_view>, 3> kUnits{{{86400, "day"}, {3600, "hour"}, {60, "minute"}}};
  for (const auto& [length, name] : kUnits) {
    if (seconds < length) continue;
    const auto count = static_cast<uint64_t>(std::min(seconds / length, 1e6));
    return countOf(count, name) + " ago";
  }
  return "just now";
}

// Its first few commands on one line; comments and the starter's lines would be the same in many drafts.
std::string preview(const Draft& draft) {
  constexpr size_t kLength = 120;
  const std::string starter = starterFor(*draft.language, draft.options);
  std::string words;
  for (std::string_view rest = std::string_view(draft.text).substr(0, 4000); !rest.empty() && words.size() < kLength;) {
    const std::string_view line = trim(takeUntil(rest, '\n'));
    if (line.empty() || line.starts_with(draft.language->info().lineComment)) continue;
    if (starter.find(concat({"\n", line, "\n"})) != std::string::npos) continue;
    words += (words.empty() ? "" : " • ") + printable(line.substr(0, kLength));
  }
  return words.empty() ? "(no commands of its own)" : words;
}

}  // namespace

DraftsDialog::DraftsDialog(Session& session) : session_(session) {
  session_.workspace.autosaveAll();
  listDrafts();
  // Here a browser's question about keeping data makes sense to the user.
  if (!drafts_.empty() && !session_.launch.embedded) session_.host.keepStorage(/*mayPrompt=*/true);
}

void DraftsDialog::listDrafts() {
  drafts_ = session_.workspace.drafts().list();
  std::erase_if(drafts_, [](const Draft& draft) { return !draft.edited; });
  names_.clear();
  for (size_t index = 0; index < drafts_.size(); ++index) names_.push_back(listedName(drafts_, index));
}

bool DraftsDialog::draw(Look& look, Actions& actions) {
  const std::string_view where =
      session_.launch.embedded && !session_.launch.link.keep
          ? "In this lesson, what you have edited is kept until you leave the page."
          : "What you have edited is kept on this device. Save a file of what you must not lose.";
  paragraph(look, "drafts-about", drafts_.empty() ? "Nothing yet. Whatever you edit is kept here." : where,
            look.theme.colors.muted);
  for (size_t index = 0; index < drafts_.size(); ++index) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    if (drafts_[index].key == renaming_) {
      drawRenaming(look, index);
    } else if (drawDraft(look, actions, index)) {
      return true;
    }
    ImGui::SetCursorScreenPos({start.x, start.y + kDraftRowHeight});
    ImGui::Dummy({0, 0});
  }
  return false;
}

bool DraftsDialog::drawDraft(Look& look, Actions& actions, size_t index) {
  Workspace& workspace = session_.workspace;
  const Palette& colors = look.theme.colors;
  const Draft& draft = drafts_[index];
  const std::string id = "draft-" + formatCount(index);
  const std::string renameId = id + "-rename";
  const std::string deleteId = id + "-delete";
  const bool confirming = aboutToDelete_ == draft.key;
  const Buffer* buffer = workspace.bufferOf(draft);
  const bool onScreen = buffer == &workspace.current();
  const Button rename{.id = renameId, .label = "Rename this draft", .icon = Icon::Rename, .showLabel = false};
  const Button erase{.id = deleteId,
                     .label = confirming ? "Delete for good" : "Delete this draft",
                     .icon = Icon::Close,
                     .showLabel = confirming,
                     .emphasis = confirming ? Emphasis::Filled : Emphasis::Quiet,
                     .enabled = !onScreen};
  const float buttons = buttonWidth(look, erase) + (confirming ? 0 : buttonWidth(look, rename)) + kDraftRowGap;

  const std::string_view language = draft.language->info().name;
  const std::string age = onScreen ? "open now" : ageInWords(session_.host.unixTime() - draft.time);
  const std::string commands = preview(draft);
  const Pressable row =
      pressable(look, {id, Role::Button, concat({names_[index], ", ", language, ", ", age, ": ", commands})},
                {ImGui::GetContentRegionAvail().x - buttons, kDraftRowHeight});
  ImGui::GetWindowDrawList()->AddRectFilled(row.min, row.max,
                                            row.hovered ? colors.accentSoft : withAlpha(colors.field, 0.6F), 8);
  const float left = row.min.x + 10;
  const float right = row.max.x - 10;
  const float ageLeft = right - textSize(age).x;
  const float languageLeft = right - textSize(language).x;
  // On a phone, the name needs the whole of its line.
  const bool narrow = left + textSize(names_[index]).x + 8 > ageLeft;
  drawLabel(names_[index], left, row.min.y + 15, colors.text, right);
  drawLabel(age, ageLeft, row.min.y + (narrow ? 35.0F : 15.0F), onScreen ? colors.accent : colors.muted);
  if (!narrow) drawLabel(language, languageLeft, row.min.y + 35, colors.muted);
  ImGui::PushFont(look.theme.mono);
  drawLabel(commands, left, row.min.y + 35, colors.muted, (narrow ? ageLeft : languageLeft) - 8);
  ImGui::PopFont();

  ImGui::SetCursorScreenPos({row.max.x + kDraftRowGap, row.min.y + (kDraftRowHeight - look.theme.controlHeight()) / 2});
  if (!confirming) {
    if (button(look, rename)) {
      renaming_ = draft.key;
      typedName_ = stemOf(draft.name);
      aboutToDelete_.clear();
      look.controls.typeInto = kNameFieldId;
      if (look.controls.focused == renameId) look.controls.focused = kNameFieldId;
    }
    ImGui::SameLine(0, 0);
  }
  const bool erasing = button(look, erase);

  if (row.activated) {
    buffer != nullptr ? actions.switchLanguage(*draft.language) : openDraft(session_, draft);
  } else if (erasing && confirming) {
    workspace.erase(draft);
    session_.events.noteWork();
    listDrafts();
  } else if (erasing) {
    aboutToDelete_ = draft.key;
  }
  return row.activated;
}

void DraftsDialog::drawRenaming(Look& look, size_t index) {
  // The button keeps the id of the one that began the renaming, and so its place among the Tab key's stops.
  const std::string id = "draft-" + formatCount(index) + "-rename";
  const Button confirm{.id = id, .label = "Rename", .emphasis = Emphasis::Accent};
  const ImVec2 start = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x - buttonWidth(look, confirm) - 2 * kDraftRowGap;
  ImGui::SetCursorScreenPos({start.x, start.y + (kDraftRowHeight - ImGui::GetFrameHeight()) / 2});
  textField(look, kNameFieldId, "Name of the draft", typedName_, width, ImGuiInputTextFlags_AutoSelectAll);
  const bool entered = ImGui::IsItemDeactivated() && (pressed(ImGuiKey_Enter) || pressed(ImGuiKey_KeypadEnter));
  ImGui::SetCursorScreenPos(
      {start.x + width + 2 * kDraftRowGap, start.y + (kDraftRowHeight - look.theme.controlHeight()) / 2});
  if (!button(look, confirm) && !entered) return;
  if (typedName_ != stemOf(drafts_[index].name)) session_.workspace.rename(drafts_[index], typedName_);
  session_.events.noteWork();
  renaming_.clear();
  if (look.controls.focused == kNameFieldId) look.controls.focused = id;
  listDrafts();
}

}  // namespace turtle::ui
