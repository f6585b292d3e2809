// The Drafts dialog lists the user's work, to open or to delete.
#include <algorithm>
#include <array>

#include "core/source/text.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/opening.hpp"

namespace turtle::ui {
namespace {

std::string ageInWords(double seconds) {
  constexpr std::array<std::pair<double, std::string_view>, 3> kUnits{{{86400, "day"}, {3600, "hour"}, {60, "minute"}}};
  for (const auto& [length, name] : kUnits) {
    if (seconds < length) continue;
    const auto count = static_cast<uint64_t>(std::min(seconds / length, 1e6));
    return countOf(count, name) + " ago";
  }
  return "just now";
}

// Its first few commands on one line; comments would often be an example's, the same in many drafts.
std::string preview(const Draft& draft) {
  constexpr size_t kLength = 120;
  std::string words;
  for (std::string_view rest = std::string_view(draft.text).substr(0, 4000); !rest.empty() && words.size() < kLength;) {
    const std::string_view line = trim(takeUntil(rest, '\n'));
    if (line.empty() || line.starts_with(draft.language->info().lineComment)) continue;
    words += (words.empty() ? "" : " • ") + printable(line.substr(0, kLength));
  }
  return words.empty() ? "(no commands)" : words;
}

}  // namespace

DraftsDialog::DraftsDialog(Session& session) : session_(session) {
  session_.workspace.autosaveAll();
  drafts_ = session_.workspace.drafts().list();
  std::erase_if(drafts_, [](const Draft& draft) { return !draft.edited; });
}

bool DraftsDialog::draw(Look& look, Actions& actions) {
  const std::string_view where = session_.launch.embedded && !session_.launch.link.keep
                                     ? "In this lesson, what you have edited is kept until you leave the page."
                                     : "What you have edited is kept on this device until you delete it.";
  paragraph(look, "drafts-about", drafts_.empty() ? "Nothing yet. Whatever you edit is kept here." : where,
            look.theme.colors.muted);
  for (size_t index = 0; index < drafts_.size(); ++index) {
    if (drawDraft(look, actions, index)) return true;
  }
  return false;
}

bool DraftsDialog::drawDraft(Look& look, Actions& actions, size_t index) {
  constexpr float kRowHeight = 50;
  const Palette& colors = look.theme.colors;
  const Draft& draft = drafts_[index];
  const std::string id = "draft-" + formatCount(index);
  const std::string deleteId = id + "-delete";
  const bool confirming = aboutToDelete_ == draft.key;
  const bool inUse = session_.workspace.isOpen(draft.key);
  const Button erase{.id = deleteId,
                     .label = confirming ? "Delete for good" : "Delete this draft",
                     .icon = Icon::Close,
                     .showLabel = confirming,
                     .emphasis = confirming ? Emphasis::Filled : Emphasis::Quiet,
                     .enabled = !inUse};

  const std::string title = std::string(draft.language->info().name) + "   " + printable(draft.name);
  const std::string age = inUse ? "open now" : ageInWords(session_.host.unixTime() - draft.time);
  const std::string commands = preview(draft);
  const Pressable row = pressable(look, {id, Role::Button, title + ", " + age + ": " + commands},
                                  {ImGui::GetContentRegionAvail().x - buttonWidth(look, erase) - 8, kRowHeight});
  ImGui::GetWindowDrawList()->AddRectFilled(row.min, row.max,
                                            row.hovered ? colors.accentSoft : withAlpha(colors.field, 0.6F), 8);
  const float ageLeft = row.max.x - 10 - textSize(age).x;
  drawLabel(title, row.min.x + 10, row.min.y + 15, colors.text, ageLeft - 6);
  drawLabel(age, ageLeft, row.min.y + 15, colors.muted);
  ImGui::PushFont(look.theme.mono);
  drawLabel(commands, row.min.x + 10, row.min.y + 35, colors.muted, row.max.x - 10);
  ImGui::PopFont();

  ImGui::SetCursorScreenPos({row.max.x + 8, row.min.y + (kRowHeight - look.theme.controlHeight()) / 2});
  const bool erasing = button(look, erase);
  ImGui::SetCursorScreenPos({row.min.x, row.max.y});
  ImGui::Dummy({0, 0});

  if (row.activated) {
    inUse ? actions.switchLanguage(*draft.language) : openDraft(session_, draft);
  } else if (erasing && confirming) {
    session_.workspace.drafts().erase(draft.key);
    session_.events.noteWork();
    drafts_.erase(drafts_.begin() + static_cast<ptrdiff_t>(index));
  } else if (erasing) {
    aboutToDelete_ = draft.key;
  }
  return row.activated;
}

}  // namespace turtle::ui
