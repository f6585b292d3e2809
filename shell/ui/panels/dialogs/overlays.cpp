#include "shell/ui/panels/dialogs/overlays.hpp"

#include <array>

#include "shell/ui/look/sheet.hpp"
#include "shell/ui/panels/actions.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// In the order of Overlay. The menus come last.
constexpr std::array kSheets = std::to_array<Sheet>({
    {},
    {"examples", "Examples", 900},
    {"drafts", "Drafts", 600},
    {"options", "Options", 480},
    {"share", "Share", 560},
    {"convert", "Show as", 440},
    {"shortcuts", "Keyboard shortcuts", 460},
    {"closing", "Save before closing?", 440},
    {"download", "Downloads", 270},
    {"more", "More", 290},
    {"debug", "Debugger", 300},
});

// In the order of PictureType.
constexpr std::array<std::string_view, 4> kPictureLabels{"BMP picture", "PNG picture", "SVG drawing",
                                                         "GIF of the playback"};

bool drawDownloadMenu(Screen& screen) {
  Look& look = screen.look;
  Session& session = screen.session;
  bool chosen = false;
  const auto item = [&](std::string_view id, std::string_view label, Icon icon, bool enabled) {
    const bool picked = menuItem(look, {id, label, icon, true, 0, Emphasis::Quiet, enabled});
    chosen = chosen || picked;
    return picked;
  };
  for (const PictureTypeInfo& type : pictureTypes()) {
    const std::string_view label = kPictureLabels[static_cast<size_t>(type.type)];
    if (item("download-" + std::string(type.name), label, Icon::Download, session.runs()))
      downloadPicture(session, type);
  }
  menuDivider(look);
  if (item("save-text", "Source text", Icon::Save, true)) saveSource(session, false);
  if (session.language().info().hasRawForm && item("save-raw", "Raw bytes", Icon::Save, session.runs())) {
    saveSource(session, true);
  }
  if (item("download-log", "Log up to this step", Icon::Save, session.runs())) saveLog(session, LogKind::Main);
  return chosen;
}

void drawItems(Screen& screen, std::initializer_list<std::string_view> ids) {
  for (const std::string_view id : ids) actionMenuItem(screen, id);
}

void drawMoreMenu(Screen& screen) {
  for (const std::string_view id : screen.crowdedOut) actionMenuItem(screen, id);
  if (!screen.crowdedOut.empty()) menuDivider(screen.look);
  drawItems(screen, {"new", "convert", "compare"});
  menuDivider(screen.look);
  if (screen.look.theme.touch) drawItems(screen, {"undo", "redo"});
  drawItems(screen, {"find-replace", "text-larger", "text-smaller"});
  menuDivider(screen.look);
  if (!screen.look.theme.touch) drawItems(screen, {"shortcuts"});
  drawItems(screen, {"manual"});
}

}  // namespace

void Overlays::draw(Screen& screen) {
  if (shown_ != screen.overlay) {
    *this = {};
    shown_ = screen.overlay;
  }
  if (shown_ == Overlay::None) return;
  Sheet sheet = kSheets[static_cast<size_t>(shown_)];
  if (shown_ >= Overlay::DownloadMenu) sheet.menuCorner = screen.menuCorner;
  const bool stays = beginSheet(screen.look, sheet);
  const bool done = drawContent(screen);
  endSheet();
  if (done || !stays) screen.overlay = Overlay::None;
}

bool Overlays::drawContent(Screen& screen) {
  Session& session = screen.session;
  switch (shown_) {
    case Overlay::Examples:
      return (gallery_ ? *gallery_ : gallery_.emplace(session.language())).draw(screen);
    case Overlay::Drafts:
      return (drafts_ ? *drafts_ : drafts_.emplace(session)).draw(screen);
    case Overlay::Options:
      return (options_ ? *options_ : options_.emplace(session)).draw(screen);
    case Overlay::Share:
      return (share_ ? *share_ : share_.emplace(session)).draw(screen);
    case Overlay::Convert:
      return drawConvertDialog(screen);
    case Overlay::Shortcuts:
      return drawShortcutsDialog(screen);
    case Overlay::Closing:
      return drawClosingDialog(screen);
    case Overlay::DownloadMenu:
      return drawDownloadMenu(screen);
    case Overlay::MoreMenu:
      drawMoreMenu(screen);
      return false;
    case Overlay::DebugMenu:
      drawItems(screen, {"breakpoint", "continue", "reverse", "step-over", "step-out", "to-cursor", "locate"});
      return false;
    case Overlay::None:
      break;
  }
  return false;
}

}  // namespace turtle::ui
