#include "shell/ui/app/overlays.hpp"

#include <array>

#include "shell/ui/look/modal.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"
#include "shell/ui/session/opening.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// In the order of Overlay. The menus come last.
constexpr std::array kModals = std::to_array<Modal>({
    {},
    {"examples", "Examples", 900},
    {"drafts", "Drafts", 600},
    {"recent", "Recent files", 560},
    {"options", "Options", 480},
    {"share", "Share", 560},
    {"convert", "Show as", 440},
    {"reference", "Language reference", 960},
    {"shortcuts", "Keyboard shortcuts", 860},
    {"closing", "Save before closing?", 440},
    {"download", "Downloads", 290},
    {"help", "Help", 270},
    {"more", "More", 290},
    {"debug", "Debugger", 300},
});

}  // namespace

void Overlays::update(Screen& screen) {
  Session& session = screen.session;
  if (screen.overlay == Overlay::Closing) {
    // Asks about each unsaved buffer in turn.
    const Buffer* unsaved = session.workspace.unsavedBuffer();
    if (unsaved == nullptr) {
      screen.closing = true;
      screen.overlay = Overlay::None;
    } else if (unsaved != &session.workspace.current()) {
      session.switchTo(*unsaved->draft.language);
    }
  }
  if (std::exchange(shown_, screen.overlay) == screen.overlay) return;
  gallery_.reset();
  share_.reset();
  options_.reset();
  drafts_.reset();
  if (shown_ == Overlay::Examples) gallery_.emplace(screen.window, session.workspace.language());
  if (shown_ == Overlay::Share) share_.emplace(session);
  if (shown_ == Overlay::Options) options_.emplace(session.workspace.options());
  if (shown_ == Overlay::Drafts) drafts_.emplace(session);
  if (shown_ == Overlay::Recent) recentFiles_ = session.host.desktop()->recentFiles();
}

void Overlays::draw(Screen& screen, Actions& actions) {
  if (shown_ == Overlay::None) return;
  Modal modal = kModals[static_cast<size_t>(shown_)];
  if (shown_ >= Overlay::DownloadMenu) modal.menuCorner = screen.menuCorner;
  const bool stays = beginModal(screen.look, modal);
  const bool done = drawContent(screen, actions);
  endModal();
  if (done || !stays) screen.overlay = Overlay::None;
}

bool Overlays::drawContent(Screen& screen, Actions& actions) {
  Look& look = screen.look;
  Session& session = screen.session;
  switch (shown_) {
    case Overlay::Examples: {
      const Example* example = gallery_->draw(look, session.host);
      if (example == nullptr) return false;
      openDraft(session, example->draft());
      if (session.runner.textIsRunnable() && !look.theme.reducedMotion) session.runner.player.play();
      return true;
    }
    case Overlay::Drafts:
      return drafts_->draw(look, actions);
    case Overlay::Recent: {
      const std::string* path = drawRecentFiles(look, recentFiles_);
      if (path != nullptr) session.host.desktop()->openPath(*path);
      return path != nullptr;
    }
    case Overlay::Options: {
      const bool done = options_->draw(look, session.workspace.language());
      if (const Options* options = options_->options()) session.setOptions(*options);
      return done;
    }
    case Overlay::Share:
      // It only closes itself to let an exercise's goal or starter be edited.
      if (!share_->draw(look)) return false;
      screen.editor().setFocused(true);
      return true;
    case Overlay::Convert: {
      const Language* target = drawConvertDialog(look, session.workspace.language());
      if (target != nullptr) convertTo(session, *target);
      return target != nullptr;
    }
    case Overlay::Reference:
      drawReference(look, "help-reference", session.workspace.language());
      break;
    case Overlay::Shortcuts:
      drawShortcutsDialog(look, actions);
      break;
    case Overlay::Closing: {
      const ClosingReply reply = drawClosingDialog(look, session.workspace);
      if (reply == ClosingReply::Save) saveProgram(session);
      if (reply == ClosingReply::Discard) screen.closing = true;
      return reply == ClosingReply::Cancel;
    }
    case Overlay::DownloadMenu:
      return drawDownloadMenu(look, session, actions);
    case Overlay::HelpMenu:
      actions.drawMenuItems({ActionId::Lesson, ActionId::Reference, ActionId::Shortcuts, ActionId::Manual});
      break;
    case Overlay::MoreMenu:
      drawMoreMenu(look, actions);
      break;
    case Overlay::DebugMenu:
      drawDebugMenu(actions);
      break;
    case Overlay::None:
      break;
  }
  return false;
}

}  // namespace turtle::ui
