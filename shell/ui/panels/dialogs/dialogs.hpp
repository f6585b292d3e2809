// These draw the content of the dialogs and menus. Unless it says otherwise, a draw returns true when its job is done
// and the dialog should close.
#pragma once

#include <string>
#include <vector>

#include "shell/ui/actions/actions.hpp"
#include "shell/ui/session/session.hpp"

namespace turtle::ui {

class ShareDialog {
 public:
  explicit ShareDialog(Session& session);
  bool draw(Look& look);
  bool busy() const { return goal_ != nullptr; }

 private:
  bool drawSite(Look& look, Desktop& desktop);
  bool drawExercise(Look& look, bool& changed);
  void drawPackageButton(Look& look);
  bool checkGoal();
  void refresh();
  Link exerciseLink() const;

  Session& session_;
  std::string link_;
  std::string snippet_;
  std::string fence_;
  std::string site_;  // as it is typed
  std::string siteProblem_;
  size_t mode_ = 1;
  bool atStep_ = false;
  bool autoplay_ = false;
  bool readonly_ = false;

  bool isExercise_;
  std::string name_;
  size_t starterChoice_ = 0;
  // About the drawing on screen, as a new exercise's goal.
  std::unique_ptr<Drawing> goal_;           // while it is being checked
  std::optional<std::string> goalProblem_;  // empty if it has none
  std::string firstLines_;
};

class OptionsDialog {
 public:
  explicit OptionsDialog(Options options) : typed_(std::move(options)) {}
  bool draw(Look& look, const Language& language);
  // Null while what is typed is not valid.
  const Options* options() const { return valid_ ? &typed_ : nullptr; }

 private:
  void drawOption(Look& look, const OptionInfo& option);

  Options typed_;
  bool valid_ = false;
};

class DraftsDialog {
 public:
  explicit DraftsDialog(Session& session);
  bool draw(Look& look, Actions& actions);

 private:
  bool drawDraft(Look& look, Actions& actions, size_t index);
  void drawRenaming(Look& look, size_t index);
  void listDrafts();

  Session& session_;
  std::vector<Draft> drafts_;
  std::vector<std::string> names_;  // of drafts_, as they are shown
  std::string aboutToDelete_;       // a key
  std::string renaming_;            // a key
  std::string typedName_;
};

// Returns the language that was chosen, or null.
const Language* drawConvertDialog(Look& look, const Language& current);
// Returns the path that was chosen, or null.
const std::string* drawRecentFiles(Look& look, const std::vector<std::string>& paths);
void drawShortcutsDialog(Look& look, const Actions& actions);
enum class ClosingReply : uint8_t { None, Save, Discard, Cancel };
ClosingReply drawClosingDialog(Look& look, const Workspace& workspace);

bool drawDownloadMenu(Look& look, Session& session, Actions& actions);
void drawMoreMenu(const Look& look, Actions& actions);
void drawDebugMenu(Actions& actions);

}  // namespace turtle::ui
