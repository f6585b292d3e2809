// These functions read the addresses that are pasted or typed into the desktop program, which has no address bar.
#pragma once

#include <string>
#include <string_view>

#include "shell/ui/session/session.hpp"

namespace turtle::ui {

bool isWebAddress(std::string_view text);

// The address of a playground's page, from what the user typed: a host name, a folder, or a whole link. Empty for
// nothing.
Result<std::string> siteAddressFrom(std::string_view typed);

// Opens a playground link, or says how it is damaged. False, with no change, for any other text.
bool openPastedLink(Session& session, std::string_view text);
// A link that is pasted into a comment is meant as text.
bool caretIsInComment(const Workspace& workspace);

}  // namespace turtle::ui
