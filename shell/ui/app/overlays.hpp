// Overlays shows the dialog or menu that Screen::overlay names, and carries out what is chosen in it.
#pragma once

#include <optional>

#include "shell/ui/actions/screen.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/panels/dialogs/gallery.hpp"

namespace turtle::ui {

class Overlays {
 public:
  // Opens and closes dialogs. Call it before draw().
  void update(Screen& screen);
  void draw(Screen& screen, Actions& actions);
  bool busy() const { return (gallery_ && gallery_->busy()) || (share_ && share_->busy()); }

 private:
  bool drawContent(Screen& screen, Actions& actions);

  Overlay shown_ = Overlay::None;
  // Each lives while its dialog is open.
  std::optional<Gallery> gallery_;
  std::optional<ShareDialog> share_;
  std::optional<OptionsDialog> options_;
  std::optional<DraftsDialog> drafts_;
  std::vector<std::string> recentFiles_;
};

}  // namespace turtle::ui
