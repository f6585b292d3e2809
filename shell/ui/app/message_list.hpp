// The MessageList chooses what the strip of messages says in a frame, and what its buttons do.
#pragma once

#include <optional>
#include <vector>

#include "shell/ui/actions/actions.hpp"
#include "shell/ui/actions/screen.hpp"
#include "shell/ui/panels/bars/messages.hpp"

namespace turtle::ui {

class MessageList {
 public:
  MessageList(Screen& screen, Actions& actions) : screen_(screen), actions_(actions) {}

  // The messages are for this frame only. A problem is not repeated while the Problems pane shows it.
  std::vector<Message> collect(bool problemsShown);

 private:
  std::optional<Message> problem();

  Screen& screen_;
  Actions& actions_;
  uint64_t warningsDismissedFor_ = 0;  // a Runner::programSerial()
};

}  // namespace turtle::ui
