// This function carries out Cut, Copy and Paste when they are chosen from a menu. Their keys are the host's to catch.
#pragma once

#include "shell/ui/session/session.hpp"
#include "shell/ui/text/commands.hpp"

namespace turtle::ui {

// Call it in the frame of the click, since a browser allows the clipboard only then.
void useClipboard(Session& session, editing::ClipboardCommand command);

}  // namespace turtle::ui
