// The content of each dialog. A draw() returns true when its job is done and the dialog should close.
#pragma once

#include <string>
#include <vector>

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

class ShareDialog {
 public:
  bool draw(Screen& screen);

 private:
  void refresh(const Session& session);

  std::string link_;
  std::string snippet_;
  size_t mode_ = 1;
  bool atStep_ = false;
  bool autoplay_ = false;
  bool readonly_ = false;
};

class OptionsDialog {
 public:
  explicit OptionsDialog(const Session& session) : typed_(session.options()) {}
  bool draw(Screen& screen);

 private:
  void drawOption(Screen& screen, const OptionInfo& option);

  Options typed_;  // may be invalid
};

class DraftsDialog {
 public:
  explicit DraftsDialog(Session& session);
  bool draw(Screen& screen);

 private:
  bool drawDraft(Screen& screen, size_t index);

  std::vector<Draft> drafts_;
  std::string aboutToDelete_;
};

bool drawConvertDialog(Screen& screen);
bool drawShortcutsDialog(Screen& screen);
bool drawClosingDialog(Screen& screen);

}  // namespace turtle::ui
