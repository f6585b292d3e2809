// The Downloads, More and Debugger menus.
#include <array>

#include "core/source/text.hpp"
#include "shell/ui/look/modal.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// In the order of PictureType.
constexpr std::array<std::string_view, 4> kPictureLabels{"BMP picture", "PNG picture", "SVG drawing",
                                                         "GIF of the whole run"};

}  // namespace

bool drawDownloadMenu(Look& look, Session& session, Actions& actions) {
  const bool runnable = session.runner.textIsRunnable();
  bool chosen = false;
  const auto item = [&](std::string_view id, std::string_view label, Icon icon, bool enabled) {
    const bool picked = menuItem(look, {.id = id, .label = label, .icon = icon, .enabled = enabled});
    chosen = chosen || picked;
    return picked;
  };
  if (actions.downloadStep()) {
    actions.drawMenuItems({ActionId::DownloadFinished});
    menuDivider(look);
  }
  for (const PictureTypeInfo& type : pictureTypes()) {
    const auto step = type.type == PictureType::Gif ? std::nullopt : actions.downloadStep();
    const std::string label =
        concat({kPictureLabels[static_cast<size_t>(type.type)], step ? " of step " + formatCount(*step) : ""});
    if (item("download-" + std::string(type.name), label, Icon::Download, runnable))
      downloadPicture(session, type, step);
  }
  if (item("copy-picture", "Copy picture", Icon::Copy, runnable)) copyPicture(session);
  menuDivider(look);
  if (item("save-text", "Source text", Icon::Save, true)) saveSource(session, false);
  if (session.workspace.language().info().hasRawForm && item("save-raw", "Raw bytes", Icon::Save, runnable)) {
    saveSource(session, true);
  }
  if (item("download-log", "Log up to this step", Icon::Save, runnable)) saveLog(session, LogKind::Main);
  return chosen;
}

void drawMoreMenu(const Look& look, Actions& actions) {
  for (const ActionId id : actions.inMoreMenu) actions.drawMenuItems({id});
  if (!actions.inMoreMenu.empty()) menuDivider(look);
  actions.drawMenuItems({ActionId::New, ActionId::Recent, ActionId::SaveAs});
  if (actions.exists(ActionId::SaveAs)) menuDivider(look);
  actions.drawMenuItems({ActionId::Convert, ActionId::Compare});
  menuDivider(look);
  if (look.theme.touch) actions.drawMenuItems({ActionId::Undo, ActionId::Redo});
  actions.drawMenuItems(
      {ActionId::FindReplace, ActionId::LineCounts, ActionId::TextLarger, ActionId::TextSmaller, ActionId::Theme});
}

void drawDebugMenu(Actions& actions) {
  actions.drawMenuItems({ActionId::Breakpoint, ActionId::Continue, ActionId::Reverse, ActionId::StepOver,
                         ActionId::StepOut, ActionId::ToCursor, ActionId::Locate});
}

}  // namespace turtle::ui
