#include <array>

#include "core/source/text.hpp"
#include "shell/ui/look/sheet.hpp"
#include "shell/ui/panels/dialogs.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// In the order of UiMode.
constexpr std::array<std::string_view, 3> kModeNames{"Full playground", "Source and picture", "Picture only"};
// Mail and chat programs cut longer links.
constexpr size_t kComfortableLinkBytes = 8000;

void drawCopyRow(Screen& screen, const std::string& id, std::string_view what, std::string& text, Emphasis emphasis) {
  const std::string buttonId = "copy-" + id;
  const std::string label = "Copy " + id;
  const Button copy{buttonId, label, Icon::Copy, true, 0, emphasis};
  textField(screen.look, "share-" + id, what, text,
            ImGui::GetContentRegionAvail().x - buttonWidth(screen.look, copy) - 8,
            ImGuiInputTextFlags_ReadOnly | ImGuiInputTextFlags_AutoSelectAll);
  ImGui::SameLine();
  if (button(screen.look, copy)) copyToClipboard(screen.session, text, id);
}

}  // namespace

bool ShareDialog::draw(Screen& screen) {
  Look& look = screen.look;
  const Palette& colors = look.theme.colors;
  const Session& session = screen.session;
  if (link_.empty()) {
    screen.session.player.pause();
    refresh(session);
  }

  paragraph(look, "share-about", "The link itself holds the program. Nothing is uploaded.", colors.muted);
  drawCopyRow(screen, "link", "Link", link_, Emphasis::Accent);
  if (!link_.starts_with("http")) {
    paragraph(look, "share-local",
              "This link opens only here. For links to your hosted playground, set TURTLE_BASE_URL to its address.",
              colors.warning);
  }
  if (link_.size() > kComfortableLinkBytes) {
    paragraph(
        look, "share-long",
        "This link has " + formatCount(link_.size()) + " characters, and mail or chat may cut it. A file is safer.",
        colors.warning);
  }
  bool changed = false;
  if (session.runs() && !session.player.previewing()) {
    changed |= checkbox(look, "share-step", "Open at step " + formatCount(session.player.step()), atStep_);
    ImGui::SameLine(0, 16);
  }
  changed |= checkbox(look, "share-autoplay", "Play at once", autoplay_);

  menuDivider(look);
  heading(look, "Embed it in a lesson");
  drawCopyRow(screen, "snippet", "Snippet for a lesson", snippet_, Emphasis::Filled);
  changed |= select(look, "share-mode", "What the embed shows", kModeNames, mode_, 170);
  ImGui::SameLine(0, 12);
  changed |= checkbox(look, "share-readonly", "Read-only", readonly_);
  if (changed) refresh(session);
  return false;
}

void ShareDialog::refresh(const Session& session) {
  Link link = linkToProgram(session, atStep_);
  if (autoplay_) {
    link.autoplay = true;
    link.speed = session.player.chosenSpeed();
  }
  link_ = formatLink(session.host.pageAddress(), link);
  link.ui = static_cast<UiMode>(mode_);
  link.readonly = readonly_;
  const std::string& name = session.workspace.page().draft.name;
  snippet_ = embedSnippet(formatLink(session.host.pageAddress(), link),
                          "Turtle Playground: " + (name.empty() ? "a " + link.format + " program" : name));
}

}  // namespace turtle::ui
