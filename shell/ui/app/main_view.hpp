// The MainView lays out the window and gives each panel the parts of the Screen that it uses. A frame is drawn in two
// halves with the session's update between them, so that a key press and its picture are in the same frame.
#pragma once

#include "shell/ui/actions/screen.hpp"
#include "shell/ui/app/message_list.hpp"
#include "shell/ui/panels/bars/verdict_bar.hpp"
#include "shell/ui/panels/layout.hpp"
#include "shell/ui/panels/panes/inspector.hpp"
#include "shell/ui/panels/panes/output.hpp"
#include "shell/ui/panels/panes/panes.hpp"

namespace turtle::ui {

class MainView {
 public:
  MainView(Screen& screen, Actions& actions) : screen_(screen), actions_(actions), messageList_(screen, actions) {}

  // Goes to the step and the line of a stroke that was clicked in an earlier frame.
  void followClick();
  // The shortcuts, the toolbar and the editor, which change the program.
  void drawInputs();
  // The picture, its bars and the panes, which show the run.
  void drawResults();
  double secondsUntilNextFrame() const;

 private:
  void updateVerdict();
  void drawPicture();
  void drawPane(Pane pane);
  std::vector<Message> messages();
  uint32_t highlightedLine();

  Screen& screen_;
  Actions& actions_;
  MessageList messageList_;
  Layout layout_;
  ImRect messagesArea_;  // the editor, or else the picture, before the messages take their room from it
  ImRect messagesRoom_;
  Splitters splitters_;
  VerdictBar verdictBar_;
  Panes panes_;
  Inspector inspector_;
  OutputPane output_;
  bool needsFrame_ = false;
  uint64_t seenRevision_ = 0;
  uint32_t editedLine_ = 0;  // until the caret leaves it
};

}  // namespace turtle::ui
