// The content of each dialog. A draw() returns true when its job is done and the dialog should close.
#pragma once

#include <string>
#include <vector>

#include "shell/ui/panels/screen.hpp"

namespace turtle::ui {

class ShareDialog {
 public:
  explicit ShareDialog(Session& session);
  bool draw(Screen& screen);
  bool busy() const { return goal_ != nullptr; }

 private:
  bool drawExercise(Screen& screen, bool& changed);
  void drawPackageButton(Screen& screen) const;
  bool checkGoal(Session& session);
  void refresh(const Session& session);
  Link exerciseLink(const Session& session) const;

  std::string link_;
  std::string snippet_;
  std::string fence_;
  size_t mode_ = 1;
  bool atStep_ = false;
  bool autoplay_ = false;
  bool readonly_ = false;

  bool isExercise_;
  std::string name_;
  size_t starterChoice_ = 0;
  // Of the drawing on screen, as a new exercise's goal.
  std::unique_ptr<Drawing> goal_;           // while it is being checked
  std::optional<std::string> goalProblem_;  // empty if it has none
  std::string firstLines_;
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
