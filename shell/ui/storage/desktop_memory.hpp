// These functions keep what only the desktop program remembers: its recent files, and the address of the user's site.
// Each reads the storage afresh, since other windows write to it too.
#pragma once

#include <string>
#include <vector>

#include "shell/ui/host.hpp"

namespace turtle::ui {

// Paths, the most recent first.
std::vector<std::string> readRecentFiles(Host& host);
void noteRecentFile(Host& host, const std::string& path);
void forgetRecentFile(Host& host, const std::string& path);

// Empty if there is none.
std::string readSiteAddress(Host& host);
void writeSiteAddress(Host& host, const std::string& address);

}  // namespace turtle::ui
