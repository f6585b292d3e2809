// A Launch is what the desktop program's arguments ask for. It is read before a window opens, so that mistakes are
// reported on the terminal.
#pragma once

#include <string>
#include <vector>

#include "core/link/link.hpp"

namespace turtle::desktop {

struct Launch {
  std::string reply;  // the help or the version: print it and open no window
  Link link;          // -f and --set, or a whole link
  std::string path;   // empty without a file
  std::string bytes;
};

Result<Launch> parseLaunch(std::vector<std::string> words);

}  // namespace turtle::desktop
